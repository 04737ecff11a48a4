<script lang="ts">
  import { getEditor, type Run } from '$lib/live/editor.ts';
  import StateMark, { STATE_NAMES } from '$lib/ui/StateMark.svelte';
  import { display } from '$lib/units/display.svelte.ts';
  import { labelOf, type ResultValue } from '@berm/presentation';
  import { runActions } from './run-actions.ts';

  const { analysisId, run, headline }: { analysisId: string; run: Run; headline?: ResultValue } = $props();

  const editor = getEditor();
  // A quick run is over before anyone could cancel it, and its button would only flicker.
  const isQuick = $derived(run.state === 'solving' && run.progress === undefined);
</script>

<div class="status">
  {#each isQuick ? [] : runActions(editor, analysisId) as action (action.label)}
    <button class="button" aria-label={action.label} onclick={action.run}>
      {action.label.split(' ')[0]}
    </button>
  {/each}
  <span class="name muted">{labelOf(editor.file, ['analyses', analysisId])}</span>
  {#if headline}
    <output class:muted={run.stale} aria-label={headline.title} aria-live="off">
      {headline.symbol} = {display.format(headline.value, headline.quantity, headline.decimals)}
    </output>
  {/if}
  <span class="state">
    <StateMark state={run.state} progress={run.progress} />
    <span aria-hidden="true">
      {#if run.state === 'solving' && run.progress !== undefined}
        {Math.floor(run.progress * 100)} %
      {:else}
        {STATE_NAMES[run.state]}
      {/if}
    </span>
  </span>
</div>

<style>
  .status {
    display: flex;
    align-items: center;
    gap: var(--space-3);
    min-width: 0;
    white-space: nowrap;
  }
  .name {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  output {
    font-weight: 600;
  }
  .state {
    display: flex;
    flex: none;
    align-items: center;
    gap: 6px;
    min-width: 68px;
  }
  @container (width < 620px) {
    .name,
    .state span {
      display: none;
    }
    .state {
      min-width: 0;
    }
  }
</style>
