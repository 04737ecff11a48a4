<script lang="ts">
  import { pathData } from '@berm/drawing';
  import { boreholeGlyphs } from '@berm/presentation';
  import type { Sheet } from '../sheet.svelte.ts';

  const { sheet }: { sheet: Sheet } = $props();
</script>

{#each boreholeGlyphs(sheet, sheet.editor.project.materials) as { id, stem, strata, traces } (id)}
  <g data-borehole={id}>
    <path d={pathData([stem])} />
    {#each strata as { outline, colour }, index (index)}<polygon
        points={outline.join(' ')}
        fill={colour}
      />{/each}
    <path class="trace" d={pathData(traces.map(({ points }) => points))} />
  </g>
{/each}

<style>
  g {
    stroke: var(--ink);
    stroke-width: 0.75;
  }
  .trace {
    fill: none;
    stroke: var(--support);
    stroke-width: 1.25;
  }
</style>
