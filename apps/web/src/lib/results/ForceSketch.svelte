<script lang="ts">
  import type { FreeBody } from '@berm/drawing';
  import { splitSymbol } from '@berm/presentation';
  import type { Arrow, Sketch } from './force-arrows.ts';

  const HEAD_LENGTH = 7;
  const SHORTEST_LABELLED = 10;

  interface Props {
    title: string;
    body: FreeBody;
    sketcher: (body: FreeBody, width: number, height: number) => Sketch;
    /** The force to pick out. */
    pointed: number | undefined;
  }

  const { title, body, sketcher, pointed }: Props = $props();

  let width = $state(0);
  let height = $state(0);
  const sketch = $derived(sketcher(body, width, height));

  function lengthOf({ from, to }: Arrow): number {
    return Math.hypot(to[0] - from[0], to[1] - from[1]);
  }

  function headOf(arrow: Arrow): string {
    const { from, to } = arrow;
    const size = Math.min(HEAD_LENGTH, lengthOf(arrow));
    const angle = Math.atan2(to[1] - from[1], to[0] - from[0]);
    const barb = (turn: number): number[] => [
      to[0] - size * Math.cos(angle + turn),
      to[1] - size * Math.sin(angle + turn),
    ];
    return [to, barb(0.38), barb(-0.38)].join(' ');
  }
</script>

<figure>
  <figcaption>{title}</figcaption>
  <div bind:clientWidth={width} bind:clientHeight={height}>
    <svg {width} {height} role="img" aria-label="{title}: {body.title}">
      <polygon class="body" points={sketch.outline.join(' ')} />
      {#each sketch.arrows as arrow (arrow.forces[0])}
        {@const [letter, subscript] = splitSymbol(arrow.symbol)}
        {@const isPointed = pointed !== undefined && arrow.forces.includes(pointed)}
        <g class:pointed={isPointed} class:faint={pointed !== undefined && !isPointed}>
          <polyline points={[arrow.from, arrow.to].join(' ')} />
          <polygon points={headOf(arrow)} />
          {#if isPointed || lengthOf(arrow) >= SHORTEST_LABELLED}
            <text x={arrow.label[0]} y={arrow.label[1] + 4}>{letter}<tspan dy="2">{subscript}</tspan></text>
          {/if}
        </g>
      {/each}
    </svg>
  </div>
</figure>

<style>
  figure {
    display: flex;
    flex-direction: column;
    min-width: 0;
    margin: 0;
    border-left: 1px solid var(--border);
  }
  figcaption {
    padding: 6px var(--space-2) 0;
    color: var(--text-muted);
    font-size: var(--text-xs);
  }
  div {
    position: relative;
    flex: 1;
    overflow: hidden;
  }
  svg {
    position: absolute;
  }
  .body {
    fill: var(--surface-sunken);
    stroke: var(--border-strong);
  }
  g {
    color: var(--ink);
    fill: currentColor;
  }
  .pointed {
    color: var(--accent);
  }
  .faint {
    opacity: 0.3;
  }
  polyline {
    stroke: currentColor;
    stroke-width: 1.25;
  }
  tspan {
    font-size: 9px;
  }
  text {
    font-size: var(--text-xs);
    font-weight: 500;
    paint-order: stroke;
    stroke: var(--surface);
    stroke-width: 3;
    text-anchor: middle;
  }
</style>
