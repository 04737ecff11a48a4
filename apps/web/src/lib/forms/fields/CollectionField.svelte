<script lang="ts">
  import { randomId } from '@berm/document';
  import { sortedEntries } from '@berm/fields';
  import { blankOf, freeName, labelIn, memberOf } from '@berm/presentation';
  import Copy from '@lucide/svelte/icons/copy';
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { getForm } from '../form.svelte.ts';
  import Block from './Block.svelte';
  import DraftNote from './DraftNote.svelte';
  import { getFieldList } from './field-list-context.ts';
  import { announce, type FieldProps } from './field-props.ts';
  import VariantField from './VariantField.svelte';

  const { field, path }: FieldProps = $props();

  const form = getForm();
  const FieldList = getFieldList();
  const member = $derived(memberOf(field) ?? field);
  const members = $derived(Object.fromEntries(sortedEntries(form.members(path))));

  function add(value: unknown): void {
    // Ids that sort by the time of their making keep the list in the order in which it was built.
    announce(form.set([...path, `${Date.now().toString(36)}${randomId()}`], value));
  }

  function duplicate(id: string, label: string): void {
    const value = form.value([...path, id]) as { name?: string };
    const taken = Object.keys(members).map((each) => labelIn(members, each, member));
    add(value.name === undefined ? value : { ...value, name: freeName(taken, label) });
  }
</script>

<Block title={field.title}>
  {#snippet actions()}
    {#if !form.readonly}
      <button
        class="icon-button"
        aria-label="Add {member.title}"
        title={field.description ?? 'Add'}
        onclick={() => add(blankOf(member))}
      >
        <Plus size={14} />
      </button>
    {/if}
  {/snippet}
  {#each Object.keys(members) as id (id)}
    {@const label = labelIn(members, id, member)}
    <Block title={label}>
      {#snippet actions()}
        {#if !form.readonly}
          <button
            class="icon-button"
            aria-label="Duplicate {label}"
            title="Duplicate"
            onclick={() => duplicate(id, label)}
          >
            <Copy size={14} />
          </button>
          <button
            class="icon-button"
            aria-label="Delete {label}"
            title="Delete"
            onclick={() => announce(form.set([...path, id], undefined))}
          >
            <Trash size={14} />
          </button>
        {/if}
      {/snippet}
      {#if member.oneOf}
        <VariantField field={member} path={[...path, id]} required omit={[]} />
      {:else}
        <FieldList group={member} path={[...path, id]} />
        <DraftNote path={[...path, id]} />
      {/if}
    </Block>
  {/each}
</Block>
