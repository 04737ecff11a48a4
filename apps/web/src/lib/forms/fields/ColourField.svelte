<script lang="ts">
  import { colourOf } from '$lib/names/colour-of.ts';
  import { getForm } from '../form.svelte.ts';
  import { announce, type FieldProps } from './field-props.ts';
  import FieldRow from './FieldRow.svelte';

  const { field, path }: FieldProps = $props();

  const form = getForm();
  const colour = $derived(form.value(path) ?? colourOf(form.editor.file, path.slice(0, -1)));
</script>

<FieldRow title={field.title} {path} help={field.description}>
  {#snippet children(control)}
    <input
      {...control}
      type="color"
      value={colour}
      disabled={form.readonly}
      onchange={(event) => announce(form.set(path, event.currentTarget.value))}
    />
  {/snippet}
</FieldRow>

<style>
  input {
    width: 48px;
    padding: 3px;
    cursor: pointer;
  }
  input::-webkit-color-swatch-wrapper {
    padding: 0;
  }
  input::-webkit-color-swatch {
    border: 0;
    border-radius: 3px;
  }
</style>
