<script lang="ts">
  import { getEditor } from '$lib/live/editor.ts';
  import { display } from '$lib/units/display.svelte.ts';
  import type { FreeBodyFigure, Point } from '@berm/drawing';
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { bodySketch, polygonSketch } from './force-arrows.ts';
  import Formula from './Formula.svelte';
  import ForceSketch from './ForceSketch.svelte';

  const { figures }: { figures: readonly FreeBodyFigure[] } = $props();

  const editor = getEditor();
  const figure = $derived(figures.find(({ id }) => id === editor.pickedBody?.figureId) ?? figures[0]);
  const count = $derived(figure?.bodies.length ?? 0);
  const index = $derived(editor.pickedBody && Math.min(editor.pickedBody.index, count - 1));
  const body = $derived(index === undefined ? undefined : figure?.bodies[index]);
  const sum = $derived(
    (body?.forces ?? []).reduce<Point>(([x, y], { force }) => [x + force[0], y + force[1]], [0, 0]),
  );
  let pointed = $state<number>();

  function pick(at: number): void {
    if (figure) editor.pickedBody = { figureId: figure.id, index: at };
  }
</script>

{#snippet numbers([x, y]: Point)}
  {#each [Math.hypot(x, y), x, y] as value, column (column)}
    <td>{display.formatNumber(value, 'forcePerLength', 2)}</td>
  {/each}
{/snippet}

{#if count === 0}
  <p class="muted">This result has no free bodies.</p>
{:else if !body || index === undefined}
  <p class="muted">
    Click a slice on the drawing to see the forces on it, or
    <button class="link" onclick={() => pick(Math.floor(count / 2))}>pick the middle one</button>.
  </p>
{:else}
  <div class="view">
    <div class="forces">
      <div class="head">
        <button
          class="icon-button"
          aria-label="Previous"
          disabled={index === 0}
          onclick={() => pick(index - 1)}
        >
          <ChevronLeft size={14} />
        </button>
        <button
          class="icon-button"
          aria-label="Next"
          disabled={index === count - 1}
          onclick={() => pick(index + 1)}
        >
          <ChevronRight size={14} />
        </button>
        <h3 aria-live="polite">{body.title}</h3>
        <span class="muted">of {count}</span>
      </div>
      <table aria-label="Forces on {body.title}" onpointerleave={() => (pointed = undefined)}>
        <thead>
          <tr>
            <th scope="col" colspan="2">Force ({display.unit('forcePerLength')})</th>
            <th scope="col">Size</th>
            <th scope="col">Right</th>
            <th scope="col">Up</th>
          </tr>
        </thead>
        <tbody>
          {#each body.forces as { symbol, title, force }, place (place)}
            <tr onpointerenter={() => (pointed = place)}>
              <th scope="row"><Formula text={symbol} /></th>
              <td class="title">{title}</td>
              {@render numbers(force)}
            </tr>
          {/each}
        </tbody>
        <tfoot>
          <tr><th scope="row">Σ</th><td class="title">Out of balance</td>{@render numbers(sum)}</tr>
        </tfoot>
      </table>
    </div>
    <ForceSketch title="Free body, not to scale" {body} sketcher={bodySketch} {pointed} />
    <ForceSketch title="Force polygon" {body} sketcher={polygonSketch} {pointed} />
  </div>
{/if}

<style>
  p {
    padding: var(--space-3);
  }
  .link {
    color: var(--accent);
    text-decoration: underline;
  }
  .view {
    display: grid;
    grid-template-columns: minmax(300px, 1.7fr) minmax(150px, 1fr) minmax(150px, 1fr);
    min-height: 100%;
  }
  .forces {
    padding: 0 var(--space-3) var(--space-1) var(--space-1);
  }
  .head {
    display: flex;
    align-items: center;
  }
  h3 {
    margin: 0 var(--space-1);
  }
  table {
    width: 100%;
    border-collapse: collapse;
    font-size: var(--text-sm);
  }
  th,
  td {
    padding: 0 0 1px var(--space-2);
    font-weight: 400;
    text-align: right;
  }
  th:first-child,
  .title {
    text-align: left;
  }
  thead th,
  .title {
    color: var(--text-muted);
  }
  tbody tr:hover {
    background: var(--hover);
  }
  tfoot tr {
    border-top: 1px solid var(--border);
  }
  @container (width < 640px) {
    .view {
      grid-template: auto minmax(220px, 1fr) / 1fr 1fr;
    }
    .forces {
      grid-column: 1 / -1;
    }
  }
</style>
