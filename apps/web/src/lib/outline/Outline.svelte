<script lang="ts">
  import { getEditor } from '$lib/live/editor.ts';
  import type { Icon } from '$lib/ui/menu-item.ts';
  import Menu from '$lib/ui/Menu.svelte';
  import { entitiesAt, fieldAt } from '@berm/presentation';
  import Anchor from '@lucide/svelte/icons/anchor';
  import Grid from '@lucide/svelte/icons/grid-2x2';
  import Import from '@lucide/svelte/icons/import';
  import Paperclip from '@lucide/svelte/icons/paperclip';
  import Plus from '@lucide/svelte/icons/plus';
  import Settings from '@lucide/svelte/icons/settings-2';
  import Weight from '@lucide/svelte/icons/weight';
  import { addActions, addAnalysisItems } from './add-items.ts';
  import AnalysisRow from './AnalysisRow.svelte';
  import CopyMaterialsDialog from './CopyMaterialsDialog.svelte';
  import OutlineRow from './OutlineRow.svelte';
  import { COLLECTIONS } from './parts.ts';
  import SectionBranch from './SectionBranch.svelte';

  const ICONS: Partial<Record<string, Icon>> = {
    loadCases: Weight,
    products: Grid,
    supportTypes: Anchor,
    attachments: Paperclip,
  };
  const ALWAYS_LISTED: readonly string[] = ['sections', 'materials', 'analyses'];

  const editor = getEditor();
  let isCopying = $state(false);

  function moveFocus(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
    const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    const rows = [...event.currentTarget.querySelectorAll<HTMLElement>('[data-outline-row]')];
    const index = rows.indexOf(event.target as HTMLElement);
    if (!step || index < 0) return;
    event.preventDefault();
    rows[index + step]?.focus();
  }
</script>

<!-- svelte-ignore a11y_no_static_element_interactions -->
<div class="outline" onkeydown={moveFocus}>
  <OutlineRow path={[]} label="Project and design code" icon={Settings} />
  {#each COLLECTIONS as key (key)}
    {@const title = fieldAt(editor.file, [key])?.title}
    {@const entities = entitiesAt(editor.file, [key])}
    {@const actions = editor.canEdit && key !== 'attachments' ? addActions(editor, [key]) : []}
    {#if entities.length > 0 || actions.length > 0 || ALWAYS_LISTED.includes(key)}
      <div class="group" role="group" aria-label={title}>
        <div class="head">
          <h2>{title}</h2>
          {#if key === 'materials' && editor.canEdit}
            <button
              class="icon-button"
              aria-label="Copy materials from another project"
              title="Copy from another project"
              onclick={() => (isCopying = true)}
            >
              <Import size={14} />
            </button>
          {/if}
          {#if actions.length > 1}
            <Menu
              label="Add to {title}"
              align="start"
              side="right"
              items={key === 'analyses' ? () => addAnalysisItems(editor) : actions}
            >
              <Plus size={14} />
            </Menu>
          {:else if actions[0]}
            <button
              class="icon-button"
              aria-label="Add to {title}"
              title={actions[0].disabled ? 'Add a section first' : `Add: ${actions[0].label}`}
              disabled={actions[0].disabled}
              onclick={actions[0].run}
            >
              <Plus size={14} />
            </button>
          {/if}
        </div>
        {#each entities as entity (entity.id)}
          {#if key === 'sections'}
            <SectionBranch section={entity} />
          {:else if key === 'analyses'}
            <AnalysisRow analysis={entity} />
          {:else}
            <OutlineRow path={entity.path} label={entity.label} icon={ICONS[key]} />
          {/if}
        {/each}
      </div>
    {/if}
  {/each}
</div>

{#if isCopying}<CopyMaterialsDialog onclose={() => (isCopying = false)} />{/if}

<style>
  .outline {
    position: relative;
    height: 100%;
    padding: var(--space-1) 6px var(--space-4);
    overflow-y: auto;
  }
  .group {
    margin: var(--space-1) -6px 0;
    padding: var(--space-1) 6px 0;
    border-top: 1px solid var(--border);
  }
  .head {
    display: flex;
    align-items: center;
    height: var(--control);
    padding-left: var(--space-2);
  }
  .head :global(.icon-button) {
    width: calc(var(--control) - 4px);
  }
  h2 {
    flex: 1;
    color: var(--text-muted);
    font-size: var(--text-sm);
  }
</style>
