<script lang="ts">
  import { goto } from '$app/navigation';
  import { resolve } from '$app/paths';
  import { Attempt } from '$lib/api/attempt.svelte.ts';
  import Alert from '$lib/ui/Alert.svelte';
  import Byline from '$lib/ui/Byline.svelte';
  import Dialog from '$lib/ui/Dialog.svelte';
  import type { InboxItem } from '@berm/protocol';
  import { inbox, markRead } from './inbox.svelte.ts';

  const { onclose }: { onclose: () => void } = $props();

  const attempt = new Attempt();
  const fault = $derived(attempt.fault ?? inbox.fault);
  void inbox.refresh();

  function titleOf({ kind, verdict }: InboxItem): string {
    if (kind === 'review-decision')
      return verdict === 'approved' ? 'Approved a revision' : 'Asked for changes';
    return kind === 'mention' ? 'Mentioned you' : 'Asked for your review';
  }

  async function open(item: InboxItem): Promise<void> {
    await markRead(item);
    onclose();
    const query = `${item.kind === 'mention' ? 'thread' : 'revision'}=${encodeURIComponent(item.subjectId)}`;
    await goto(resolve(`/projects/${item.projectId}?${query}` as '/'));
  }
</script>

<Dialog bind:open={() => true, onclose} title="Inbox">
  {#if fault}<Alert>{fault}</Alert>{/if}
  {#each inbox.value?.items ?? [] as item (`${item.projectId} ${item.seq}`)}
    <button class="item" class:unread={!item.isRead} onclick={() => attempt.runOnce(() => open(item))}>
      <Byline stamp={item} />
      <span>
        {titleOf(item)} in {item.projectTitle}{#if !item.isRead}<span class="visually-hidden">
            , unread
          </span>{/if}
      </span>
      <span class="muted">{item.text}</span>
    </button>
  {:else}
    <p class="muted">Mentions of you, and reviews that you ask for or are asked for, appear here.</p>
  {/each}
  {#snippet footer()}
    <button class="button" disabled={!inbox.value?.unread} onclick={() => attempt.runOnce(() => markRead())}>
      Mark all as read
    </button>
  {/snippet}
</Dialog>

<style>
  .item {
    position: relative;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    width: 100%;
    padding: var(--space-2) var(--space-2) var(--space-2) 20px;
    border-radius: var(--radius);
    text-align: left;
    overflow-wrap: anywhere;
  }
  .item:hover {
    background: var(--hover);
  }
  .unread::before {
    position: absolute;
    top: 14px;
    left: 7px;
    width: 6px;
    height: 6px;
    border-radius: 50%;
    background: var(--accent);
    content: '';
  }
</style>
