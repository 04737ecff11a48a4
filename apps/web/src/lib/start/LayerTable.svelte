<script lang="ts">
  import MeasureInput from '$lib/forms/MeasureInput.svelte';
  import Swatch from '$lib/ui/Swatch.svelte';
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import type { LayerBrief } from './slope-from-brief.ts';

  const MOST_LAYERS = 12;
  const COLUMNS = [
    { key: 'thickness', title: 'Thickness', quantity: 'length', bounds: { minimum: 0.05, maximum: 2000 } },
    {
      key: 'unitWeight',
      title: 'Unit weight γ',
      quantity: 'unitWeight',
      bounds: { exclusiveMinimum: 0, maximum: 500 },
    },
    { key: 'cohesion', title: 'Cohesion c′', quantity: 'pressure', bounds: { minimum: 0, maximum: 1e9 } },
    { key: 'frictionAngle', title: 'Friction φ′', quantity: 'angle', bounds: { minimum: 0, maximum: 89 } },
  ] as const;

  let { layers = $bindable(), colours }: { layers: LayerBrief[]; colours: readonly (string | undefined)[] } =
    $props();
</script>

<div class="layers">
  <table aria-label="Layers">
    <thead>
      <tr>
        <th scope="col" class="name">Layers, from the top down</th>
        {#each COLUMNS as { key, title } (key)}<th scope="col">{title}</th>{/each}
        <td class="remove"></td>
      </tr>
    </thead>
    <tbody>
      {#each layers as layer, index (layer)}
        <tr>
          <td>
            <div class="named">
              <Swatch colour={colours[index]} />
              <input aria-label="Name of layer {index + 1}" maxlength="200" bind:value={layer.name} />
            </div>
          </td>
          {#each COLUMNS as { key, title, quantity, bounds } (key)}
            <td>
              {#if key === 'thickness' && index === layers.length - 1}
                <p class="muted">To the base</p>
              {:else}
                <MeasureInput
                  eager
                  label="{title} of layer {index + 1}"
                  {quantity}
                  {bounds}
                  value={layer[key]}
                  oncommit={(value) => void (layer[key] = value)}
                />
              {/if}
            </td>
          {/each}
          <td>
            <button
              class="icon-button"
              aria-label="Remove layer {index + 1}"
              disabled={layers.length === 1}
              onclick={() => layers.splice(index, 1)}
            >
              <X size={14} />
            </button>
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
  <button
    class="button quiet"
    disabled={layers.length >= MOST_LAYERS}
    onclick={() => layers.push({ ...layers.at(-1)!, name: `Soil ${layers.length + 1}` })}
  >
    <Plus size={14} />Add a layer
  </button>
</div>

<style>
  .layers {
    padding: var(--space-3);
  }
  table {
    width: 100%;
    border-spacing: var(--space-1);
    table-layout: fixed;
  }
  th {
    color: var(--text-muted);
    font-size: var(--text-sm);
    font-weight: 400;
    text-align: left;
  }
  th.name {
    width: 30%;
    color: var(--text);
    font-size: var(--text-md);
    font-weight: 600;
  }
  td {
    padding: 0;
    vertical-align: top;
  }
  .remove {
    width: var(--control);
  }
  .named {
    display: flex;
    align-items: center;
    gap: var(--space-2);
  }
  .named input {
    width: 100%;
  }
  p {
    padding-left: 9px;
    line-height: var(--control);
  }
  .quiet {
    padding-left: var(--space-1);
  }
</style>
