<script lang="ts">
  import Lettering from '$lib/canvas/layers/Lettering.svelte';
  import Overlay from '$lib/canvas/layers/Overlay.svelte';
  import ExportMenu from '$lib/exchange/ExportMenu.svelte';
  import { display } from '$lib/units/display.svelte.ts';
  import { boxOf, type DetailFigure, placeLabels, pointsOf, Viewport } from '@berm/drawing';
  import { resultLabels } from '@berm/presentation';

  const { detail }: { detail: DetailFigure } = $props();

  const MARGINS = { left: 50, right: 50, top: 16, bottom: 16 };
  /** Any lower, and a tall drawing's lettering would crowd; so it scrolls. */
  const TALLEST = 520;

  let width = $state(0);
  const box = $derived(boxOf(pointsOf(detail.shapes))!);
  const height = $derived(Math.min(TALLEST, 32 + (width * (box.top - box.bottom)) / (box.right - box.left)));
  const view = $derived(Viewport.fitting(box, width, height, MARGINS));
</script>

<div class="detail">
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div class="paper" role="img" aria-label={detail.title} tabindex="0" bind:clientWidth={width}>
    <svg {height}>
      <Overlay figure={detail} {view} />
      <Lettering labels={placeLabels(resultLabels([detail], view, display.system), view)} />
    </svg>
  </div>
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
