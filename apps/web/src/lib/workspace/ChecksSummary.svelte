<script lang="ts">
  import type { Editor } from '$lib/live/editor.ts';
  import StateMark from '$lib/ui/StateMark.svelte';
  import { summariseChecks } from './summarise-checks.ts';

  const { editor }: { editor: Editor } = $props();

  const summary = $derived(summariseChecks(editor.runs));
</script>

{#if summary}
  <button
    class="button quiet {summary.state}"
    class:stale={summary.stale}
    title="Go to the analysis that most needs a look"
    data-checks={summary.state}
    onclick={() => editor.select(['analyses', summary.analysisId])}
  >
    <StateMark state={summary.state} />{summary.text}
  </button>
{/if}

<style>
  button {
    font-size: var(--text-sm);
  }
  .failed,
  .error {
    color: var(--fail);
  }
  .stale {
    color: var(--text-muted);
    transition: color 120ms 150ms;
  }
</style>
