<script lang="ts">
  import Lettering from '$lib/canvas/layers/Lettering.svelte';
  import Overlay from '$lib/canvas/layers/Overlay.svelte';
  import ExportMenu from '$lib/exchange/ExportMenu.svelte';
  import { display } from '$lib/units/display.svelte.ts';
  import {
    boxOf,
    type DetailFigure,
    placeLabels,
    pointsOf,
    solidBox,
    splitPainted,
    viewSolid,
    Viewport,
  } from '@berm/drawing';
  import { resultLabels, resultLines } from '@berm/presentation';
  import PaintedAreas from './PaintedAreas.svelte';
  import { Turning } from './turning.svelte.ts';

  const { detail: given, fills = false }: { detail: DetailFigure; fills?: boolean } = $props();

  const MARGINS = { left: 50, right: 50, top: 16, bottom: 16 };
  /** Any lower, and a tall drawing's lettering would crowd; so it scrolls. */
  const TALLEST = 520;

  let width = $state(0);
  let room = $state(0);
  const solid = $derived(given.solid?.kind === 'terrain' ? undefined : given.solid);
  const turning = new Turning(() => solid!.view);
  const detail = $derived(solid ? { ...given, shapes: viewSolid(solid, turning.view) } : given);
  const { painted, lines } = $derived(splitPainted(detail));
  const box = $derived(solid ? solidBox(solid) : boxOf(pointsOf(detail.shapes))!);
  const height = $derived(
    fills || solid ? room : Math.min(TALLEST, 32 + (width * (box.top - box.bottom)) / (box.right - box.left)),
  );
  const view = $derived(Viewport.fitting(box, width, height, MARGINS));
</script>

<div class="detail" bind:clientHeight={room}>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div
    class="paper"
    class:solid
    role="img"
    aria-label={detail.title}
    tabindex="0"
    bind:clientWidth={width}
    {...solid && turning.handlers}
  >
    <svg {height}>
      {#if painted.length > 0}<PaintedAreas areas={painted} {view} />{/if}
      <Overlay figure={{ ...detail, shapes: lines }} {view} />
      <Lettering
        labels={placeLabels(resultLabels([detail], view, display.system), view, resultLines([detail], view))}
      />
    </svg>
  </div>
  {#if solid}
    <p class="muted">
      Seen from {Math.round(turning.view.bearing)}°, {Math.round(turning.view.elevation)}° up. Drag or use the
      arrow keys to turn it.
      <button class="button quiet" onclick={turning.reset}>Reset</button>
    </p>
  {/if}
  <div class="actions"><ExportMenu label="Save the drawing" figure={() => ({ detail })} /></div>
</div>

<style>
  .detail {
    position: relative;
    height: 100%;
  }
  .paper {
    height: 100%;
    overflow: hidden auto;
    background: var(--paper);
  }
  .solid {
    cursor: grab;
    touch-action: none;
    user-select: none;
  }
  p {
    position: absolute;
    bottom: var(--space-1);
    left: var(--space-3);
    font-size: var(--text-sm);
  }
  svg {
    display: block;
    width: 100%;
    stroke-linejoin: round;
  }
  .actions {
    position: absolute;
    top: var(--space-1);
    right: var(--space-4);
  }
</style>
