<script lang="ts">
  import Menu from '$lib/ui/Menu.svelte';
  import type { MenuItem } from '$lib/ui/menu-item.ts';
  import { display } from '$lib/units/display.svelte.ts';
  import { messageText } from '@berm/presentation';
  import { withUnit } from '@berm/units';
  import List from '@lucide/svelte/icons/list';
  import { describeBounds } from '../bounds.ts';
  import { getForm } from '../form.svelte.ts';
  import MeasureInput from '../MeasureInput.svelte';
  import { isSamePath } from '../plan-write.ts';
  import { announce, type FieldProps } from './field-props.ts';
  import FieldRow from './FieldRow.svelte';

  const { field, path, required }: FieldProps = $props();

  const form = getForm();
  const quantity = $derived(field.quantity ?? 'ratio');
  const value = $derived(form.effective(path) as number | undefined);
  const help = $derived(
    [
      field.description,
      describeBounds(field, quantity),
      typeof field.default === 'number' && `The default is ${shown(field.default)}.`,
    ]
      .filter(Boolean)
      .join(' '),
  );
  const remark = $derived(
    form.editor.diagnostics.find((each) => each.severity !== 'info' && isSamePath(each.path, path)),
  );
  let fault = $state<string>();

  function shown(number: number): string {
    return withUnit(display.formatEntry(number, quantity), display.unit(quantity));
  }

  function suggestions(): MenuItem[] {
    return (field.suggestions ?? []).map(({ label, value }) => ({
      label: `${label}: ${shown(value)}`,
      run: () => announce(form.set(path, value)),
    }));
  }
</script>

<FieldRow title={field.title} {path} {help} {fault} wanting={required && value === undefined}>
  {#snippet children(control)}
    <MeasureInput
      {...control}
      {quantity}
      {value}
      bounds={field}
      placeholder={required ? 'Required' : (field.whenEmpty ?? '–')}
      readonly={form.readonly}
      oncommit={(number) => form.set(path, number)}
      onclear={required ? undefined : () => form.set(path, undefined)}
      onfault={(reason) => (fault = reason)}
    />
    {#if field.suggestions && !form.readonly}
      <Menu label="Typical values of {field.title}" items={suggestions}><List size={14} /></Menu>
    {/if}
  {/snippet}
</FieldRow>
{#if remark && !fault}<p class={remark.severity}>{messageText(form.editor.file, remark)}</p>{/if}

<style>
  p {
    margin: 2px 0 var(--space-1);
    padding-left: var(--space-2);
    border-left: 2px solid var(--warn);
    font-size: var(--text-sm);
    overflow-wrap: anywhere;
  }
  .error {
    border-color: var(--fail);
  }
</style>
