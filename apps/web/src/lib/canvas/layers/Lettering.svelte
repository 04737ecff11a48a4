<script lang="ts">
  import type { Point } from '@berm/drawing';
  import type { Label } from '@berm/presentation';

  const { labels, isStale = false }: { labels: readonly (Label & { at: Point })[]; isStale?: boolean } =
    $props();
</script>

{#each labels as { text, tone, width, at: [x, y] }, index (index)}
  {#if tone === 'factor'}
    <g class="factor" class:stale={isStale}>
      <rect x={x - width / 2} y={y - 11} {width} height="22" rx="5" />
      <text {x} y={y + 4.5} data-factor>{text}</text>
    </g>
  {:else}
    <text class={tone} {x} y={y + 4}>{text}</text>
    {#if tone === 'level'}<path d="M{x} {y + 15}l-4-6.5h8zm-15-6.5h30" />{/if}
  {/if}
{/each}

<style>
  text {
    fill: var(--ink);
    font-size: var(--text-xs);
    text-anchor: middle;
  }
  path {
    fill: none;
    stroke: var(--text-muted);
    stroke-width: 0.75;
  }
  .level,
  .angle {
    fill: var(--text-muted);
  }
  .soil {
    fill-opacity: 0.85;
  }
  .load {
    fill: var(--load);
    font-weight: 500;
  }
  .support {
    fill: var(--support);
    font-weight: 500;
  }
  .water {
    fill: var(--water);
  }
  .slip {
    fill: var(--slip);
    font-weight: 500;
  }
  .factor rect {
    fill: var(--surface);
    stroke: var(--slip);
  }
  .factor text {
    fill: var(--text);
    font-size: var(--text-md);
    font-weight: 600;
  }
  .stale {
    opacity: 0.45;
    transition: opacity 120ms 150ms;
  }
</style>
