<script lang="ts">
  import { display } from '$lib/units/display.svelte.ts';
  import { studyInputAt, studyInputs, studyInputValue } from '@berm/analyses';
  import { type Path, sortedEntries, valueAt } from '@berm/fields';
  import { inputLabel, labelOf, studyAt } from '@berm/presentation';
  import { withUnit } from '@berm/units';
  import { group } from 'd3-array';
  import { getForm } from '../form.svelte.ts';
  import { announce, type FieldProps } from './field-props.ts';
  import FieldRow from './FieldRow.svelte';

  const { field, path }: FieldProps = $props();

  const form = getForm();
  const { editor } = form;
  const chosen = $derived(form.effective(path) as Path | undefined);
  const offered = $derived(
    field.among
      ? sortedEntries(form.members([...path.slice(0, 2), field.among])).flatMap(([, member]) => {
          const input = valueAt(member, ['input']) as Path | undefined;
          return input ? [input] : [];
        })
      : studyInputs(
          studyAt(path, (at) => form.effective(at)),
          editor.project,
        ),
  );
  /** An input that is no longer offered stays in the list, so that the fault shows. */
  const keys = $derived([
    ...new Set([...offered, ...(chosen ? [chosen] : [])].map((input) => JSON.stringify(input))),
  ]);
  const owners = $derived(
    group(keys, (key) => {
      const owner = studyInputAt(editor.file, JSON.parse(key))?.owner ?? [];
      return owner.length > 0 ? labelOf(editor.file, owner) : 'Whole model';
    }),
  );
  const held = $derived.by(() => {
    const [value, quantity] = chosen
      ? [studyInputValue(editor.project, chosen), studyInputAt(editor.file, chosen)?.quantity]
      : [];
    return value === undefined || !quantity
      ? undefined
      : withUnit(display.formatEntry(value, quantity), display.unit(quantity));
  });
</script>

<FieldRow title={field.title} {path} help={field.description} layout="stacked" wanting={!chosen}>
  {#snippet children(control)}
    <select
      {...control}
      title={chosen && inputLabel(editor.file, chosen)}
      disabled={form.readonly}
      bind:value={
        () => (chosen ? JSON.stringify(chosen) : ''), (key) => announce(form.set(path, JSON.parse(key)))
      }
    >
      {#if !chosen}<option value="" disabled>Choose…</option>{/if}
      {#each owners as [owner, inputs] (owner)}
        <optgroup label={owner}>
          {#each inputs as key (key)}<option value={key}>
              {inputLabel(editor.file, JSON.parse(key))}
            </option>{/each}
        </optgroup>
      {/each}
    </select>
  {/snippet}
</FieldRow>
{#if held && !field.among}<p class="muted">The model has {held}.</p>{/if}

<style>
  p {
    font-size: var(--text-sm);
  }
</style>
