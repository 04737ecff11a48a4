<script lang="ts">
  import { boxOf } from '@berm/drawing';
  import Overlay from './Overlay.svelte';
  import type { Sheet } from '../sheet.svelte.ts';

  const { sheet }: { sheet: Sheet } = $props();

  const LEAST_SLICE_PX = 4;

  const earthworks = $derived(sheet.overlays.filter(({ backdrop }) => backdrop === 'ground'));
  const built = $derived(sheet.overlays.filter((figure) => sheet.built.includes(figure)));
  const results = $derived(
    sheet.overlays.filter((figure) => figure.backdrop !== 'ground' && !built.includes(figure)),
  );
  const bodies = $derived(sheet.bodies?.bodies ?? []);
  /** The left side of each slice, leaving out those too close to the last to be told apart. */
  const sides = $derived.by(() => {
    const { view } = sheet;
    let last = Infinity;
    let data = '';
    for (const { outline } of bodies) {
      const left = boxOf(outline)?.left ?? last;
      if (Math.abs(left - last) * view.scale < LEAST_SLICE_PX) continue;
      data += view.path(outline.filter(([x]) => x === left));
      last = left;
    }
    return data;
  });
  const picked = $derived(bodies[sheet.editor.pickedBody?.index ?? -1]);
  const hovered = $derived(bodies[sheet.hover?.body?.index ?? -1]);
</script>

{#if sheet.hasRaster}
  <clipPath id="in-the-ground">
    {#each Object.entries(sheet.section?.regions ?? {}) as [id, { polygon }] (id)}
      <path d={sheet.view.path(polygon, true)} />
    {/each}
  </clipPath>
{/if}
{#each [...earthworks, ...(sheet.hasRaster ? [] : built)] as figure (figure.id)}
  <Overlay {figure} view={sheet.view} materials={sheet.editor.project.materials} />
{/each}
<g
  class:stale={sheet.run?.stale}
  data-result={sheet.run?.result?.inputHash}
  data-stale={sheet.run?.stale}
  data-preview={sheet.run?.preview}
>
  {#each results as figure (figure.id)}
    <Overlay {figure} view={sheet.view} isOverColours={sheet.overlays.some(({ scale }) => scale)} />
  {/each}
  <path class="bodies" d={sides} />
  {#if hovered}<path class="hovered" d={sheet.view.path(hovered.outline, true)} />{/if}
  {#if picked}<path class="picked" data-picked-body d={sheet.view.path(picked.outline, true)} />{/if}
</g>
<!-- A map of colours would hide what is built. -->
{#each sheet.hasRaster ? built : [] as figure (figure.id)}
  <Overlay {figure} view={sheet.view} materials={sheet.editor.project.materials} />
{/each}

<style>
  /* The delay keeps a result that is replaced at once from flickering. */
  .stale {
    opacity: 0.35;
    transition: opacity 120ms 150ms;
  }
  .bodies {
    fill: none;
    stroke: var(--slip);
    stroke-opacity: 0.35;
    stroke-width: 0.6;
  }
  .hovered,
  .picked {
    fill: var(--accent);
    fill-opacity: 0.2;
  }
  .picked {
    fill-opacity: 0.35;
    stroke: var(--accent);
    stroke-width: 1.5;
  }
</style>
