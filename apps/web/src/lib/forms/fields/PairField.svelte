<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { COORDINATE_BOUNDS } from '../bounds.ts';
  import { getForm } from '../form.svelte.ts';
  import MeasureInput from '../MeasureInput.svelte';
  import { announce, type FieldProps } from './field-props.ts';
  import FieldRow from './FieldRow.svelte';

  type Halves = (number | undefined)[];

  const { field, path, required }: FieldProps = $props();

  const form = getForm();
  const columns = $derived(
    field.columns ?? ['from', 'to'].map((title) => ({ title, quantity: field.quantity ?? 'length' })),
  );
  const pair = $derived((form.effective(path) ?? [undefined, undefined]) as Halves);
  const isEmpty = $derived(pair.every((half) => half === undefined));
  const isHalf = $derived(!isEmpty && pair.includes(undefined));
  const faults = $state<(string | undefined)[]>([]);

  function setHalf(index: number, value: number | undefined): string | undefined {
    const next = pair.with(index, value);
    return form.set(path, next.every((half) => half === undefined) ? undefined : next);
  }
</script>

<FieldRow
  title={field.title}
  {path}
  help={field.description}
  fault={faults[0] ?? faults[1]}
  layout="several"
  wanting={isHalf || (required && isEmpty)}
>
  {#snippet children(control)}
    {#each columns as column, index (index)}
      <MeasureInput
        label="{field.title}, {column.title}"
        aria-describedby={control['aria-describedby']}
        prefix={column.title}
        quantity={column.quantity}
        value={pair[index]}
        bounds={COORDINATE_BOUNDS}
        placeholder={required || isHalf ? 'Required' : '–'}
        readonly={form.readonly}
        oncommit={(value) => setHalf(index, value)}
        onclear={required ? undefined : () => setHalf(index, undefined)}
        onfault={(reason) => (faults[index] = reason)}
      />
    {/each}
    {#if !required && !form.readonly}
      <button
        class="icon-button"
        aria-label="Clear {field.title}"
        title="Clear"
        disabled={isEmpty}
        onclick={() => announce(form.set(path, undefined))}
      >
        <X size={14} />
      </button>
    {/if}
  {/snippet}
</FieldRow>
