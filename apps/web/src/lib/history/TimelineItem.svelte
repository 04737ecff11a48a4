<script lang="ts">
  import Byline from '$lib/ui/Byline.svelte';
  import type { TimelineEntry } from '@berm/protocol';
  import Eye from '@lucide/svelte/icons/eye';
  import GitCompare from '@lucide/svelte/icons/git-compare';
  import ChangeList from './ChangeList.svelte';
  import { describeEvent } from './describe-event.ts';
  import type { Effect } from './describe-headline.ts';
  import { getDesk } from './desk.svelte.ts';
  import EffectList from './EffectList.svelte';

  const { entry, effects }: { entry: TimelineEntry; effects: readonly Effect[] } = $props();

  const desk = getDesk();
  const { past, connection } = desk.editor;
  const { firstSeq, seq, changes } = $derived(entry);
  const isShown = $derived(
    past.wanted !== undefined && past.wanted.seq >= firstSeq && past.wanted.seq <= seq,
  );
  const sentence = $derived(
    describeEvent(entry) || (changes.length === 0 ? 'Edits that left the model as it was' : ''),
  );
</script>

<li aria-current={isShown || undefined}>
  <div class="head">
    <Byline stamp={entry} />
    {#if changes.length > 0}
      <button
        class="icon-button"
        aria-label="Compare before and after"
        title="Compare before and after"
        onclick={() => desk.compareAround(firstSeq, seq)}
      >
        <GitCompare size={14} />
      </button>
    {/if}
    <button
      class="icon-button"
      aria-label="See the model at event {seq}"
      title="See the model at event {seq}"
      onclick={() => past.show({ seq })}
    >
      <Eye size={14} />
    </button>
  </div>
  {#if sentence}<p class="sentence" class:muted={changes.length === 0}>{sentence}</p>{/if}
  <ChangeList file={connection.model.file} {changes} most={3} />
  {#if entry.isAbridged}<p class="muted">There were more changes. Compare to see them all.</p>{/if}
  <EffectList file={connection.model.file} {effects} />
</li>

<style>
  li {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 2px;
    padding: var(--space-1) var(--space-3) var(--space-2);
    border-top: 1px solid var(--border);
    font-size: var(--text-sm);
  }
  li[aria-current] {
    background: var(--accent-soft);
  }
  .head {
    display: flex;
    align-items: center;
    margin-right: -6px;
  }
  .head > :global(:first-child) {
    flex: 1;
  }
  .sentence {
    display: -webkit-box;
    overflow: hidden;
    overflow-wrap: anywhere;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 3;
    line-clamp: 3;
  }
</style>
