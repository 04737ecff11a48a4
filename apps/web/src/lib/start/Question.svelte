<script lang="ts">
  import type { Bounds } from '$lib/forms/bounds.ts';
  import MeasureInput from '$lib/forms/MeasureInput.svelte';
  import type { Quantity } from '@berm/units';

  interface Props {
    title: string;
    quantity: Quantity;
    bounds: Bounds;
    value: number;
    help?: string;
  }

  let { title, quantity, bounds, value = $bindable(), help }: Props = $props();

  const id = $props.id();
</script>

<label for={id}>{title}</label>
<div><MeasureInput eager {id} {quantity} {bounds} {value} oncommit={(typed) => void (value = typed)} /></div>
{#if help}<p class="muted">{help}</p>{/if}

<style>
  p {
    grid-column: 1 / -1;
    font-size: var(--text-xs);
    text-align: right;
  }
</style>
