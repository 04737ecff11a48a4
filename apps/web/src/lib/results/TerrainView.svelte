<script lang="ts">
  import Lettering from '$lib/canvas/layers/Lettering.svelte';
  import Overlay from '$lib/canvas/layers/Overlay.svelte';
  import ExportMenu from '$lib/exchange/ExportMenu.svelte';
  import { display } from '$lib/units/display.svelte.ts';
  import {
    type DetailFigure,
    paintTerrain,
    placeLabels,
    type Terrain,
    terrainBox,
    terrainLines,
    Viewport,
  } from '@berm/drawing';
  import { clamp } from '@berm/numerics';
  import { resultLabels } from '@berm/presentation';
  import { onMount } from 'svelte';
  import PaintedAreas from './PaintedAreas.svelte';
  import type { TerrainScene } from './terrain-scene.ts';
  import { Turning } from './turning.svelte.ts';

  const { detail, terrain }: { detail: DetailFigure; terrain: Terrain } = $props();

  const MARGINS = { left: 16, right: 16, top: 8, bottom: 24 };
  const ZOOM = { step: 1.25, least: 0.5, most: 8, perPixel: 0.002 };

  let width = $state(0);
  let height = $state(0);
  let zoom = $state(1);
  let showsMass = $state(false);
  let canvas: HTMLCanvasElement;
  let scene = $state.raw<TerrainScene>();
  /** Without WebGL, or without its script, the same view is painted as plain shapes. */
  let isPlain = $state(false);

  const turning = new Turning(() => terrain.view);
  const box = $derived(terrainBox(terrain));
  const fitted = $derived(Viewport.fitting(box, width, height, MARGINS));
  const view = $derived(new Viewport(fitted.centre, fitted.scale * zoom, width, height));
  const turned = $derived({
    ...detail,
    solid: { ...terrain, view: turning.view },
    shapes: terrainLines(terrain, turning.view),
  });
  const deepest = $derived(terrain.depths.reduce((most, depth) => Math.max(most, depth), 0));

  onMount(() => {
    let isShown = true;
    const context = canvas.getContext('webgl2', { antialias: true });
    if (!context) isPlain = true;
    else
      import('./terrain-scene.ts')
        .then(({ TerrainScene }) => {
          if (isShown) scene = new TerrainScene(canvas, context);
        })
        .catch(() => (isPlain = true));
    canvas.addEventListener('webglcontextlost', () => isShown && (isPlain = true));
    return () => {
      isShown = false;
      scene?.dispose();
    };
  });

  $effect(() => {
    if (!isPlain && width > 0 && height > 0) scene?.draw(terrain, turning.view, view, showsMass);
  });

  function zoomBy(factor: number): void {
    zoom = clamp(zoom * factor, ZOOM.least, ZOOM.most);
  }

  function reset(): void {
    turning.reset();
    zoom = 1;
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey) return;
    if (event.key === '+' || event.key === '=') zoomBy(ZOOM.step);
    else if (event.key === '-') zoomBy(1 / ZOOM.step);
    else if (event.key === 'Home') zoom = 1;
    turning.handlers.onkeydown(event);
  }

  function onwheel(event: WheelEvent): void {
    event.preventDefault();
    zoomBy(Math.exp(-event.deltaY * ZOOM.perPixel));
  }
</script>

<div class="terrain" data-drawn-by={isPlain ? 'shapes' : scene && 'webgl'}>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div
    class="paper"
    role="img"
    aria-label={detail.title}
    tabindex="0"
    bind:clientWidth={width}
    bind:clientHeight={height}
    {...turning.handlers}
    {onkeydown}
    {onwheel}
  >
    <canvas bind:this={canvas} hidden={isPlain}></canvas>
    <svg>
      {#if isPlain}<PaintedAreas areas={paintTerrain(terrain, turning.view)} {view} />{/if}
      <Overlay figure={turned} {view} />
      <Lettering labels={placeLabels(resultLabels([turned], view, display.system), view)} />
    </svg>
  </div>
  <p class="muted">
    <span>
      Seen from {Math.round(turning.view.bearing)}°, {Math.round(turning.view.elevation)}° up. Red is deepest,
      at
      {display.format(deepest, 'length')}. Drag or use the arrow keys to turn, and + or − to zoom.
    </span>
    {#if !isPlain}<label><input type="checkbox" bind:checked={showsMass} />Show the mass</label>{/if}
    <button class="button quiet" onclick={reset}>Reset</button>
  </p>
  <div class="actions"><ExportMenu label="Save the drawing" figure={() => ({ detail: turned })} /></div>
</div>

<style>
  .terrain {
    position: relative;
    display: grid;
    grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
    height: 100%;
    background: var(--paper);
  }
  .paper {
    position: relative;
    overflow: hidden;
    cursor: grab;
    touch-action: none;
    user-select: none;
  }
  canvas,
  svg {
    position: absolute;
    width: 100%;
    height: 100%;
  }
  p,
  label {
    display: flex;
    align-items: center;
    gap: var(--space-2);
  }
  p {
    padding: 0 var(--space-3);
    font-size: var(--text-sm);
  }
  span {
    flex: 1;
  }
  label {
    white-space: nowrap;
  }
  .actions {
    position: absolute;
    top: var(--space-1);
    right: var(--space-4);
  }
</style>
