<script lang="ts">
  import { getForm } from '../form.svelte.ts';
  import { announce, type FieldProps } from './field-props.ts';
  import FieldRow from './FieldRow.svelte';

  const { field, path }: FieldProps = $props();

  const form = getForm();
</script>

<FieldRow title={field.title} {path} help={field.description} layout="flag">
  {#snippet children(control)}
    <input
      {...control}
      type="checkbox"
      disabled={form.readonly}
      bind:checked={() => form.effective(path) === true, (checked) => announce(form.set(path, checked))}
    />
  {/snippet}
</FieldRow>
