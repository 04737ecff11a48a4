<script lang="ts">
  import { historyApi } from '$lib/api/history-api.ts';
  import { Remote } from '$lib/api/remote.svelte.ts';
  import { fullTime } from '$lib/ui/full-time.ts';
  import { chartScale, labelOf } from '@berm/presentation';
  import type { Headline } from '@berm/protocol';
  import { least } from 'd3-array';
  import { untrack } from 'svelte';
  import { getDesk } from './desk.svelte.ts';
  import { trendMeasures } from './trend-measures.ts';

  const COLOURS = ['accent', 'load', 'support', 'pass', 'water', 'ink'].map((token) => `var(--${token})`);
  const HEIGHT = 116;
  const MARGIN = { left: 34, right: 6, top: 8, bottom: 18 };

  const { projectId, record, past, connection } = getDesk().editor;
  const trend = new Remote(() => historyApi.trend(projectId));
  let chosen = $state<string>();
  let width = $state(0);
  let pointed = $state<number>();

  const states = $derived(trend.value ?? []);
  const last = $derived(states.at(-1));
  const measures = $derived(trendMeasures(states));
  const measure = $derived(measures.find(({ title }) => title === chosen) ?? measures[0]);
  const ids = $derived(measure?.analysisIds ?? []);
  const series = $derived(ids.map((id) => states.map(({ analyses }) => numberOf(analyses[id]))));
  const numbers = $derived(series.flat().filter((number) => number !== undefined));
  const limit = $derived(measure?.limit === undefined ? [] : [measure.limit]);
  const yScale = $derived(chartScale([...numbers, ...limit], HEIGHT - MARGIN.bottom, MARGIN.top, 28));
  const marked = $derived(states.find(({ seq }) => seq === pointed) ?? last);
  const cursor = $derived(pointed ?? past.wanted?.seq);

  $effect(() => {
    void record.version;
    untrack(() => void trend.refresh());
  });

  function numberOf(headline: Headline | undefined): number | undefined {
    return headline?.status === 'solved' ? measure?.heightOf(headline) : undefined;
  }

  function xOf(seq: number): number {
    return (
      MARGIN.left + ((seq - 1) / Math.max(1, (last?.seq ?? 1) - 1)) * (width - MARGIN.left - MARGIN.right)
    );
  }

  /** A value holds until the next edit, so the line goes in steps. It is broken where there was no result. */
  function stepsOf(values: readonly (number | undefined)[]): string {
    const steps = values.map((value, index) => {
      const x = xOf(states[index]!.seq);
      const held = values[index - 1] === undefined ? '' : `H${x}`;
      return value === undefined
        ? held
        : held
          ? `${held}V${yScale.place(value)}`
          : `M${x} ${yScale.place(value)}h0`;
    });
    return steps.join('');
  }

  function point(event: MouseEvent & { currentTarget: Element }): void {
    const x = event.clientX - event.currentTarget.getBoundingClientRect().left;
    pointed = least(states, ({ seq }) => Math.abs(xOf(seq) - x))?.seq;
  }
</script>

<figure bind:clientWidth={width}>
  <figcaption>
    <select aria-label="Measure on the chart" bind:value={() => measure?.title, (title) => (chosen = title)}>
      {#each measures as { title } (title)}<option>{title}</option>{/each}
    </select>
    {#if marked}<span class="muted">{fullTime(marked.time)}</span>{/if}
  </figcaption>
  <!-- The timeline below reaches the same states by keyboard. -->
  <!-- svelte-ignore a11y_click_events_have_key_events, a11y_no_noninteractive_element_interactions -->
  <svg
    {width}
    height={HEIGHT}
    role="img"
    aria-label="Each analysis over the life of the project"
    onpointermove={point}
    onpointerleave={() => (pointed = undefined)}
    onclick={(event) => {
      point(event);
      if (pointed) past.show({ seq: pointed });
    }}
  >
    {#each yScale.ticks as { value, label } (value)}
      <line x1={MARGIN.left} x2={width - MARGIN.right} y1={yScale.place(value)} y2={yScale.place(value)} />
      <text x={MARGIN.left - 5} y={yScale.place(value) + 3.5} text-anchor="end">{label}</text>
    {/each}
    {#each limit as value (value)}
      <line
        class="limit"
        x1={MARGIN.left}
        x2={width - MARGIN.right}
        y1={yScale.place(value)}
        y2={yScale.place(value)}
      />
    {/each}
    {#each series as values, index (index)}<path
        d={stepsOf(values)}
        stroke={COLOURS[index % COLOURS.length]}
      />{/each}
    {#if cursor}<line
        class="cursor"
        x1={xOf(cursor)}
        x2={xOf(cursor)}
        y1={MARGIN.top}
        y2={HEIGHT - MARGIN.bottom}
      />{/if}
    <text x={MARGIN.left} y={HEIGHT - 3}>Event 1</text>
    <text x={width - MARGIN.right} y={HEIGHT - 3} text-anchor="end">{last?.seq}</text>
  </svg>
  <ul>
    {#each ids as id, index (id)}
      {@const headline = marked?.analyses[id]}
      <li>
        <span style:background={COLOURS[index % COLOURS.length]}></span>
        {labelOf(connection.model.file, ['analyses', id])}
        <strong>{headline?.status === 'solved' ? measure?.textOf(headline) : '–'}</strong>
      </li>
    {/each}
  </ul>
</figure>

<style>
  figure {
    margin: 0;
    font-size: var(--text-sm);
  }
  figcaption {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-2);
  }
  svg {
    display: block;
    cursor: pointer;
  }
  line {
    stroke: var(--border);
  }
  .limit {
    stroke: var(--fail);
    stroke-dasharray: 3 3;
  }
  .cursor {
    stroke: var(--text-muted);
  }
  path {
    fill: none;
    stroke-linecap: round;
    stroke-width: 1.75;
  }
  text {
    fill: var(--text-muted);
    font-size: 10px;
  }
  ul {
    display: flex;
    flex-wrap: wrap;
    gap: 2px var(--space-3);
    margin: 0;
    padding: 0;
    list-style: none;
  }
  li {
    display: flex;
    align-items: center;
    gap: 5px;
    overflow-wrap: anywhere;
  }
  li span {
    flex: none;
    width: 10px;
    height: 2px;
  }
  strong {
    font-weight: 600;
  }
</style>
