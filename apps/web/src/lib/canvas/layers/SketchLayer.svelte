<script lang="ts">
  import { distance, type Point } from '@berm/drawing';
  import { supportRow } from '@berm/editing';
  import type { Sheet } from '../sheet.svelte.ts';
  import type { Sketch } from '../tools/sketch.svelte.ts';

  const { sheet, sketch }: { sheet: Sheet; sketch: Sketch } = $props();

  const { view, cursor, editor } = $derived(sheet);
  const points: readonly Point[] = $derived(
    cursor && !sketch.isComplete ? [...sketch.points, cursor.at] : sketch.points,
  );
  const [first, second] = $derived(points);
</script>

{#if sketch.isActive}
  {@const isPolygon = sketch.tool.takes === 'polygon'}
  <path
    class="line"
    class:area={isPolygon}
    class:faint={editor.tool === 'support-row' || editor.tool === 'circle'}
    d={view.path(points, isPolygon)}
  />
  {#if first && second && editor.tool === 'circle'}
    <circle
      class="line"
      cx={view.x(first[0])}
      cy={view.y(first[1])}
      r={distance(first, second) * view.scale}
    />
  {:else if first && second && editor.tool === 'support-row'}
    {#each supportRow(sheet.ground, first, second, sketch.settings) as { head, tip }, index (index)}
      <path class="line" d={view.path([head, tip])} />
    {/each}
  {:else if first && second && editor.tool === 'measure'}
    <path class="line faint" d={view.path([first, [second[0], first[1]], second])} />
  {/if}
  {#each points as [x, y], index (index)}
    <circle class="point" cx={view.x(x)} cy={view.y(y)} r="3" />
  {/each}
{/if}
{#if cursor && cursor.to !== 'grid'}
  <circle
    class="line"
    cx={view.x(cursor.at[0])}
    cy={view.y(cursor.at[1])}
    r={cursor.to === 'vertex' ? 8 : 6}
  />
{/if}

<style>
  .line {
    fill: none;
    stroke: var(--accent);
    stroke-width: 1.5;
  }
  .area {
    fill: var(--accent);
    fill-opacity: 0.1;
  }
  .faint {
    stroke-dasharray: 3 3;
    stroke-width: 1;
  }
  .point {
    fill: var(--surface);
    stroke: var(--accent);
    stroke-width: 1.5;
  }
</style>
