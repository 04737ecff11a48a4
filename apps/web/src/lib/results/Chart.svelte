<script lang="ts">
  import ExportMenu from '$lib/exchange/ExportMenu.svelte';
  import { columnTitle } from '$lib/forms/tables/column-title.ts';
  import { copyText } from '$lib/ui/copy-text.ts';
  import { display } from '$lib/units/display.svelte.ts';
  import type { ChartFigure, Point, Series } from '@berm/drawing';
  import { barCorners, chartExtent, chartScale, chartTable, rowScale } from '@berm/presentation';
  import { spreadsheetText } from '@berm/spreadsheet';
  import Copy from '@lucide/svelte/icons/copy';
  import { least } from 'd3-array';

  const COLOURS = ['accent', 'load', 'pass', 'support', 'slip', 'ink'].map((token) => `var(--${token})`);
  const ROW_LETTER_PX = 6;
  const MARGIN = { left: 64, right: 20, top: 8, bottom: 36 };

  const { chart }: { chart: ChartFigure } = $props();

  let width = $state(0);
  let height = $state(0);
  /** In the model's unit, so that it stays put when a new result comes. */
  let pointed = $state<number>();

  const inUnits = ([x, y]: Point): Point => [
    display.toDisplay(x, chart.x.quantity),
    display.toDisplay(y, chart.y.quantity),
  ];
  const all = $derived(chart.series.flatMap(({ points }) => points));
  const stations = $derived([...new Set(all.map(([x]) => x))].sort((a, b) => a - b));
  const bottom = $derived(height - MARGIN.bottom);
  const right = $derived(width - MARGIN.right);
  const rows = $derived(chart.y.rows);
  const left = $derived(
    rows
      ? Math.min(width / 2, 16 + ROW_LETTER_PX * Math.max(...rows.map(({ length }) => length)))
      : MARGIN.left,
  );
  const extent = $derived(chartExtent(chart).map(inUnits));
  const xScale = $derived(
    chartScale(
      extent.map(([x]) => x),
      left,
      right,
      70,
    ),
  );
  const yScale = $derived(
    rows
      ? rowScale(rows, bottom, MARGIN.top)
      : chartScale(
          extent.map(([, y]) => y),
          bottom,
          MARGIN.top,
          32,
        ),
  );
  const station = $derived(pointed === undefined ? undefined : nearest(stations, (x) => x - pointed!));
  const readings = $derived(chart.series.map(readingAt));

  function nearest<Item>(items: readonly Item[], gap: (item: Item) => number): Item | undefined {
    return least(items, (item) => Math.abs(gap(item)));
  }

  /** The point of a series at the station, or its nearest if the station lies between two of them. */
  function readingAt({ points, style }: Series): Point | undefined {
    if (station === undefined) return undefined;
    if (style === 'bars') return points.find(([x]) => x === station);
    const isWithin = points.some(([x]) => x <= station) && points.some(([x]) => x >= station);
    return isWithin ? nearest(points, ([x]) => x - station) : undefined;
  }

  function pixel(point: Point): Point {
    const [x, y] = inUnits(point);
    return [xScale.place(x), yScale.place(y)];
  }

  function point(event: PointerEvent & { currentTarget: HTMLElement }): void {
    const across = event.clientX - event.currentTarget.getBoundingClientRect().left;
    pointed = nearest(stations, (x) => pixel([x, 0])[0] - across);
  }

  function step(event: KeyboardEvent): void {
    const by = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!by) return;
    event.preventDefault();
    pointed = stations[station === undefined ? 0 : stations.indexOf(station) + by] ?? pointed;
  }

  function copy(): void {
    const lines = chart.series.flatMap(({ title, points }) =>
      points.map(inUnits).map(([x, y]) => [title, x, rows?.[Math.round(y)] ?? y]),
    );
    const sheet = [['Series', columnTitle(chart.x), columnTitle(chart.y)], ...lines];
    void copyText(spreadsheetText(sheet, display.mark), 'Copied the diagram’s values.');
  }
</script>

<figure>
  <figcaption>
    {#each chart.series as { title, style }, index (index)}
      <span class="key">
        <svg width="16" height="8" aria-hidden="true" style:color={COLOURS[index % COLOURS.length]}>
          {#if style === 'markers'}<circle cx="8" cy="4" r="3" />{:else}<polyline
              class={style}
              points="0,4 16,4"
            />{/if}
        </svg>
        {title}
      </span>
    {/each}
    <span class="actions">
      <button class="icon-button" aria-label="Copy {chart.title}" title="Copy the values" onclick={copy}>
        <Copy size={14} />
      </button>
      <ExportMenu
        label="Export {chart.title}"
        figure={() => ({ chart })}
        tables={() => [chartTable(chart)]}
      />
    </span>
  </figcaption>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
  <div
    class="plot"
    role="group"
    aria-label="{chart.title}. The arrow keys read its values."
    tabindex="0"
    bind:clientWidth={width}
    bind:clientHeight={height}
    onpointermove={point}
    onpointerdown={point}
    onpointerleave={({ pointerType }) => pointerType === 'mouse' && (pointed = undefined)}
    onblur={() => (pointed = undefined)}
    onkeydown={step}
  >
    {#if right > left && bottom > MARGIN.top}
      <svg {width} {height} aria-hidden="true">
        {#each yScale.ticks as { value, label } (value)}
          {@const y = Math.round(yScale.place(value)) + 0.5}
          <line class:zero={value === 0 && !rows} x1={left} x2={right} y1={y} y2={y} />
          <text x={left - 6} y={y + 4} text-anchor="end">{label}</text>
        {/each}
        {#each xScale.ticks as { value, label } (value)}
          {@const x = Math.round(xScale.place(value)) + 0.5}
          <line x1={x} x2={x} y1={MARGIN.top} y2={bottom} />
          <text {x} y={bottom + 14} text-anchor="middle">{label}</text>
        {/each}
        <text x={(left + right) / 2} y={height - 6} text-anchor="middle">{columnTitle(chart.x)}</text>
        <text transform="translate(16 {(MARGIN.top + bottom) / 2}) rotate(-90)" text-anchor="middle">
          {rows ? '' : columnTitle(chart.y)}
        </text>
        {#if station !== undefined}
          {@const [x] = pixel([station, 0])}
          <line class="zero" x1={x} x2={x} y1={MARGIN.top} y2={bottom} />
        {/if}
        {#each chart.series as series, index (index)}
          {@const { style, points } = series}
          {@const reading = readings[index]}
          <g style:color={COLOURS[index % COLOURS.length]}>
            {#if style === 'markers'}
              {#each points.map(pixel) as [cx, cy], at (at)}<circle {cx} {cy} r="3" />{/each}
            {:else if style === 'bars'}
              {#each barCorners(chart, series) as [from, to], at (at)}
                <polygon
                  points={[from, [from[0], to[1]] as const, to, [to[0], from[1]] as const]
                    .map(pixel)
                    .join(' ')}
                />
              {/each}
            {:else}
              <polyline class={style} points={points.map(pixel).join(' ')} />
            {/if}
            {#if reading}<circle class="reading" cx={pixel(reading)[0]} cy={pixel(reading)[1]} r="4" />{/if}
          </g>
        {/each}
      </svg>
    {/if}
    <div role="status">
      {#if station !== undefined}
        {@const [x] = pixel([station, 0])}
        <div class="tip" style:left="{x}px" class:flipped={x > width / 2}>
          <span>{chart.x.title}</span><b>{display.format(station, chart.x.quantity)}</b>
          {#each chart.series as { title }, index (index)}
            {@const reading = readings[index]}
            {#if reading}
              <span>
                {title}{reading[0] === station ? '' : `, at ${display.format(reading[0], chart.x.quantity)}`}
              </span>
              <b>{rows?.[Math.round(reading[1])] ?? display.format(reading[1], chart.y.quantity)}</b>
            {/if}
          {/each}
        </div>
      {/if}
    </div>
  </div>
</figure>

<style>
  figure {
    display: flex;
    flex-direction: column;
    height: 100%;
    margin: 0;
  }
  figcaption {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 var(--space-3);
    position: relative;
    min-height: var(--control);
    padding: 2px 68px 2px var(--space-3);
    font-size: var(--text-sm);
  }
  .actions {
    display: flex;
    position: absolute;
    top: 0;
    right: 6px;
  }
  .key {
    display: flex;
    align-items: center;
    gap: 6px;
  }
  .plot {
    position: relative;
    flex: 1;
    min-height: 0;
    overflow: hidden;
    touch-action: pan-y;
  }
  .plot > svg {
    position: absolute;
  }
  line {
    stroke: var(--border);
  }
  .zero {
    stroke: var(--border-strong);
  }
  text {
    fill: var(--text-muted);
    font-size: var(--text-xs);
  }
  polyline {
    fill: none;
    stroke: currentColor;
    stroke-linejoin: round;
    stroke-width: 1.5;
  }
  .bars {
    stroke-width: 8;
  }
  polygon {
    fill: currentColor;
    fill-opacity: 0.7;
    stroke: currentColor;
  }
  .dashed {
    stroke-dasharray: 5 3;
  }
  circle {
    fill: currentColor;
  }
  .reading {
    stroke: var(--surface);
    stroke-width: 1.5;
  }
  .tip {
    position: absolute;
    top: var(--space-2);
    display: grid;
    grid-template-columns: auto auto;
    gap: 0 var(--space-3);
    padding: var(--space-1) var(--space-2);
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface-raised);
    box-shadow: var(--shadow);
    color: var(--text-muted);
    font-size: var(--text-sm);
    white-space: nowrap;
    pointer-events: none;
    translate: 10px 0;
  }
  .flipped {
    translate: calc(-100% - 10px) 0;
  }
  b {
    color: var(--text);
    font-weight: 500;
    text-align: right;
  }
</style>
