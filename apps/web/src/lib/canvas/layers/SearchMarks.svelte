<script lang="ts">
  import { stretchOf } from '@berm/drawing';
  import { gridsOf } from '@berm/editing';
  import type { Sheet } from '../sheet.svelte.ts';

  const { sheet }: { sheet: Sheet } = $props();

  const view = $derived(sheet.view);
  const surface = $derived(sheet.surface);
  const limits = $derived(surface && 'entry' in surface ? [surface.entry] : []);
  const exits = $derived(surface && 'exit' in surface ? [surface.exit] : []);
</script>

{#if surface}
  {#each [...limits, ...exits] as range, index (index)}
    {#if range}
      <path class="limit" d={view.path(stretchOf(sheet.ground, Math.min(...range), Math.max(...range)))} />
    {/if}
  {/each}
  {#if surface.kind === 'circle'}
    {@const [cx, cy] = view.toScreen(surface.center)}
    {@const r = surface.radius * view.scale}
    <path class="given" d="M{cx - r} {cy}A{r} {r} 0 0 0 {cx + r} {cy}" />
  {:else if surface.kind === 'polyline'}
    <path class="given" d={view.path(surface.points)} />
  {:else if surface.kind === 'log-spiral'}
    <path class="given" d={view.path([surface.pole, surface.through])} />
  {/if}
  {#if 'lowestLevel' in surface && surface.lowestLevel !== undefined}
    <path class="given" d="M0 {view.y(surface.lowestLevel)}H{view.width}" />
  {/if}
  {#each gridsOf(surface) as [key, { from, to, skew }] (key)}
    <path
      class="given"
      d={view.path([from, [to[0], from[1]], [to[0] + skew, to[1]], [from[0] + skew, to[1]]], true)}
    />
  {/each}
{/if}

<style>
  path {
    fill: none;
    stroke: var(--slip);
  }
  .limit {
    stroke-opacity: 0.35;
    stroke-width: 7;
  }
  .given {
    stroke-opacity: 0.55;
  }
</style>
