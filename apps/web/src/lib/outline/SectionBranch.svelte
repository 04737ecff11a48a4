<script lang="ts">
  import { getEditor } from '$lib/live/editor.ts';
  import Disclosure from '$lib/ui/Disclosure.svelte';
  import Menu from '$lib/ui/Menu.svelte';
  import type { Entity } from '@berm/presentation';
  import { isWithin } from '@berm/project';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import Plus from '@lucide/svelte/icons/plus';
  import { addPartItems } from './add-items.ts';
  import OutlineRow from './OutlineRow.svelte';
  import { PART_ICONS, type PartGroup, partsOf } from './parts.ts';

  /** More parts of one kind than this are folded, so that a row of nails does not bury the analyses. */
  const MOST_UNFOLDED = 8;

  const { section }: { section: Entity } = $props();

  const editor = getEditor();
  const isActive = $derived(editor.sectionId === section.id);
  // Follows the drawing, until someone opens or closes it themselves.
  let open = $derived(isActive);
  const unfolded = $state<Record<string, boolean>>({});

  $effect(() => {
    if (editor.selection.length < 3 || !isWithin(editor.selection, section.path)) return;
    open = true;
    unfolded[String(editor.selection[2])] = true;
  });
</script>

{#snippet rows({ key, entities }: PartGroup)}
  {#each entities as { id, path, label } (id)}
    <OutlineRow {path} {label} icon={PART_ICONS[key]} depth={1} />
  {/each}
{/snippet}

<OutlineRow path={section.path} label={section.label} active={isActive}>
  {#snippet before()}
    <button
      class="fold"
      aria-label="Parts of {section.label}"
      aria-expanded={open}
      onclick={() => (open = !open)}
    >
      <ChevronRight size={12} />
    </button>
  {/snippet}
  {#snippet after()}
    <Menu
      label="Add to {section.label}"
      align="start"
      side="right"
      items={() => addPartItems(editor, section.path)}
    >
      <Plus size={14} />
    </Menu>
  {/snippet}
</OutlineRow>
{#if open}
  {#each partsOf(editor.file, section.path) as group (group.key)}
    {#if group.entities.length > MOST_UNFOLDED}
      <div class="many">
        <Disclosure
          title="{group.title} ({group.entities.length})"
          bind:open={() => unfolded[group.key] ?? false, (value) => (unfolded[group.key] = value)}
        >
          <div class="inside">{@render rows(group)}</div>
        </Disclosure>
      </div>
    {:else}
      {@render rows(group)}
    {/if}
  {/each}
{/if}

<style>
  .fold {
    z-index: 1;
    display: grid;
    place-items: center;
    width: 24px;
    height: 100%;
    margin-right: -6px;
    padding-left: 4px;
    border-radius: var(--radius);
    color: var(--text-muted);
  }
  .fold[aria-expanded='true'] :global(svg) {
    rotate: 90deg;
  }
  .many {
    padding-left: 26px;
  }
  .inside {
    margin-left: -12px;
  }
</style>
