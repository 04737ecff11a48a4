<script lang="ts">
  import type { LiveEditor } from '$lib/live/live-editor.svelte.ts';
  import { hasRole } from '@berm/protocol';
  import CloudCheck from '@lucide/svelte/icons/cloud-check';
  import CloudOff from '@lucide/svelte/icons/cloud-off';
  import CloudUpload from '@lucide/svelte/icons/cloud-upload';
  import Eye from '@lucide/svelte/icons/eye';

  const { editor }: { editor: LiveEditor } = $props();

  const STATES = {
    saved: { text: 'Saved', icon: CloudCheck, help: 'The server has confirmed every edit.' },
    saving: { text: 'Saving', icon: CloudUpload, help: 'Waiting for the server to confirm.' },
    offline: {
      text: 'Offline',
      icon: CloudOff,
      help: 'The server cannot be reached. Edits stay in this browser and merge when it is back.',
    },
  };
  const shown = $derived(STATES[editor.saveState]);
</script>

<span
  class={editor.saveState}
  title={shown.help}
  role={editor.isOffline ? 'alert' : undefined}
  data-save-state={editor.saveState}
>
  <shown.icon size={14} />{shown.text}
</span>
{#if !hasRole(editor.role, 'editor')}
  <span title="You are a {editor.role} of this project."><Eye size={14} />View only</span>
{/if}

<style>
  span {
    display: flex;
    flex: none;
    align-items: center;
    gap: 5px;
    min-width: 74px;
    height: 24px;
    padding: 0 var(--space-2);
    border-radius: var(--radius);
    color: var(--text-muted);
    font-size: var(--text-sm);
  }
  .offline {
    background: var(--warn-soft);
    color: var(--warn);
    font-weight: 500;
  }
</style>
