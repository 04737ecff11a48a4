<script lang="ts">
  import { getDesk } from '$lib/history/desk.svelte.ts';
  import type { Snippet } from 'svelte';

  interface Props {
    id: string;
    label: string;
    onopen: () => void;
    badge?: Snippet;
    actions?: Snippet;
    children: Snippet;
  }

  /** A thread or a revision in the side panel. It comes into view when the desk's focus is on it. */
  const { id, label, onopen, badge, actions, children }: Props = $props();

  const desk = getDesk();
  const isFocused = $derived(desk.focus === id);
  let card = $state<HTMLElement>();

  $effect(() => {
    if (isFocused) card?.scrollIntoView({ block: 'nearest' });
  });
</script>

<article bind:this={card} aria-label={label} class:focused={isFocused}>
  <div class="head">
    <h3><button onclick={onopen}>{label}</button></h3>
    {@render badge?.()}
  </div>
  {@render children()}
  <div class="actions">{@render actions?.()}</div>
</article>

<style>
  article {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-2);
    padding: var(--space-3);
    border-top: 1px solid var(--border);
  }
  .focused {
    box-shadow: inset 2px 0 var(--accent);
  }
  .head {
    display: flex;
    align-items: baseline;
    justify-content: space-between;
    gap: var(--space-2);
  }
  h3 button {
    text-align: left;
    overflow-wrap: anywhere;
  }
  h3 button:hover {
    color: var(--accent);
  }
  .actions {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-1) var(--space-3);
  }
  .actions:not(:has(*)) {
    display: none;
  }
</style>
