<script lang="ts">
  import { pathData } from '@berm/drawing';
  import { piezometerGlyphs, workGlyphs } from '@berm/presentation';
  import type { Sheet } from '../sheet.svelte.ts';

  const { sheet }: { sheet: Sheet } = $props();
</script>

{#each workGlyphs(sheet, sheet.editor.project.materials) as { id, work, outline, fill, width, dash, inner } (id)}
  <g class="work" class:off={!work.enabled} data-work={id}>
    <svelte:element
      this={fill ? 'polygon' : 'polyline'}
      xmlns="http://www.w3.org/2000/svg"
      points={outline.join(' ')}
      fill={fill?.colour ?? 'none'}
      fill-opacity={fill?.opacity}
      stroke-width={width}
      stroke-dasharray={dash?.join(' ')}
    />
    <path d={pathData(inner)} />
  </g>
{/each}

{#each piezometerGlyphs(sheet) as { id, enabled, tube, mark } (id)}
  <g class="piezometer" class:off={!enabled} data-piezometer={id}>
    <path d={pathData([tube])} />
    <polygon points={mark.join(' ')} />
  </g>
{/each}

<style>
  .work {
    stroke: var(--support);
  }
  .piezometer {
    fill: var(--water);
    stroke: var(--water);
    stroke-width: 2;
  }
  .piezometer polygon {
    stroke: none;
  }
  .off {
    opacity: 0.3;
  }
</style>
