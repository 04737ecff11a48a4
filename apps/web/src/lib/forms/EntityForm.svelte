<script lang="ts">
  import type { Path } from '@berm/fields';
  import { type Field, groupOf, labelOf } from '@berm/presentation';
  import FieldList from './FieldList.svelte';
  import { setFieldList } from './fields/field-list-context.ts';
  import TextField from './fields/TextField.svelte';
  import VariantField from './fields/VariantField.svelte';
  import { type Form, setForm } from './form.svelte.ts';

  /** One form serves one entity: make a new one for another. */
  const { form, field, path, omit }: { form: Form; field: Field; path: Path; omit: readonly string[] } =
    $props();

  // svelte-ignore state_referenced_locally
  setForm(form);
  setFieldList(FieldList);
  const name = $derived(groupOf(field, form.value(path))?.properties?.name);
  const omitted = $derived(['name', ...omit]);
</script>

{#if name}
  <TextField
    field={name}
    path={[...path, 'name']}
    required={false}
    placeholder={labelOf(form.editor.file, path)}
  />
{/if}
{#if field.oneOf}
  <VariantField {field} {path} required omit={omitted} />
{:else}
  <FieldList group={field} {path} omit={omitted} />
{/if}
