<script lang="ts">
  import { boxOf, type Point, type Segment, Viewport } from '@berm/drawing';

  const HEIGHT = 220;
  const MARGINS = { left: 20, right: 20, top: 20, bottom: 20 };

  interface Props {
    points: readonly Point[];
    line: Segment;
    /** Until it is, the line is only a suggestion. */
    isChosen: boolean;
    onchoose: (line: Segment) => void;
  }

  const { points, line, isChosen, onchoose }: Props = $props();

  let width = $state(0);
  let start = $state.raw<Point>();
  const view = $derived(Viewport.fitting(boxOf(points)!, width, HEIGHT, MARGINS));

  function pick({ offsetX, offsetY }: MouseEvent): void {
    const [x = 0, y = 0] = view.toWorld([offsetX, offsetY]).map((value) => Number(value.toFixed(2)));
    if (start) onchoose([start, [x, y]]);
    start = start ? undefined : [x, y];
  }

  function type(end: number, axis: number, { valueAsNumber }: HTMLInputElement): void {
    if (!Number.isNaN(valueAsNumber))
      onchoose(
        line.with(end, line[end]!.with(axis, valueAsNumber) as unknown as Point) as unknown as Segment,
      );
  }
</script>

<!-- The fields below reach the same ends by keyboard. -->
<!-- svelte-ignore a11y_click_events_have_key_events, a11y_no_static_element_interactions -->
<div class="plan" bind:clientWidth={width} onclick={pick}>
  <svg {width} height={HEIGHT} role="img" aria-label="Plan of the survey">
    <path class="points" d={points.map((point) => `M${view.toScreen(point)}h0`).join('')} />
    {#if !start}<path class="cut" class:suggested={!isChosen} d={view.path(line)} />{/if}
    <circle cx={view.x((start ?? line[0])[0])} cy={view.y((start ?? line[0])[1])} r="4" />
  </svg>
</div>
<div class="ends">
  {#each ['From', 'To'] as word, end (word)}
    <span>{word}</span>
    {#each ['x', 'y'] as name, axis (name)}
      <input
        type="number"
        step="any"
        aria-label="{word} {name}"
        value={line[end]![axis]}
        onchange={({ currentTarget }) => type(end, axis, currentTarget)}
      />
    {/each}
  {/each}
  {#if !isChosen}<button type="button" class="button" onclick={() => onchoose(line)}>Cut here</button>{/if}
  <span class="muted">{start ? 'Click its other end.' : 'Or click two ends on the plan.'}</span>
</div>

<style>
  .plan {
    overflow: hidden;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--paper);
    cursor: crosshair;
  }
  svg {
    display: block;
    pointer-events: none;
  }
  .points {
    stroke: var(--text-muted);
    stroke-linecap: round;
    stroke-width: 2.5;
  }
  .cut {
    stroke: var(--accent);
    stroke-width: 2;
  }
  .suggested {
    stroke-dasharray: 6 4;
  }
  circle {
    fill: var(--accent);
  }
  .ends {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 6px;
  }
  input {
    width: 112px;
  }
</style>
