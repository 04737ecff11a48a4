<script lang="ts">
  import { historyApi } from '$lib/api/history-api.ts';
  import { messageOf } from '$lib/api/request.ts';
  import Alert from '$lib/ui/Alert.svelte';
  import Byline from '$lib/ui/Byline.svelte';
  import Dialog from '$lib/ui/Dialog.svelte';
  import type { BreakingEdit } from '@berm/protocol';
  import { onMount } from 'svelte';
  import ChangeList from './ChangeList.svelte';
  import { describeEvent } from './describe-event.ts';
  import { effectsOf } from './describe-headline.ts';
  import { getDesk } from './desk.svelte.ts';
  import EffectList from './EffectList.svelte';

  const { analysis, check, onclose }: { analysis: string; check: string; onclose: () => void } = $props();

  const desk = getDesk();
  const { editor } = desk;
  let answer = $state.raw<BreakingEdit>();
  let fault = $state<string>();

  onMount(() => {
    const closed = new AbortController();
    search(closed.signal).catch((failure: unknown) => (fault = messageOf(failure)));
    return () => closed.abort();
  });

  async function search(signal: AbortSignal): Promise<void> {
    do {
      const at: number | undefined = answer?.outcome === 'searching' ? answer.at : editor.pastSeq;
      answer = await historyApi.breakingEdit(editor.projectId, analysis, check, at, signal);
    } while (answer.outcome === 'searching');
  }

  function look(seq: number): void {
    editor.past.show({ seq });
    desk.open('history');
  }
</script>

<Dialog bind:open={() => true, onclose} title="The edit that broke this check">
  <div class="answer" role="status">
    {#if fault}
      <Alert>{fault}</Alert>
    {:else if !answer || answer.outcome === 'searching'}
      <p class="muted">Solving earlier states{answer ? `, back to event ${answer.at} so far` : ''}…</p>
    {:else if answer.outcome === 'not-failing'}
      <p>This check does not fail in the saved model.</p>
    {:else}
      {#if answer.outcome === 'never-passed'}<p>It has never passed. It has failed since this event:</p>{/if}
      <div class="event">
        <Byline stamp={answer.event} />
        {#if describeEvent(answer.event)}<p>{describeEvent(answer.event)}</p>{/if}
        {#if answer.event.type !== 'create'}<ChangeList
            file={editor.file}
            changes={answer.event.changes}
            most={8}
          />{/if}
        {#if answer.outcome === 'found'}
          <EffectList
            file={editor.file}
            effects={effectsOf({ [analysis]: answer.before }, { [analysis]: answer.after })}
          />
        {/if}
      </div>
      {#if answer.outcome === 'found' && answer.passedAt < answer.event.seq - 1}
        <p class="muted">
          It last passed at event {answer.passedAt}, and could not be checked between. Compare to see all that
          changed.
        </p>
      {/if}
    {/if}
  </div>
  {#snippet footer()}
    {#if answer?.outcome === 'found'}
      {@const { passedAt, event } = answer}
      <button class="button" onclick={() => look(passedAt)}>See it passing</button>
      <button class="button" onclick={() => desk.compareAround(passedAt + 1, event.seq)}>
        Compare before and after
      </button>
    {/if}
    <button class="button primary" onclick={onclose}>Done</button>
  {/snippet}
</Dialog>

<style>
  .answer,
  .event {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-2);
  }
  .event {
    gap: var(--space-1);
    padding: var(--space-3);
    border-radius: var(--radius);
    background: var(--surface-sunken);
  }
</style>
