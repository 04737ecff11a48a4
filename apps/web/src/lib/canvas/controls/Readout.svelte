<script lang="ts">
  import ExportMenu from '$lib/exchange/ExportMenu.svelte';
  import { display } from '$lib/units/display.svelte.ts';
  import { distance, type Point } from '@berm/drawing';
  import type { Subject } from '@berm/exchange';
  import { labelOf } from '@berm/presentation';
  import Maximize from '@lucide/svelte/icons/maximize';
  import Minus from '@lucide/svelte/icons/minus';
  import Plus from '@lucide/svelte/icons/plus';
  import { ZOOM_STEP } from '../sheet-keys.ts';
  import type { Sheet } from '../sheet.svelte.ts';
  import type { Sketch } from '../tools/sketch.svelte.ts';
  import LayerMenu from './LayerMenu.svelte';

  const { sheet, sketch }: { sheet: Sheet; sketch: Sketch } = $props();

  const { cursor, editor } = $derived(sheet);
  /** The stretch being drawn, measured or dragged. */
  const [from, to]: readonly (Point | undefined)[] = $derived.by(() => {
    if (editor.drag) return [editor.drag.from, editor.drag.to];
    return sketch.isComplete ? sketch.points : [sketch.points.at(-1), cursor?.at];
  });

  /** With the results that are on the screen, unless they are behind the model. */
  function drawing(): Subject {
    const sectionId = editor.sectionId!;
    if (sheet.run?.stale || sheet.overlays.length === 0) return { sectionId, overlays: [] };
    const title = [sheet.path, ['analyses', editor.analysisId!]]
      .map((path) => labelOf(editor.file, path))
      .join(': ');
    return { sectionId, title, overlays: sheet.overlays, bodies: sheet.bodies };
  }

  function length(metres: number): string {
    return display.format(metres, 'length', sheet.view.scale > 200 ? 3 : 2);
  }

  function inclination(dx: number, dy: number): string {
    const angle = display.format(Math.atan2(Math.abs(dy), Math.abs(dx)) * (180 / Math.PI), 'angle', 1);
    return dx === 0 || dy === 0 ? angle : `${angle} (1V:${Math.abs(dx / dy).toFixed(2)}H)`;
  }
</script>

<div class="readout">
  {#if from && to}
    {@const [dx, dy] = [to[0] - from[0], to[1] - from[1]]}
    <p data-measure>
      <strong>{length(distance(from, to))}</strong>
      <span>Δx {length(dx)}</span>
      <span>Δy {length(dy)}</span>
      <span>{inclination(dx, dy)}</span>
    </p>
  {/if}
  {#if cursor}
    <p data-coordinates><span>x {length(cursor.at[0])}</span> <span>y {length(cursor.at[1])}</span></p>
  {/if}
  <div class="zoom">
    <button
      class="icon-button"
      aria-label="Zoom out"
      title="Zoom out (−)"
      onclick={() => sheet.look(sheet.view.zoomed(1 / ZOOM_STEP))}
    >
      <Minus size={14} />
    </button>
    <button
      class="icon-button"
      aria-label="Zoom in"
      title="Zoom in (+)"
      onclick={() => sheet.look(sheet.view.zoomed(ZOOM_STEP))}
    >
      <Plus size={14} />
    </button>
    <button
      class="icon-button"
      aria-label="Fit the section"
      title="Fit the section (F)"
      onclick={() => sheet.look('fit')}
    >
      <Maximize size={14} />
    </button>
    <LayerMenu {sheet} />
    {#if sheet.section}<ExportMenu label="Export the drawing" figure={drawing} />{/if}
  </div>
</div>

<style>
  .readout {
    position: absolute;
    right: var(--space-2);
    bottom: 28px;
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: end;
    gap: 6px;
    pointer-events: none;
  }
  p,
  .zoom {
    display: flex;
    align-items: center;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface);
  }
  p {
    gap: 10px;
    height: calc(var(--control) + 2px);
    padding: 0 10px;
    color: var(--text-muted);
    font-size: var(--text-xs);
    white-space: nowrap;
  }
  strong {
    color: var(--text);
    font-weight: 600;
  }
  .zoom {
    pointer-events: auto;
  }
</style>
