<script lang="ts">
  import { messageOf } from '$lib/api/request.ts';
  import { getDesk } from '$lib/history/desk.svelte.ts';
  import Alert from '$lib/ui/Alert.svelte';
  import type { Snippet } from 'svelte';
  import ChecksSideBySide from './ChecksSideBySide.svelte';
  import SectionsOverlaid from './SectionsOverlaid.svelte';
  import { type ComparedState, readState, type StateChoice } from './state-choice.ts';

  type Pair = readonly [ComparedState, ComparedState];

  interface Props {
    from: StateChoice;
    to: StateChoice;
    names: readonly [string, string];
    /** What is shown of the fields that differ. */
    children: Snippet<[Pair]>;
  }

  const { from, to, names, children }: Props = $props();

  const { record } = getDesk().editor;
  let pair = $state.raw<Pair>();
  let fault = $state<string>();

  $effect(() => {
    const superseded = new AbortController();
    if (from.seq === undefined || to.seq === undefined) void record.version;
    read(from, to, superseded.signal).catch((failure: unknown) => {
      if (!superseded.signal.aborted) [pair, fault] = [undefined, messageOf(failure)];
    });
    return () => superseded.abort();
  });

  /** The models are shown at once, and results that have to be solved follow. */
  async function read(first: StateChoice, second: StateChoice, signal: AbortSignal): Promise<void> {
    for (const wait of [false, true]) {
      const states = await Promise.all([readState(first, wait, signal), readState(second, wait, signal)]);
      signal.throwIfAborted();
      [pair, fault] = [states, undefined];
    }
  }
</script>

{#if fault}
  <Alert>{fault}</Alert>
{:else if pair}
  <div class="comparison">
    <div class="drawing"><SectionsOverlaid {pair} {names} /></div>
    <div>{@render children(pair)}</div>
    <ChecksSideBySide {pair} {names} />
  </div>
{:else}
  <p class="muted waiting" role="status">Reading both states…</p>
{/if}

<style>
  .comparison {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    align-items: start;
    gap: var(--space-4) var(--space-5);
  }
  .drawing {
    grid-column: 1 / -1;
  }
  .waiting {
    height: 380px;
  }
  @media (width < 760px) {
    .comparison {
      grid-template-columns: minmax(0, 1fr);
    }
  }
</style>
