<script lang="ts">
  import type { Peer } from '$lib/live/editor.ts';
  import type { LiveEditor } from '$lib/live/live-editor.svelte.ts';
  import Menu from '$lib/ui/Menu.svelte';

  const MOST_SHOWN = 5;

  const { editor }: { editor: LiveEditor } = $props();

  function initialsOf(name: string): string {
    const words = name.trim().split(/\s+/);
    return [words[0], words.length > 1 ? words.at(-1) : '']
      .map((word = '') => [...word][0] ?? '')
      .join('')
      .toUpperCase();
  }

  function actionOf({ name, userId }: Peer): string {
    return userId === editor.me.id ? 'Follow your other window' : `Follow ${name}`;
  }

  function toggle({ clientId }: Peer): void {
    editor.following = editor.following === clientId ? undefined : clientId;
  }
</script>

{#if editor.peers.length > 0}
  <div class="people" role="group" aria-label="People here">
    {#each editor.peers.slice(0, MOST_SHOWN) as peer (peer.clientId)}
      <button
        class="person"
        style:--colour={peer.colour}
        aria-label={actionOf(peer)}
        aria-pressed={editor.following === peer.clientId}
        title={actionOf(peer)}
        onclick={() => toggle(peer)}
      >
        {initialsOf(peer.name)}
      </button>
    {/each}
    {#if editor.peers.length > MOST_SHOWN}
      <Menu
        label="More people"
        items={() =>
          editor.peers.slice(MOST_SHOWN).map((peer) => ({ label: actionOf(peer), run: () => toggle(peer) }))}
      >
        +{editor.peers.length - MOST_SHOWN}
      </Menu>
    {/if}
  </div>
{/if}

<style>
  .people {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    margin-right: 6px;
    padding-right: 10px;
    border-right: 1px solid var(--border);
  }
  .person {
    flex: none;
    width: 26px;
    height: 26px;
    border-radius: 50%;
    background: var(--colour);
    color: white;
    font-size: var(--text-xs);
    font-weight: 600;
    outline-offset: 1px;
  }
  .person[aria-pressed='true'] {
    outline: 2px solid var(--colour);
  }
</style>
