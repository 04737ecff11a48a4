<script lang="ts">
  import { getEditor } from '$lib/live/editor.ts';
  import { runActions } from '$lib/results/run-actions.ts';
  import StateMark from '$lib/ui/StateMark.svelte';
  import { display } from '$lib/units/display.svelte.ts';
  import { entityOf } from '@berm/fields';
  import { type Entity, valuesOf } from '@berm/presentation';
  import OutlineRow from './OutlineRow.svelte';

  const { analysis }: { analysis: Entity } = $props();

  const editor = getEditor();
  const run = $derived(entityOf(editor.runs, analysis.id));
  const headline = $derived(valuesOf(editor.project, analysis.id, run?.result)[0]);
</script>

<OutlineRow
  path={analysis.path}
  label={analysis.label}
  active={editor.analysisId === analysis.id}
  moreItems={() => runActions(editor, analysis.id)}
>
  {#snippet mark()}<StateMark state={run?.state ?? 'solving'} progress={run?.progress} />{/snippet}
  {#snippet detail()}
    {#if run?.state === 'solving' && run.progress !== undefined}
      <span>{Math.floor(run.progress * 100)} % done</span>
    {:else if headline && run?.state !== 'off'}
      <span class:current={!run?.stale} class:failed={run?.state === 'failed'} title={headline.title}>
        {display.format(headline.value, headline.quantity, headline.decimals)}
      </span>
    {/if}
  {/snippet}
</OutlineRow>

<style>
  span {
    font-size: var(--text-sm);
    font-weight: 500;
    white-space: nowrap;
  }
  .current {
    color: var(--text);
  }
  .current.failed {
    color: var(--fail);
  }
</style>
