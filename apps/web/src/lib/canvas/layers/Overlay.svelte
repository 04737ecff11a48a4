<script lang="ts">
  import {
    BAND_COLOURS,
    bandOf,
    materialColour,
    type OverlayFigure,
    rasterBands,
    type Viewport,
  } from '@berm/drawing';
  import { entityOf } from '@berm/fields';
  import type { Project } from '@berm/project';

  interface Props {
    figure: Pick<OverlayFigure, 'id' | 'shapes' | 'scale'>;
    view: Viewport;
    /** A colour scale is in use, on which the critical surface's red would be lost. */
    isOverColours?: boolean;
    materials?: Project['materials'];
  }

  const { figure, view, isOverColours = false, materials }: Props = $props();

  function colourOf(value: number | undefined): string | undefined {
    return value === undefined || !figure.scale ? undefined : BAND_COLOURS[bandOf(value, figure.scale)];
  }
</script>

<g data-overlay={figure.id} class:over-colours={isOverColours}>
  {#each figure.shapes as shape, index (index)}
    {#if shape.shape === 'raster'}
      {@const cell = shape.cellSize * view.scale}
      <g clip-path="url(#in-the-ground)">
        <g class="raster" transform="translate({view.toScreen(shape.origin)}) scale({cell} {-cell})">
          {#each rasterBands(shape, figure.scale ?? { min: 0, max: 1 }) as d, band (band)}
            <path {d} fill={BAND_COLOURS[band]} />
          {/each}
        </g>
      </g>
    {:else if shape.shape === 'marker'}
      {#if !shape.note}<circle
          class={shape.role}
          cx={view.x(shape.at[0])}
          cy={view.y(shape.at[1])}
          r={shape.value === undefined ? 2.5 : 3.5}
          style:color={colourOf(shape.value)}
        />{/if}
    {:else}
      <path
        class="line {shape.role}"
        class:area={shape.shape === 'polygon'}
        style:--soil={shape.material && materialColour(shape.material, entityOf(materials, shape.material))}
        d={view.path(shape.points, shape.shape === 'polygon')}
        style:color={colourOf(shape.value)}
      />
    {/if}
  {/each}
</g>

<style>
  .raster {
    opacity: 0.75;
    shape-rendering: crispEdges;
  }
  circle {
    fill: currentColor;
  }
  .line {
    fill: none;
    stroke: currentColor;
  }
  .critical {
    color: var(--slip);
    stroke-linecap: round;
    stroke-width: 2.25;
  }
  .sliding-mass {
    fill: var(--slip);
    fill-opacity: 0.09;
    stroke: none;
  }
  .alternative {
    color: var(--slip);
    opacity: 0.85;
  }
  .rejected {
    color: var(--text-muted);
    stroke-dasharray: 3 3;
  }
  .construction {
    color: var(--slip);
    opacity: 0.55;
    stroke-dasharray: 5 4;
    stroke-width: 0.75;
  }
  .thrust {
    color: var(--ink);
    stroke-dasharray: 6 3;
    stroke-width: 1.25;
  }
  .support {
    color: var(--support);
    stroke-opacity: 0.3;
    stroke-width: 10;
  }
  .water {
    color: var(--water);
    stroke-width: 3;
  }
  .structure,
  .hidden,
  .dimension,
  .ground {
    color: var(--ink);
  }
  .structure {
    fill: color-mix(in srgb, var(--ink) 18%, var(--paper));
    stroke-width: 1.25;
  }
  .hidden {
    stroke-dasharray: 4 3;
    stroke-width: 0.75;
  }
  .dimension {
    stroke-width: 0.6;
  }
  .grid {
    color: var(--border);
  }
  .ground {
    stroke-width: 1.5;
  }
  .cut {
    fill: var(--paper);
    fill-opacity: 0.85;
    stroke: none;
  }
  .fill {
    fill: color-mix(in srgb, var(--soil, var(--paper)) calc(var(--soil-opacity) * 100%), var(--paper));
    stroke: none;
  }
  .cut,
  .fill {
    shape-rendering: crispEdges;
  }
  .bar {
    color: var(--slip);
    stroke-width: 1.5;
  }
  .tendon,
  .reaction {
    color: var(--support);
    stroke-width: 1.25;
  }
  .earth-pressure,
  .force {
    color: var(--load);
    stroke-width: 1.25;
  }
  .water-pressure {
    color: var(--water);
  }
  .cut-off {
    color: var(--ink);
    stroke-width: 3;
  }
  .mesh {
    color: var(--ink);
    stroke-opacity: 0.45;
    stroke-width: 0.5;
  }
  .movement {
    color: var(--ink);
    stroke-width: 0.7;
  }
  .equipotential {
    color: var(--ink);
    stroke-dasharray: 5 3;
    stroke-width: 0.8;
  }
  .flow-line {
    color: var(--water);
    stroke-width: 1.25;
  }
  .area:is(.earth-pressure, .water-pressure, .reaction) {
    fill: currentColor;
    fill-opacity: 0.22;
  }
  .area.bar {
    fill: currentColor;
  }
  .over-colours .critical {
    color: var(--ink);
  }
  .over-colours .sliding-mass {
    fill: none;
  }
</style>
