<script lang="ts">
  import { LiveEditor } from '$lib/live/live-editor.svelte.ts';
  import type { CachedProject } from '$lib/live/project-cache.ts';
  import type { Account } from '@berm/protocol';
  import { onDestroy, untrack } from 'svelte';
  import EndingAction from './EndingAction.svelte';
  import { ENDING_TEXTS } from './endings.ts';
  import Workspace from './Workspace.svelte';

  const { account, project }: { account: Account; project: CachedProject } = $props();

  const editor = untrack(() => new LiveEditor(account, project));
  const { connection } = editor;

  onDestroy(() => editor.destroy());
</script>

<svelte:window ononline={() => connection.reconnect()} onoffline={() => connection.reconnect()} />

{#if connection.model.hasContent}
  <Workspace {editor} />
{:else}
  <main>
    {#if connection.ending}
      <p role="alert">{ENDING_TEXTS[connection.ending]}</p>
      <EndingAction ending={connection.ending} />
    {:else}
      <p role="status">
        {editor.isOffline ? 'The server cannot be reached. Trying again…' : 'Opening the project…'}
      </p>
    {/if}
  </main>
{/if}

<style>
  main {
    display: grid;
    height: 100dvh;
    place-content: center;
    justify-items: center;
    gap: var(--space-3);
    color: var(--text-muted);
  }
</style>
