<script lang="ts">
  import Block from '$lib/forms/fields/Block.svelte';
  import { getEditor } from '$lib/live/editor.ts';
  import { addPartItems } from '$lib/outline/add-items.ts';
  import { PART_ICONS, partsOf } from '$lib/outline/parts.ts';
  import Menu from '$lib/ui/Menu.svelte';
  import type { Path } from '@berm/fields';
  import Plus from '@lucide/svelte/icons/plus';

  const { path }: { path: Path } = $props();

  const editor = getEditor();
</script>

<Block title="Parts">
  {#snippet actions()}
    {#if editor.canEdit}
      <Menu label="Add a part" items={() => addPartItems(editor, path)}><Plus size={14} /></Menu>
    {/if}
  {/snippet}
  {#each partsOf(editor.file, path) as { key, title, entities } (key)}
    {@const PartIcon = PART_ICONS[key]}
    <button onclick={() => editor.select(entities[0]!.path)}>
      <PartIcon size={14} />
      <span>{title}</span>
      {entities.length}
    </button>
  {:else}
    <p class="muted">Draw a region, or add one here and type its corners.</p>
  {/each}
</Block>

<style>
  button {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    width: calc(100% + var(--space-2));
    height: var(--control);
    margin-left: calc(-1 * var(--space-2));
    padding: 0 10px 0 var(--space-2);
    border-radius: var(--radius);
    color: var(--text-muted);
    text-align: left;
  }
  button:hover {
    background: var(--hover);
  }
  span {
    flex: 1;
    color: var(--text);
  }
</style>
