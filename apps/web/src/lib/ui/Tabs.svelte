<script lang="ts" generics="Id extends string">
  import { Tabs } from 'bits-ui';
  import type { Snippet } from 'svelte';

  interface Props {
    label: string;
    tabs: readonly {
      readonly id: Id;
      readonly title: string;
      readonly count?: number;
      readonly alarm?: boolean;
    }[];
    value: Id;
    /** Shown at the far end of the row of tabs. */
    aside?: Snippet;
    children: Snippet<[Id]>;
  }

  let { label, tabs, value = $bindable(), aside, children }: Props = $props();
</script>

<Tabs.Root bind:value={() => value, (id) => (value = id as Id)}>
  {#snippet child({ props })}
    <div {...props} class="tabs">
      <div class="bar">
        <Tabs.List aria-label={label} class="tab-list">
          {#each tabs as tab (tab.id)}
            <Tabs.Trigger value={tab.id} class="tab">
              {tab.title}
              {#if tab.count}<span class="count" class:alarm={tab.alarm}>{tab.count}</span>{/if}
            </Tabs.Trigger>
          {/each}
        </Tabs.List>
        {@render aside?.()}
      </div>
      {#each tabs as tab (tab.id)}
        <Tabs.Content value={tab.id} class="tab-panel">
          {#if tab.id === value}{@render children(tab.id)}{/if}
        </Tabs.Content>
      {/each}
    </div>
  {/snippet}
</Tabs.Root>

<style>
  .tabs {
    container-type: inline-size;
    display: flex;
    flex-direction: column;
    height: 100%;
  }
  .bar {
    display: flex;
    flex: none;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-3);
    padding: 0 var(--space-3) 0 var(--space-1);
    border-bottom: 1px solid var(--border);
  }
  .bar :global(.tab-list) {
    display: flex;
    flex: none;
  }
  .bar :global(.tab) {
    display: flex;
    align-items: center;
    gap: 6px;
    height: calc(var(--control) + 8px);
    padding: 0 var(--space-2);
    color: var(--text-muted);
    font-weight: 500;
  }
  .bar :global(.tab:hover) {
    color: var(--text);
  }
  .bar :global(.tab[data-state='active']) {
    box-shadow: inset 0 -2px var(--accent);
    color: var(--text);
  }
  .count {
    min-width: 18px;
    padding: 0 5px;
    border-radius: 9px;
    background: var(--warn-soft);
    color: var(--warn);
    font-size: var(--text-xs);
  }
  .alarm {
    background: var(--fail-soft);
    color: var(--fail);
  }
  .tabs > :global(.tab-panel) {
    position: relative;
    flex: 1;
    min-height: 0;
    overflow: auto;
  }
</style>
