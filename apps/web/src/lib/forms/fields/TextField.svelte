<script lang="ts">
  import { getForm } from '../form.svelte.ts';
  import { Typing } from '../typing.svelte.ts';
  import type { FieldProps } from './field-props.ts';
  import FieldRow from './FieldRow.svelte';

  const { field, path, required, placeholder }: FieldProps & { placeholder?: string } = $props();

  const form = getForm();
  const isNotes = $derived(field.widget === 'notes');
  const typing = new Typing(
    () => String(form.value(path) ?? ''),
    (text) => form.set(path, text.trim() || (required ? '' : undefined)),
  );
  const shared = $derived({
    placeholder,
    maxlength: field.maxLength,
    readonly: form.readonly,
    'aria-invalid': typing.error !== undefined,
    onblur: typing.commit,
    onkeydown: typing.onkeydown,
  });
</script>

<FieldRow
  title={field.title}
  {path}
  help={field.description}
  fault={typing.error}
  layout={isNotes || path.length === 1 ? 'stacked' : 'inline'}
>
  {#snippet children(control)}
    {#if isNotes}
      <textarea rows="4" {...control} {...shared} bind:value={typing.text}></textarea>
    {:else}
      <input type="text" autocomplete="off" {...control} {...shared} bind:value={typing.text} />
    {/if}
  {/snippet}
</FieldRow>

<style>
  /* An example's notes say what to try, and are read whole. */
  textarea {
    width: 100%;
    min-height: 4lh;
    max-height: 50vh;
    field-sizing: content;
  }
</style>
