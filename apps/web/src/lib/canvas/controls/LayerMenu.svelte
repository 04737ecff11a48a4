<script lang="ts">
  import Layers from '@lucide/svelte/icons/layers';
  import { Popover } from 'bits-ui';
  import { DIMENSIONS, GRID, type Layer, LEGEND, NAMES, SNAP } from '../layer-choices.svelte.ts';
  import { layerOf, type Sheet } from '../sheet.svelte.ts';

  const { sheet }: { sheet: Sheet } = $props();
</script>

{#snippet group(title: string, layers: readonly Layer[], toggle: (layer: Layer, index: number) => void)}
  <fieldset>
    <legend>{title}</legend>
    {#each layers as layer, index (layer.id)}
      <label>
        <input type="checkbox" checked={sheet.layers.isOn(layer)} onchange={() => toggle(layer, index)} />
        {layer.title}
      </label>
    {/each}
  </fieldset>
{/snippet}

<Popover.Root>
  <Popover.Trigger class="icon-button" aria-label="Layers" title="Layers">
    <Layers size={14} />
  </Popover.Trigger>
  <Popover.Portal>
    <Popover.Content side="top" align="end" sideOffset={6} collisionPadding={8}>
      {#snippet child({ wrapperProps, props })}
        <div {...wrapperProps}>
          <div {...props} class="layers" role="dialog" aria-label="Layers">
            {#if sheet.figures.length > 0}{@render group('Result', sheet.figures.map(layerOf), (_, index) =>
                sheet.toggleLayer(sheet.figures[index]!),
              )}{/if}
            {@render group('Drawing', [GRID, NAMES, DIMENSIONS, LEGEND, SNAP], (layer) =>
              sheet.layers.toggle(layer),
            )}
          </div>
        </div>
      {/snippet}
    </Popover.Content>
  </Popover.Portal>
</Popover.Root>

<style>
  .layers {
    z-index: 30;
    max-height: var(--bits-floating-available-height);
    padding: var(--space-1);
    overflow-y: auto;
    border: 1px solid var(--border);
    border-radius: var(--radius-lg);
    background: var(--surface-raised);
    box-shadow: var(--shadow-lg);
    outline: none;
  }
  fieldset {
    margin: 0;
    padding: 0;
    border: 0;
  }
  legend {
    padding: 6px var(--space-2) 2px;
    color: var(--text-muted);
    font-size: var(--text-xs);
    font-weight: 500;
  }
  label {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    height: var(--control);
    padding: 0 var(--space-2);
    border-radius: var(--radius);
    cursor: pointer;
  }
  label:hover {
    background: var(--hover);
  }
  input {
    margin: 0;
  }
</style>
