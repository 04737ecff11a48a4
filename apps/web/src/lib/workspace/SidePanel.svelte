<script lang="ts">
  import { getDesk } from '$lib/history/desk.svelte.ts';
  import Inspector from '$lib/inspector/Inspector.svelte';
  import Tabs from '$lib/ui/Tabs.svelte';

  const desk = getDesk();

  const tabs = $derived([
    { id: 'properties', title: 'Properties' },
    { id: 'comments', title: 'Comments', count: desk.threadsOn(() => true).length },
    { id: 'history', title: 'History' },
    { id: 'revisions', title: 'Revisions' },
  ] as const);

  const PANELS = {
    comments: () => import('$lib/review/CommentsPanel.svelte'),
    history: () => import('$lib/history/HistoryPanel.svelte'),
    revisions: () => import('$lib/review/RevisionsPanel.svelte'),
  };
</script>

<div>
  <Tabs label="Side panel" {tabs} bind:value={desk.tab}>
    {#snippet children(shown)}
      {#if shown === 'properties'}
        <Inspector />
      {:else}
        {#await PANELS[shown]() then { default: Panel }}
          <Panel />
        {:catch}
          <p class="muted">This needs the server, which cannot be reached.</p>
        {/await}
      {/if}
    {/snippet}
  </Tabs>
</div>

<style>
  div {
    height: 100%;
  }
  div :global(.tabs .bar) {
    padding-inline: 6px 0;
  }
  div :global(.tabs .bar .tab) {
    gap: 3px;
    height: 40px;
    padding-inline: 6px;
    font-size: var(--text-sm);
  }
  p {
    padding: var(--space-3);
  }
</style>
