<script lang="ts">
  import Disclosure from '$lib/ui/Disclosure.svelte';
  import {
    type Control,
    controlOf,
    isRelevant,
    propertiesOf,
    type Property,
    settledField,
  } from '@berm/presentation';
  import { type Component, untrack } from 'svelte';
  import { countSet } from './count-set.ts';
  import ChoiceField from './fields/ChoiceField.svelte';
  import ChoicesField from './fields/ChoicesField.svelte';
  import CollectionField from './fields/CollectionField.svelte';
  import ColourField from './fields/ColourField.svelte';
  import type { FieldListProps } from './fields/field-list-context.ts';
  import type { FieldProps } from './fields/field-props.ts';
  import FlagField from './fields/FlagField.svelte';
  import GroupField from './fields/GroupField.svelte';
  import InputField from './fields/InputField.svelte';
  import NumberField from './fields/NumberField.svelte';
  import PairField from './fields/PairField.svelte';
  import ResultField from './fields/ResultField.svelte';
  import TextField from './fields/TextField.svelte';
  import VariantField from './fields/VariantField.svelte';
  import { getForm } from './form.svelte.ts';
  import TableField from './tables/TableField.svelte';

  const CONTROLS: Record<Control, Component<FieldProps> | undefined> = {
    number: NumberField,
    text: TextField,
    notes: TextField,
    colour: ColourField,
    flag: FlagField,
    choice: ChoiceField,
    choices: ChoicesField,
    pair: PairField,
    table: TableField,
    group: GroupField,
    variant: VariantField,
    collection: CollectionField,
    input: InputField,
    result: ResultField,
    hidden: undefined,
  };
  const BLOCKS: readonly Control[] = ['group', 'variant', 'collection'];

  const { group, path, omit }: FieldListProps = $props();

  const form = getForm();
  const isBlock = ({ field }: Property): number => Number(BLOCKS.includes(controlOf(field)));
  const properties = $derived(
    propertiesOf(group)
      .filter(({ key }) => !omit?.includes(key))
      .filter(({ key, field }) => !field.onlyWhenSet || form.value([...path, key]) !== undefined)
      .filter(({ field }) => isRelevant(form.editor.file, path, field))
      .sort((a, b) => isBlock(a) - isBlock(b)),
  );
  const common = $derived(properties.filter(({ field, required }) => required || !field.advanced));
  const rare = $derived(properties.filter((property) => !common.includes(property)));
  const count = $derived(
    rare.reduce((sum, { key, field }) => sum + countSet(field, form.value([...path, key])), 0),
  );
  let open = $state(untrack(() => count > 0));
</script>

{#snippet list(shown: Property[])}
  {#each shown as { key, field, required } (key)}
    {@const Control = CONTROLS[controlOf(field)]}
    <Control
      field={settledField(form.editor.file, [...path, key], field, (at) => form.value(at))}
      path={[...path, key]}
      {required}
    />
  {/each}
{/snippet}

{@render list(common)}
{@render form.extras?.(path)}
{#if common.length === 0 && !group.properties?.kind}
  {@render list(rare)}
{:else if rare.length > 0}
  <div class:apart={omit && common.some(isBlock)}>
    <Disclosure
      title={omit ? 'More settings' : 'More'}
      note={count > 0 ? `${count} set` : undefined}
      bind:open
    >
      {@render list(rare)}
    </Disclosure>
  </div>
{/if}

<style>
  .apart {
    margin: var(--space-2) calc(-1 * var(--space-3)) 0;
    padding: var(--space-1) var(--space-3) 0;
    border-top: 1px solid var(--border);
  }
</style>
