<script lang="ts">
  import type { Sheet } from '../sheet.svelte.ts';

  const { sheet }: { sheet: Sheet } = $props();

  const editor = $derived(sheet.editor);
  const leader = $derived(editor.peers.find(({ clientId }) => clientId === editor.following));
  const dragger = $derived(editor.presence.visitors.find(({ drag }) => drag)?.user.name);
  const preview = $derived.by(() => {
    if (editor.drag) return 'Preview of your drag';
    if (dragger && editor.shown !== editor.project) return `Preview of ${dragger}’s drag`;
    return editor.isOffline && sheet.run?.preview ? 'Solved in this browser' : undefined;
  });
</script>

{#if leader}
  <div class="frame" style:border-color={leader.colour}></div>
  <button
    class="note following"
    style:background={leader.colour}
    onclick={() => (editor.following = undefined)}
  >
    Following {leader.name} · Stop
  </button>
{/if}
{#if preview}
  <p class="note" class:second={leader}>{preview}</p>
{/if}

<style>
  .frame {
    position: absolute;
    inset: 0;
    border: 2px solid;
    pointer-events: none;
  }
  .note {
    position: absolute;
    top: var(--space-2);
    right: var(--space-2);
    padding: 4px 10px;
    border-radius: var(--radius);
    background: var(--accent-soft);
    color: var(--accent);
    font-size: var(--text-sm);
    font-weight: 500;
  }
  .following {
    color: white;
  }
  .second {
    top: 40px;
  }
</style>
