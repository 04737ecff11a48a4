<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements';

  interface Props extends HTMLInputAttributes {
    label: string;
    value: string;
    help?: string;
  }

  let { label, value = $bindable(), help, ...rest }: Props = $props();

  const id = $props.id();
</script>

<div>
  <label for={id}>{label}</label>
  <input {id} required aria-describedby={help && `${id}-help`} {...rest} bind:value />
  {#if help}<p id="{id}-help" class="muted">{help}</p>{/if}
</div>

<style>
  div {
    display: grid;
    flex: 1;
    align-content: start;
    gap: var(--space-1);
    min-width: 0;
  }
  label {
    font-weight: 500;
  }
  p {
    font-size: var(--text-sm);
  }
</style>
