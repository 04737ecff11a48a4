<script lang="ts" generics="Item extends { readonly id: string; readonly title: string }">
  import type { Snippet } from 'svelte';

  interface Props {
    label: string;
    items: readonly Item[];
    /** Kept by the owner, so that the choice outlasts a result that lacks the item. */
    chosenId: string | undefined;
    empty: string;
    /** With one item there is no list, and the item has the whole width. */
    hidesLoneTitle?: boolean;
    children: Snippet<[Item]>;
  }

  let { label, items, chosenId = $bindable(), empty, hidesLoneTitle, children }: Props = $props();

  const chosen = $derived(items.find(({ id }) => id === chosenId) ?? items[0]);
</script>

{#if chosen}
  <div class="picker" class:lone={hidesLoneTitle && items.length === 1}>
    <div class="list" role="group" aria-label={label}>
      {#each items as { id, title } (id)}
        <button aria-pressed={id === chosen.id} onclick={() => (chosenId = id)}>{title}</button>
      {/each}
    </div>
    <div class="chosen">
      {#key chosen.id}{@render children(chosen)}{/key}
    </div>
  </div>
{:else}
  <p class="muted">{empty}</p>
{/if}

<style>
  .picker {
    display: grid;
    grid-template: minmax(0, 1fr) / min(184px, 28%) minmax(0, 1fr);
    height: 100%;
  }
  .lone {
    grid-template-columns: minmax(0, 1fr);
  }
  .lone > .list {
    display: none;
  }
  .list {
    padding: var(--space-1);
    overflow-y: auto;
    border-right: 1px solid var(--border);
  }
  button {
    display: block;
    width: 100%;
    min-height: calc(var(--control) - 2px);
    padding: 3px var(--space-2);
    border-radius: var(--radius);
    font-size: var(--text-sm);
    font-variant-numeric: normal;
    line-height: 1.25;
    text-align: left;
  }
  button:hover {
    background: var(--hover);
  }
  button[aria-pressed='true'] {
    background: var(--accent-soft);
  }
  p {
    padding: var(--space-3);
  }
</style>
