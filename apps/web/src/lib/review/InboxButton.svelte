<script lang="ts">
  import Bell from '@lucide/svelte/icons/bell';
  import { io } from 'socket.io-client';
  import { onMount } from 'svelte';
  import { inbox } from './inbox.svelte.ts';

  /** On a page with no socket of its own, it `listens` by one. */
  const { listens = false }: { listens?: boolean } = $props();

  let isOpen = $state(false);
  const unread = $derived(inbox.value?.unread ?? 0);

  onMount(() => {
    if (!listens) return undefined;
    const refresh = (): void => void inbox.refresh();
    const socket = io({ transports: ['websocket'], forceNew: true })
      .on('connect', refresh)
      .on('inbox', refresh);
    return () => void socket.close();
  });
</script>

<button
  class="icon-button"
  aria-label={unread > 0 ? `Inbox, ${unread} unread` : 'Inbox'}
  title="Inbox"
  onclick={() => (isOpen = true)}
>
  <Bell size={16} />
  {#if unread > 0}<span aria-hidden="true">{unread > 9 ? '9+' : unread}</span>{/if}
</button>

{#if isOpen}
  {#await import('./InboxDialog.svelte') then { default: InboxDialog }}
    <InboxDialog onclose={() => (isOpen = false)} />
  {/await}
{/if}

<style>
  button {
    position: relative;
  }
  span {
    position: absolute;
    top: 0;
    right: -1px;
    min-width: 14px;
    padding: 0 3px;
    border-radius: 7px;
    background: var(--accent);
    color: var(--on-accent);
    font-size: 10px;
    line-height: 14px;
  }
</style>
