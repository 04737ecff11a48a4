<script lang="ts">
  import { resolve } from '$app/paths';
  import { type EventFilter, historyApi } from '$lib/api/history-api.ts';
  import { Paged } from '$lib/api/paged.svelte.ts';
  import { Remote } from '$lib/api/remote.svelte.ts';
  import Alert from '$lib/ui/Alert.svelte';
  import type { StateHeadlines } from '@berm/protocol';
  import { untrack } from 'svelte';
  import { SvelteMap } from 'svelte/reactivity';
  import { effectsOf } from './describe-headline.ts';
  import { getDesk } from './desk.svelte.ts';
  import Filters from './Filters.svelte';
  import TimelineItem from './TimelineItem.svelte';
  import Trend from './Trend.svelte';

  const ENTRIES_PER_PAGE = 25;

  const { editor } = getDesk();
  const { projectId, record } = editor;
  let filter = $state.raw<EventFilter>({});

  const states = new SvelteMap<number, StateHeadlines['analyses']>();
  const authors = new Remote(() => historyApi.authors(projectId));
  const timeline = new Paged(async (before) => {
    const { entries, next } = await historyApi.timeline(projectId, filter, ENTRIES_PER_PAGE, before);
    const bounds = entries.flatMap(({ firstSeq, seq, changes }) =>
      changes.length > 0 ? [firstSeq - 1, seq] : [],
    );
    void readEffects([...new Set(bounds)].filter((seq) => !states.has(seq)));
    return { items: entries, next };
  });

  $effect(() => {
    void [record.version, filter];
    untrack(() => void Promise.all([timeline.refresh(), authors.refresh()]));
  });

  /** They may have to be solved, so the entries do not wait for them. One that fails is asked for at the next refresh. */
  async function readEffects(seqs: readonly number[]): Promise<void> {
    const found = seqs.length > 0 ? await historyApi.headlines(projectId, seqs).catch(() => []) : [];
    for (const { seq, analyses } of found) states.set(seq, analyses);
  }
</script>

<div class="top">
  <Trend />
  <Filters
    file={editor.connection.model.file}
    authors={authors.value ?? []}
    onchange={(chosen) => (filter = chosen)}
  />
  {#if timeline.fault}<Alert>{timeline.fault}</Alert>{/if}
</div>
<ol aria-label="Timeline">
  {#each timeline.items as entry (entry.firstSeq)}
    {@const [before, after] = [states.get(entry.firstSeq - 1), states.get(entry.seq)]}
    <TimelineItem {entry} effects={before && after ? effectsOf(before, after) : []} />
  {/each}
</ol>
<div class="foot">
  {#if timeline.hasMore}
    <button class="link" onclick={() => timeline.more()}>Show earlier</button>
  {:else if timeline.value && timeline.items.length === 0}
    <span class="muted">Nothing matches.</span>
  {/if}
  <a class="link" href={resolve('/projects/[id]/audit', { id: projectId })}>Audit log</a>
</div>

<style>
  .top {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-3);
    padding: var(--space-3);
  }
  ol {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  .foot {
    display: flex;
    padding: var(--space-3);
    border-top: 1px solid var(--border);
  }
  a {
    margin-left: auto;
  }
</style>
