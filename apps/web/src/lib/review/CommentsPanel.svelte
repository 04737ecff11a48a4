<script lang="ts">
  import { historyApi, type NewComment } from '$lib/api/history-api.ts';
  import { getDesk } from '$lib/history/desk.svelte.ts';
  import Disclosure from '$lib/ui/Disclosure.svelte';
  import type { Anchor } from '@berm/project';
  import MapPin from '@lucide/svelte/icons/map-pin';
  import Composer from './Composer.svelte';
  import { describeAnchor, placeOfAnchor } from './describe-anchor.ts';
  import PanelTop from './PanelTop.svelte';
  import ReviewCard from './ReviewCard.svelte';
  import ThreadCard from './ThreadCard.svelte';

  const desk = getDesk();
  const { editor } = desk;
  const open = $derived(editor.record.threads.filter(({ resolved }) => !resolved));
  const resolved = $derived(editor.record.threads.filter((thread) => thread.resolved));
  let showsResolved = $state(false);

  const help = $derived.by(() => {
    if (desk.isPinning) return 'Click the place on the drawing.';
    if (open.length > 0 || desk.draft) return undefined;
    return editor.may('reviewer')
      ? 'No open comments. One can also be pinned to any field or check.'
      : 'No open comments.';
  });

  $effect(() => {
    if (resolved.some(({ id }) => id === desk.focus)) showsResolved = true;
  });
  $effect(() => () => (desk.isPinning = false));

  async function start(anchor: Anchor, comment: NewComment): Promise<void> {
    desk.focus = (await historyApi.startThread(editor.projectId, anchor, comment, editor.pastSeq)).id;
  }
</script>

<PanelTop {help}>
  {#if editor.may('reviewer')}
    <button
      class="button"
      aria-pressed={desk.isPinning}
      disabled={editor.sectionId === undefined}
      onclick={() => (desk.isPinning = !desk.isPinning)}
    >
      <MapPin size={14} />Pin to the drawing
    </button>
    <button class="button" onclick={() => desk.comment({ kind: 'path', path: [...editor.selection] })}>
      On the selection
    </button>
  {/if}
</PanelTop>
{#if desk.draft}
  {@const anchor = desk.draft}
  {#key anchor}
    <ReviewCard
      id=""
      label={describeAnchor(editor, anchor)}
      onopen={() => editor.show(placeOfAnchor(anchor))}
    >
      <Composer
        threadId=""
        onsend={(comment) => start(anchor, comment)}
        oncancel={() => (desk.draft = undefined)}
      />
    </ReviewCard>
  {/key}
{/if}
{#each open as thread (thread.id)}<ThreadCard {thread} />{/each}
{#if resolved.length > 0}
  <div class="resolved">
    <Disclosure title="Resolved" note={String(resolved.length)} bind:open={showsResolved}>
      <div class="cards">
        {#each resolved as thread (thread.id)}<ThreadCard {thread} />{/each}
      </div>
    </Disclosure>
  </div>
{/if}

<style>
  .resolved {
    padding: var(--space-1) var(--space-3);
    border-top: 1px solid var(--border);
  }
  .cards {
    margin: var(--space-1) calc(-1 * var(--space-3)) 0;
  }
</style>
