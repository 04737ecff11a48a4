<script lang="ts">
  import { display } from '$lib/units/display.svelte.ts';
  import { type Classification, RANGED_VALUES, type RangedKey, soilRanges } from '@berm/ground';

  const { classification }: { classification: Classification } = $props();

  const ranges = $derived(Object.entries(soilRanges(classification)));
</script>

<table>
  <thead>
    <tr>
      <th scope="col">Property</th><th scope="col">Indicative</th><th scope="col">Normal</th><th scope="col">
        Extreme
      </th>
    </tr>
  </thead>
  <tbody>
    {#each ranges as [key, range] (key)}
      {@const { title, quantity } = RANGED_VALUES[key as RangedKey]}
      {@const shown = (value: number) => display.formatEntry(value, quantity)}
      <tr>
        <th scope="row">{title} <span class="muted">({display.unit(quantity)})</span></th>
        {#if range}
          <td>{shown(range.indicative)}</td>
          <td>{range.normal.map(shown).join(' to ')}</td>
          <td>{range.extreme.map(shown).join(' to ')}</td>
        {:else}
          <td class="muted" colspan="3">Does not apply</td>
        {/if}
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
    padding: var(--space-1) 0;
    border-bottom: 1px solid var(--border);
    font-weight: 400;
    text-align: right;
  }
  th:first-child {
    text-align: left;
  }
  thead th {
    color: var(--text-muted);
  }
</style>
