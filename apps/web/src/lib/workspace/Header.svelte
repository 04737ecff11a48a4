<script lang="ts">
  import { resolve } from '$app/paths';
  import AccountMenu from '$lib/account/AccountMenu.svelte';
  import ImportButton from '$lib/exchange/ImportButton.svelte';
  import { getDesk } from '$lib/history/desk.svelte.ts';
  import type { LiveEditor } from '$lib/live/live-editor.svelte.ts';
  import OptionMenu from '$lib/options/OptionMenu.svelte';
  import ApprovalMark from '$lib/review/ApprovalMark.svelte';
  import InboxButton from '$lib/review/InboxButton.svelte';
  import { labelOf } from '@berm/presentation';
  import Download from '@lucide/svelte/icons/download';
  import Keyboard from '@lucide/svelte/icons/keyboard';
  import PanelLeft from '@lucide/svelte/icons/panel-left';
  import PanelRight from '@lucide/svelte/icons/panel-right';
  import Redo from '@lucide/svelte/icons/redo-2';
  import Undo from '@lucide/svelte/icons/undo-2';
  import ChecksSummary from './ChecksSummary.svelte';
  import { downloadProject } from './download-project.ts';
  import type { Panels } from './panels.svelte.ts';
  import People from './People.svelte';
  import SavedState from './SavedState.svelte';

  const { editor, panels, onshortcuts }: { editor: LiveEditor; panels: Panels; onshortcuts: () => void } =
    $props();

  const desk = getDesk();
  let isSharing = $state(false);
  let hasShared = $state(false);
</script>

<header>
  <a class="home" href={resolve('/')} aria-label="All projects" title="All projects">
    <img src="/favicon.svg" alt="" width="22" height="22" />
  </a>
  <h1>
    <button title="Project settings" onclick={() => editor.select([])}>{labelOf(editor.file, [])}</button>
  </h1>
  <OptionMenu />
  <SavedState {editor} />
  <ChecksSummary {editor} />
  <ApprovalMark />

  <div class="gap"></div>
  <People {editor} />
  {#if editor.canEdit}
    <button
      class="icon-button"
      aria-label="Undo"
      title="Undo my last edit (Ctrl+Z)"
      disabled={!editor.canUndo}
      onclick={() => editor.undo()}
    >
      <Undo size={16} />
    </button>
    <button
      class="icon-button"
      aria-label="Redo"
      title="Redo (Ctrl+Shift+Z)"
      disabled={!editor.canRedo}
      onclick={() => editor.redo()}
    >
      <Redo size={16} />
    </button>
  {/if}
  <button
    class="icon-button"
    aria-label="Outline panel"
    title="Show or hide the outline"
    aria-expanded={panels.outline}
    onclick={() => panels.set({ outline: !panels.outline })}
  >
    <PanelLeft size={16} />
  </button>
  <button
    class="icon-button"
    aria-label="Properties panel"
    title="Show or hide the properties"
    aria-expanded={panels.inspector}
    onclick={() => panels.set({ inspector: !panels.inspector })}
  >
    <PanelRight size={16} />
  </button>
  <button
    class="icon-button keys"
    aria-label="Keyboard shortcuts"
    title="Keyboard shortcuts (?)"
    onclick={onshortcuts}
  >
    <Keyboard size={16} />
  </button>
  {#if editor.canEdit}<ImportButton />{/if}
  <button
    class="icon-button"
    aria-label="Download the project file"
    title="Download the project file"
    onclick={() => downloadProject(editor)}
  >
    <Download size={16} />
  </button>
  <InboxButton />
  <button class="button report" onclick={() => (desk.dialog = { kind: 'report' })}>Report</button>
  <button class="button primary share" onclick={() => (isSharing = hasShared = true)}>Share</button>
  <AccountMenu />
</header>

{#if hasShared}
  {#await import('$lib/members/ShareDialog.svelte') then { default: ShareDialog }}
    <ShareDialog bind:open={isSharing} />
  {/await}
{/if}

<style>
  header {
    display: flex;
    flex: none;
    align-items: center;
    gap: 2px;
    height: 46px;
    padding: 0 var(--space-3);
    border-bottom: 1px solid var(--border);
    background: var(--surface);
  }
  .home {
    display: flex;
    border-radius: var(--radius);
  }
  h1 {
    min-width: 60px;
    margin-left: var(--space-1);
    font-size: var(--text-md);
    letter-spacing: 0;
  }
  h1 button {
    display: block;
    max-width: 100%;
    height: var(--control);
    padding: 0 var(--space-2);
    overflow: hidden;
    border-radius: var(--radius);
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  h1 button:hover {
    background: var(--hover);
  }
  .gap {
    flex: 1;
  }
  .report {
    margin-left: 6px;
  }
  .share {
    margin-inline: 6px;
  }
  @media (pointer: coarse) or (width < 960px) {
    .keys {
      display: none;
    }
  }
</style>
