<script lang="ts">
  import { getForm } from '../form.svelte.ts';
  import { announce, type FieldProps } from './field-props.ts';
  import FieldRow from './FieldRow.svelte';
  import { optionsOf } from './options.ts';
  import Select from './Select.svelte';

  const LONGEST_INLINE_LABEL = 20;

  const { field, path, required }: FieldProps = $props();

  const form = getForm();
  const value = $derived(form.effective(path) as string | undefined);
  const options = $derived(optionsOf(field, form.editor.file, value === undefined ? [] : [value], path));
  const mayBeEmpty = $derived(!required && field.default === undefined);
  const isWordy = $derived.by(() => {
    const long = Object.values(field.labels ?? {}).filter(({ length }) => length > LONGEST_INLINE_LABEL);
    return long.length > 0 && long.length >= options.length / 3;
  });
</script>

<FieldRow
  title={field.title}
  {path}
  help={field.description}
  layout={isWordy ? 'stacked' : 'inline'}
  wanting={required && value === undefined}
>
  {#snippet children(control)}
    <Select
      {...control}
      {options}
      {value}
      none={mayBeEmpty ? (field.whenEmpty ?? 'None') : undefined}
      disabled={form.readonly}
      onchoose={(chosen) => announce(form.set(path, chosen))}
    />
  {/snippet}
</FieldRow>
