<script lang="ts">
  import { display } from '$lib/units/display.svelte.ts';
  import type { Proposal } from '@berm/exchange';
  import { labelOf, strengthSummary } from '@berm/presentation';
  import { parseProject, type ProjectFile } from '@berm/project';

  const { file, soils }: { file: ProjectFile; soils: Proposal['soils'] } = $props();

  const { materials } = $derived(parseProject(file));
</script>

<table aria-label="Soils to import">
  <thead>
    <tr>
      {#each ['Material', 'Unit weight', 'Saturated', 'Strength', 'Change'] as title (title)}<th scope="col">
          {title}
        </th>{/each}
    </tr>
  </thead>
  <tbody>
    {#each soils as { material: id, isNew }, index (index)}
      {@const material = materials[id]!}
      <tr>
        <td>{labelOf(file, ['materials', id])}</td>
        <td>{display.format(material.unitWeight, 'unitWeight')}</td>
        <td>
          {material.saturatedUnitWeight ? display.format(material.saturatedUnitWeight, 'unitWeight') : 'Same'}
        </td>
        <td>{strengthSummary(material, display.system)}</td>
        <td>{isNew ? 'New' : 'Takes these values'}</td>
      </tr>
    {/each}
  </tbody>
</table>

<style>
  table {
    border-collapse: collapse;
  }
  th,
  td {
    padding: 5px var(--space-2);
    border-bottom: 1px solid var(--border);
    text-align: left;
  }
  th {
    color: var(--text-muted);
    font-weight: 500;
  }
</style>
