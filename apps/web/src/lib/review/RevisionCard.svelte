<script lang="ts">
  import { headlineState, headlineText } from '$lib/history/describe-headline.ts';
  import { getDesk } from '$lib/history/desk.svelte.ts';
  import Badge, { type Tone } from '$lib/ui/Badge.svelte';
  import Byline from '$lib/ui/Byline.svelte';
  import { copyText } from '$lib/ui/copy-text.ts';
  import StateMark from '$lib/ui/StateMark.svelte';
  import { labelOf } from '@berm/presentation';
  import { type ReviewStatus, type Revision, stepText } from '@berm/protocol';
  import ReviewCard from './ReviewCard.svelte';

  const STATUSES: Readonly<Record<ReviewStatus, readonly [string, Tone]>> = {
    draft: ['Not submitted', 'plain'],
    'in-review': ['In review', 'accent'],
    'changes-requested': ['Changes asked for', 'fail'],
    approved: ['Approved', 'pass'],
  };

  const { revision, isLive }: { revision: Revision; isLive: boolean } = $props();

  const desk = getDesk();
  const { editor } = desk;
  const { id, seq, hash, created, requests, decisions } = $derived(revision);
  const steps = $derived([...requests, ...decisions].sort((a, b) => a.seq - b.seq));
  const isMine = $derived([created, ...requests].some(({ actor }) => actor.id === editor.me.id));
  const myVerdict = $derived(decisions.findLast(({ actor }) => actor.id === editor.me.id)?.verdict);

  function look(): void {
    editor.past.show({ seq, revisionId: id });
  }
</script>

<ReviewCard {id} label={revision.name} onopen={look}>
  {#snippet badge()}<Badge tone={STATUSES[revision.status][1]}>
      {STATUSES[revision.status][0]}
    </Badge>{/snippet}
  <div>
    <Byline stamp={created} />
    {#if revision.note}<p class="prose">{revision.note}</p>{/if}
  </div>
  <ul>
    {#each Object.entries(revision.analyses) as [analysisId, headline] (analysisId)}
      <li title="Engine version {headline.engineVersion}">
        <StateMark state={headlineState(headline)} />
        <span>{labelOf(editor.file, ['analyses', analysisId])}</span>{headlineText(headline)}
      </li>
    {/each}
  </ul>
  {#each steps as step (step.seq)}
    <div class="step">
      <Byline stamp={step} />
      <p class="prose">{stepText(step)}{step.note ? `: ${step.note}` : '.'}</p>
    </div>
  {/each}
  <p class="muted small">
    {isLive ? 'The live model is the same.' : 'The live model has moved on.'}
    <button
      class="hash"
      title="Copy the whole hash"
      onclick={() => copyText(hash, 'Copied the revision’s hash.')}
    >
      #{hash.slice(0, 10)}
    </button>
  </p>
  {#if editor.may('reviewer') && requests.length > 0 && !isMine}
    <div class="verdicts">
      {#if myVerdict !== 'approved'}
        <button
          class="button primary"
          onclick={() => (desk.dialog = { kind: 'decision', revision, verdict: 'approved' })}
        >
          Approve…
        </button>
      {/if}
      <button
        class="button"
        onclick={() => (desk.dialog = { kind: 'decision', revision, verdict: 'changes-requested' })}
      >
        Ask for changes…
      </button>
    </div>
  {/if}
  {#snippet actions()}
    <button class="link" onclick={look}>Open</button>
    <button
      class="link"
      onclick={() => desk.compareWithLive({ projectId: editor.projectId, seq, revisionId: id })}
    >
      Compare
    </button>
    <button class="link" onclick={() => (desk.dialog = { kind: 'report', revision })}>Report…</button>
    {#if editor.may('editor') && !isLive}<button
        class="link"
        onclick={() => (desk.dialog = { kind: 'restore', seq })}
      >
        Restore…
      </button>{/if}
    {#if editor.may('editor') && !myVerdict && revision.status !== 'approved'}
      <button class="link" onclick={() => (desk.dialog = { kind: 'request', revision })}>
        Request review…
      </button>
    {/if}
  {/snippet}
</ReviewCard>

<style>
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  li {
    display: flex;
    align-items: center;
    gap: 6px;
  }
  li span {
    flex: 1;
    overflow-wrap: anywhere;
  }
  .step {
    padding-left: var(--space-2);
    border-left: 2px solid var(--border);
    font-size: var(--text-sm);
  }
  .small {
    display: flex;
    justify-content: space-between;
    gap: var(--space-2);
    font-size: var(--text-sm);
  }
  .hash:hover {
    text-decoration: underline;
  }
  .verdicts {
    display: flex;
    gap: var(--space-2);
  }
</style>
