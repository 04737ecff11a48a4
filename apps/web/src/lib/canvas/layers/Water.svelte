<script lang="ts">
  import { leftToRight, pathData, ponds, type Profile } from '@berm/drawing';
  import { waterSymbol } from '@berm/presentation';
  import type { Sheet } from '../sheet.svelte.ts';

  const { sheet }: { sheet: Sheet } = $props();

  const view = $derived(sheet.view);
  const table = $derived(sheet.section?.waterTable);
  const lines = $derived(Object.entries(sheet.section?.piezometricLines ?? {}));

  const staged = $derived(sheet.overlays.find(({ water }) => water)?.water);
  const pools = $derived(table?.enabled && !staged ? ponds(leftToRight(table.points), sheet.ground) : []);

  const symbol = (water: Profile): string => pathData(waterSymbol(water, view));
</script>

{#each lines as [id, line] (id)}
  <g class:off={!line.enabled}>
    <path class="line piezometric" d={view.path(line.points)} />
    <path class="symbol hollow" d={symbol(leftToRight(line.points))} />
  </g>
{/each}
{#if table}
  <g class:off={!table.enabled || staged}>
    <path class="pond" d={pools.map((pool) => view.path(pool, true)).join('')} />
    <path class="line" data-water-table d={view.path(table.points)} />
    <path class="symbol" d={symbol(leftToRight(table.points))} />
  </g>
{/if}
{#if staged}
  <path class="pond" d={staged.ponds.map((pool) => view.path(pool, true)).join('')} />
  <path class="line" d={view.path(staged.table)} />
  <path class="symbol" d={symbol(leftToRight(staged.table))} />
{/if}

<style>
  .line {
    fill: none;
    stroke: var(--water);
    stroke-width: 1.5;
  }
  .piezometric {
    stroke-dasharray: 7 4;
    stroke-width: 1.25;
  }
  .symbol {
    fill: var(--water);
    stroke: var(--water);
  }
  .hollow {
    fill: none;
  }
  .pond {
    fill: var(--water);
    fill-opacity: 0.16;
  }
  .off {
    opacity: 0.3;
  }
</style>
