<script lang="ts">
  import { display } from '$lib/units/display.svelte.ts';
  import { multiplesBetween } from '@berm/drawing';
  import type { Sheet } from '../sheet.svelte.ts';

  const { sheet }: { sheet: Sheet } = $props();

  const FOOT = 20;
  const view = $derived(sheet.view);
  const step = $derived(sheet.step(Math.max(48, 9 * textOf(view.centre[0], 1).length + 16)));
  const levels = $derived(multiplesBetween(view.box.bottom, view.box.top, step));
  const side = $derived(Math.max(34, 12 + 6.2 * Math.max(...levels.map((y) => textOf(y, step).length))));

  function textOf(metres: number, spacing: number): string {
    const decimals = Math.max(0, -Math.floor(Math.log10(display.toDisplay(spacing, 'length')) + 1e-9));
    return display.toDisplay(metres, 'length').toFixed(decimals).replace('-', '−');
  }
</script>

<rect width={side} height={view.height} />
<rect y={view.height - FOOT} width={view.width} height={FOOT} />
<path d="M{side + 0.5} 0V{view.height - FOOT + 0.5}H{view.width}" />
{#each multiplesBetween(view.box.left, view.box.right, step) as x (x)}
  {#if view.x(x) > side + 12 && view.x(x) < view.width - 12}
    <path d="M{Math.round(view.x(x)) + 0.5} {view.height - FOOT}v4" />
    <text x={view.x(x)} y={view.height - 5} text-anchor="middle">{textOf(x, step)}</text>
  {/if}
{/each}
{#each levels as y (y)}
  {#if view.y(y) > 8 && view.y(y) < view.height - FOOT - 4}
    <path d="M{side} {Math.round(view.y(y)) + 0.5}h-4" />
    <text x={side - 7} y={view.y(y) + 4} text-anchor="end">{textOf(y, step)}</text>
  {/if}
{/each}
<text x={side - 7} y={view.height - 5} text-anchor="end">{display.unit('length')}</text>

<style>
  rect {
    fill: var(--paper);
  }
  path {
    fill: none;
    stroke: var(--border-strong);
  }
  text {
    fill: var(--text-muted);
    font-size: 10px;
  }
</style>
