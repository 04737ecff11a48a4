<script lang="ts">
  import Overlay from '$lib/canvas/layers/Overlay.svelte';
  import { loadEngine } from '@berm/analyses';
  import { boxOf, type DetailFigure, pointsOf, Viewport } from '@berm/drawing';
  import { parseProject, planProject, type ProjectFile, runJobWith } from '@berm/project';
  import Activity from '@lucide/svelte/icons/activity';
  import Mountain from '@lucide/svelte/icons/mountain';

  /** For a project with no section: the lines of the first drawing of its first analysis, small enough for a card. */
  const { file }: { file: ProjectFile } = $props();

  const MARGINS = { left: 10, right: 10, top: 10, bottom: 10 };

  /** Stands in for a drawing that takes long to make, or that the kind does not have. */
  const Emblem = $derived(Object.values(file.analyses ?? {})[0]?.kind === 'newmark' ? Activity : Mountain);

  let width = $state(0);
  let height = $state(0);

  async function firstDrawing(): Promise<DetailFigure | undefined> {
    const [planned] = planProject(parseProject(file)).values();
    if (!planned || !('job' in planned) || planned.job.long) return undefined;
    const { figures } = runJobWith(await loadEngine(planned.job.kind), planned.job);
    const drawing = figures.find((figure) => figure.kind === 'detail');
    return drawing && { ...drawing, shapes: drawing.shapes.filter(({ shape }) => shape !== 'marker') };
  }
</script>

<div bind:clientWidth={width} bind:clientHeight={height}>
  {#await firstDrawing() then figure}
    {#if figure && width > 0}
      <svg {width} {height} role="presentation">
        <Overlay {figure} view={Viewport.fitting(boxOf(pointsOf(figure.shapes))!, width, height, MARGINS)} />
      </svg>
    {:else}
      <Emblem size={48} strokeWidth={1} aria-hidden="true" />
    {/if}
  {/await}
</div>

<style>
  div {
    position: relative;
    display: grid;
    place-items: center;
    height: 100%;
    color: var(--text-muted);
  }
  svg {
    position: absolute;
    inset: 0;
  }
</style>
