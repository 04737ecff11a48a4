<script lang="ts">
  import { studyResults } from '@berm/analyses';
  import { studyAt } from '@berm/presentation';
  import { getForm } from '../form.svelte.ts';
  import { announce, type FieldProps } from './field-props.ts';
  import FieldRow from './FieldRow.svelte';
  import Select from './Select.svelte';

  const { field, path }: FieldProps = $props();

  const form = getForm();
  const study = $derived(studyAt(path, (at) => form.effective(at)));
  const known = $derived(
    Object.entries(studyResults(study, form.editor.project)).map(([value, { title }]) => ({
      value,
      label: title,
    })),
  );
  const isMissing = $derived(study.value !== undefined && !known.some(({ value }) => value === study.value));
  const options = $derived(
    isMissing ? [...known, { value: study.value!, label: 'Not a result of this analysis' }] : known,
  );
</script>

<FieldRow title={field.title} {path} help={field.description} layout="stacked">
  {#snippet children(control)}
    <Select
      {...control}
      {options}
      value={study.value ?? known[0]?.value}
      disabled={form.readonly}
      onchoose={(key) => announce(form.set(path, key === known[0]?.value ? undefined : key))}
    />
  {/snippet}
</FieldRow>
