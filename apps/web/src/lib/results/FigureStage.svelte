<script lang="ts">
  import { getEditor } from '$lib/live/editor.ts';
  import { STATE_NAMES } from '$lib/ui/StateMark.svelte';
  import { display } from '$lib/units/display.svelte.ts';
  import { entityOf } from '@berm/fields';
  import { messageText, namedResult } from '@berm/presentation';
  import FigurePicker from './FigurePicker.svelte';

  /** Takes the drawing's place for an analysis that stands in no section. */
  const { analysisId }: { analysisId: string } = $props();

  const editor = getEditor();
  let chosenId = $state<string>();

  const run = $derived(entityOf(editor.runs, analysisId));
  const result = $derived(run?.state === 'off' ? undefined : run?.result);
  const reason = $derived(result?.status === 'solved' ? undefined : result?.messages[0]);
</script>

<div class="stage" class:stale={run?.stale} aria-busy={run?.stale}>
  {#if result?.figures.length}
    <FigurePicker
      label="Figures"
      result={namedResult(editor.file, result, display.system)}
      bind:chosenId
      fills
    />
  {:else}
    <p class="muted">
      {reason ? messageText(editor.file, reason) : `${STATE_NAMES[run?.state ?? 'solving']}.`}
    </p>
  {/if}
</div>

<style>
  .stage {
    height: 100%;
    background: var(--paper);
    contain: strict;
  }
  .stale > :global(*) {
    opacity: 0.5;
    transition: opacity 100ms 120ms;
  }
  p {
    display: grid;
    height: 100%;
    padding: var(--space-4);
    place-items: center;
    text-align: center;
  }
</style>
