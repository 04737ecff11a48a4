<script lang="ts">
  import { display } from '$lib/units/display.svelte.ts';
  import { BAND_COLOURS, materialColour, scaleText, scaleTitle, valueAlongBands } from '@berm/drawing';
  import { entityOf } from '@berm/fields';
  import { labelOf, materialsFromTop, strengthSummary } from '@berm/presentation';
  import type { Sheet } from '../sheet.svelte.ts';

  const { sheet }: { sheet: Sheet } = $props();

  const editor = $derived(sheet.editor);
  const ids = $derived(
    materialsFromTop(entityOf(editor.project.sections, editor.sectionId ?? ''), sheet.overlays),
  );
  const scale = $derived(sheet.overlays.find((figure) => figure.scale)?.scale);
</script>

{#if ids.length > 0}
  <div class="legend" role="group" aria-label="Legend">
    {#each ids as id (id)}
      {@const material = entityOf(editor.project.materials, id)}
      {#if material}
        <button onclick={() => editor.select(['materials', id])}>
          <i style:--colour={materialColour(id, material)}></i>
          <span class="name">{labelOf(editor.file, ['materials', id])}</span>
          <span class="muted summary">
            {material.placeholder ? 'Placeholder' : strengthSummary(material, display.system)}
          </span>
        </button>
      {/if}
    {/each}
    {#if scale}
      <div class="scale" data-colour-scale>
        <span>{scaleTitle(scale, display.system)}</span>
        <div class="bands">
          {#each BAND_COLOURS as colour (colour)}<b style:background={colour}></b>{/each}
        </div>
        <div class="ends muted">
          {#each [0, 0.5, 1] as share (share)}
            <span>{scaleText(valueAlongBands(share, scale), scale, display.system)}</span>
          {/each}
        </div>
      </div>
    {/if}
  </div>
{/if}

<style>
  .legend {
    display: grid;
    grid-template-columns: auto auto auto;
    max-height: 240px;
    padding: 3px;
    overflow-y: auto;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface);
    font-size: var(--text-xs);
    pointer-events: auto;
  }
  button {
    display: grid;
    grid-column: 1 / -1;
    grid-template-columns: subgrid;
    align-items: center;
    gap: 7px;
    height: 24px;
    padding: 0 6px;
    border-radius: 4px;
    text-align: left;
  }
  button:hover {
    background: var(--hover);
  }
  i {
    width: 12px;
    height: 12px;
    border: 1px solid var(--border-strong);
    border-radius: 3px;
    background: color-mix(in srgb, var(--colour) calc(var(--soil-opacity) * 100%), var(--paper));
  }
  .name {
    max-width: 140px;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .scale {
    grid-column: 1 / -1;
    min-width: 130px;
    padding: var(--space-1) 6px 2px;
  }
  .bands,
  .ends {
    display: flex;
    justify-content: space-between;
    margin-top: 2px;
  }
  b {
    flex: 1;
    height: 8px;
  }
  @container (width < 640px) {
    .summary {
      display: none;
    }
  }
</style>
