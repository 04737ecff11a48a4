<script lang="ts">
  import { materialColour } from '@berm/drawing';
  import { entityOf } from '@berm/fields';
  import type { Sheet } from '../sheet.svelte.ts';

  const { sheet }: { sheet: Sheet } = $props();

  const materials = $derived(sheet.editor.project.materials);
  const regions = $derived(sheet.section?.regions ?? {});
  const weakLines = $derived(sheet.section?.weakLines ?? {});
  const crack = $derived(sheet.partAt([...sheet.path, 'tensionCrack']));
</script>

<pattern id="rock-hatch" width="7" height="7" patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
  <path d="M0.5 0V7" stroke="var(--ink)" stroke-opacity="0.22" />
</pattern>

<g class:tracing={sheet.section?.background?.enabled}>
  {#each Object.entries(regions) as [id, region] (id)}
    {@const material = entityOf(materials, region.material)}
    {@const d = sheet.view.path(region.polygon, true)}
    <path
      class="region"
      data-region={id}
      {d}
      fill={material ? materialColour(region.material, material) : 'none'}
    />
    {#if material?.strength.model === 'bedrock'}<path {d} fill="url(#rock-hatch)" />{/if}
  {/each}
</g>
<path class="ground" d={sheet.view.path(sheet.ground)} />

{#each Object.entries(weakLines) as [id, line] (id)}
  <path class="weak" class:off={!line.enabled} d={sheet.view.path(line.points)} />
{/each}
{#if crack}
  <path class="crack" class:off={!sheet.section?.tensionCrack?.enabled} d={sheet.view.path(crack.outline)} />
{/if}

<style>
  .region {
    fill-opacity: var(--soil-opacity);
    stroke: var(--ink);
    stroke-opacity: 0.5;
    stroke-width: 0.75;
  }
  .tracing .region {
    fill-opacity: 0.3;
  }
  .ground,
  .weak,
  .crack {
    fill: none;
    stroke: var(--ink);
  }
  .ground {
    stroke-width: 1.5;
  }
  .weak {
    stroke-dasharray: 10 3 2 3;
    stroke-width: 1.75;
  }
  .crack {
    stroke-dasharray: 2 3;
  }
  .off {
    opacity: 0.3;
  }
</style>
