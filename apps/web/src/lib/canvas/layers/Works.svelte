<script lang="ts">
  import { between, distance, pathData } from '@berm/drawing';
  import type { Sheet } from '../sheet.svelte.ts';

  const { sheet }: { sheet: Sheet } = $props();

  const view = $derived(sheet.view);
</script>

{#each sheet.loads as { id, load, area, arrows } (id)}
  <g class="load {load.kind}" class:off={!load.enabled} data-load={id}>
    {#if load.kind !== 'point'}<polygon points={area.join(' ')} />{/if}
    <path d={pathData(arrows)} />
  </g>
{/each}

{#each Object.entries(sheet.section?.supports ?? {}) as [id, support] (id)}
  {@const { head, tip } = support}
  {@const length = distance(head, tip) || 1}
  {@const [x, y] = view.toScreen(head)}
  {@const across = [((tip[1] - head[1]) / length) * 5, ((tip[0] - head[0]) / length) * 5] as const}
  <g class="support {support.kind}" class:off={!support.enabled} data-support={id}>
    <path d={view.path([head, tip])} />
    {#if support.kind === 'anchor'}
      <path class="bond" d={view.path([between(tip, head, Math.min(1, support.bondLength / length)), tip])} />
    {/if}
    {#if support.kind === 'anchor' || support.kind === 'nail'}
      <path class="plate" d="M{x - across[0]} {y - across[1]}L{x + across[0]} {y + across[1]}" />
    {/if}
  </g>
{/each}

<style>
  .load {
    fill: var(--load);
    stroke: var(--load);
  }
  .load polygon {
    fill-opacity: 0.08;
    stroke-width: 0.75;
  }
  .fill polygon {
    fill-opacity: 0.2;
    stroke-dasharray: 4 2;
  }
  .point {
    stroke-width: 1.75;
  }
  .support {
    fill: none;
    stroke: var(--support);
    stroke-width: 1.5;
  }
  .geosynthetic {
    stroke-dasharray: 6 2;
  }
  .pile,
  .bond {
    stroke-width: 5;
  }
  .plate {
    stroke-width: 2.5;
  }
  .off {
    opacity: 0.3;
  }
</style>
