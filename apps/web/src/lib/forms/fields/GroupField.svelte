<script lang="ts">
  import Disclosure from '$lib/ui/Disclosure.svelte';
  import { blankOf, isBareGroup } from '@berm/presentation';
  import Minus from '@lucide/svelte/icons/minus';
  import Plus from '@lucide/svelte/icons/plus';
  import { untrack } from 'svelte';
  import { countSet } from '../count-set.ts';
  import { getForm } from '../form.svelte.ts';
  import Block from './Block.svelte';
  import DraftNote from './DraftNote.svelte';
  import { getFieldList } from './field-list-context.ts';
  import { announce, type FieldProps } from './field-props.ts';

  const { field, path, required }: FieldProps = $props();

  const form = getForm();
  const FieldList = getFieldList();
  const isPresent = $derived(form.effective(path) !== undefined);
  const isOptional = $derived(!required && field.default === undefined);
  const count = $derived(countSet(field, form.value(path)));
  let open = $state(untrack(() => count > 0));
</script>

{#snippet description()}
  {#if field.description}<p>{field.description}</p>{/if}
{/snippet}

{#if field.advanced && (isBareGroup(field) || !isOptional)}
  <Block title={field.title} heading={false}>
    <Disclosure title={field.title} note={count > 0 ? `${count} set` : undefined} bind:open>
      {@render description()}
      <FieldList group={field} {path} />
    </Disclosure>
  </Block>
{:else}
  <Block title={field.title}>
    {#snippet actions()}
      {#if isOptional && !isBareGroup(field) && !form.readonly}
        <button
          class="icon-button"
          aria-label="{isPresent ? 'Remove' : 'Add'} {field.title}"
          title={isPresent ? 'Remove' : (field.description ?? 'Add')}
          onclick={() => announce(form.set(path, isPresent ? undefined : blankOf(field)))}
        >
          {#if isPresent}<Minus size={14} />{:else}<Plus size={14} />{/if}
        </button>
      {:else if !isPresent && !isBareGroup(field)}
        <p>None</p>
      {/if}
    {/snippet}
    {#if isPresent || isBareGroup(field)}
      {@render description()}
      <FieldList group={field} {path} />
      <DraftNote {path} />
    {/if}
  </Block>
{/if}

<style>
  p {
    padding-bottom: 2px;
    color: var(--text-muted);
    font-size: var(--text-sm);
    font-weight: 400;
  }
</style>
