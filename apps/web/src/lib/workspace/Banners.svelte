<script lang="ts">
  import type { LiveEditor } from '$lib/live/live-editor.svelte.ts';
  import Banner from './Banner.svelte';
  import EndingAction from './EndingAction.svelte';
  import { ENDING_TEXTS } from './endings.ts';
  import RefusalBanner from './RefusalBanner.svelte';

  const { editor }: { editor: LiveEditor } = $props();

  const ending = $derived(editor.connection.ending);
</script>

{#if ending}
  <Banner>
    {ENDING_TEXTS[ending]}
    {#snippet actions()}<EndingAction {ending} />{/snippet}
  </Banner>
{/if}
{#if editor.past.wanted}
  {#await import('$lib/history/PastBar.svelte') then { default: PastBar }}<PastBar />{/await}
{:else if editor.record.summary?.archived}
  {#await import('./ArchivedBanner.svelte') then { default: ArchivedBanner }}<ArchivedBanner
      {editor}
    />{/await}
{/if}
{#each editor.refusals as refusal (refusal.id)}
  <RefusalBanner {editor} {refusal} />
{/each}
