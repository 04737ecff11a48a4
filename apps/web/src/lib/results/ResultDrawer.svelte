<script lang="ts">
  import { getEditor } from '$lib/live/editor.ts';
  import Tabs from '$lib/ui/Tabs.svelte';
  import { STATE_NAMES } from '$lib/ui/StateMark.svelte';
  import { display } from '$lib/units/display.svelte.ts';
  import { ANSWERS, type Table } from '@berm/analysis';
  import { entityOf } from '@berm/fields';
  import { fieldAt, namedResult, structuresLeftOut, valuesOf } from '@berm/presentation';
  import { applySettings } from './apply-settings.ts';
  import DataTable from './DataTable.svelte';
  import FigurePicker from './FigurePicker.svelte';
  import FreeBodyView from './FreeBodyView.svelte';
  import MessageList from './MessageList.svelte';
  import Picker from './Picker.svelte';
  import { allProblems } from './all-problems.ts';
  import RunStatus from './RunStatus.svelte';
  import Summary from './Summary.svelte';

  type Tab = 'checks' | 'diagrams' | 'tables' | 'body' | 'problems';

  /** What makes an analysis check something, by a key that only such an analysis has. */
  const CHECK_SETTINGS = {
    'a required factor or a design code': 'designCode',
    'a required factor': 'requiredFactor',
    'an acceptable probability': 'acceptable',
  };

  const editor = getEditor();
  let tab = $state<Tab>('checks');
  let chartId = $state<string>();
  let tableId = $state<string>();
  let isPickingRow = false;

  const analysisId = $derived(editor.analysisId);
  const run = $derived(analysisId === undefined ? undefined : entityOf(editor.runs, analysisId));
  const result = $derived(
    run?.state === 'off' ? undefined : run?.result && namedResult(editor.file, run.result, display.system),
  );
  const answer = $derived(applier(result?.tables.find(({ id }) => id === ANSWERS)));
  const values = $derived(valuesOf(editor.project, analysisId ?? '', result));
  const advice = $derived.by(() => {
    const path = ['analyses', analysisId ?? ''];
    const [settings] =
      Object.entries(CHECK_SETTINGS).find(([, key]) => fieldAt(editor.file, [...path, key])) ?? [];
    return settings && `Nothing is checked. Give the analysis ${settings}.`;
  });
  const bodies = $derived(result?.figures.filter((figure) => figure.kind === 'free-bodies') ?? []);
  const problems = $derived(allProblems(editor.diagnostics, editor.runs));
  const pick = $derived(editor.pickedBody && `${editor.pickedBody.figureId} ${editor.pickedBody.index}`);

  const tabs = $derived([
    { id: 'checks', title: 'Checks' },
    { id: 'diagrams', title: 'Diagrams' },
    { id: 'tables', title: 'Tables' },
    { id: 'body', title: 'Free body' },
    {
      id: 'problems',
      title: 'Problems',
      count: problems.filter(({ severity }) => severity !== 'info').length,
      alarm: problems[0]?.severity === 'error',
    },
  ] as const);

  $effect(() => {
    if (pick !== undefined && !isPickingRow) tab = 'body';
    isPickingRow = false;
  });

  /** A result that is behind the model is about another model, and may not be applied to this one. */
  function applier(table: Table | undefined): ((row: number) => void) | undefined {
    const settings = table?.settings;
    if (!settings || !editor.canEdit || run?.stale) return undefined;
    return (row) => applySettings(editor, analysisId!, settings[row]!);
  }

  /** A table with the id of a figure of free bodies has one row for each of them. */
  function rowPicker({ id }: Table): ((index: number) => void) | undefined {
    if (!bodies.some((figure) => figure.id === id)) return undefined;
    return (index) => {
      isPickingRow = pick !== `${id} ${index}`;
      editor.pickedBody = { figureId: id, index };
    };
  }
</script>

<Tabs label="Parts of the result" {tabs} bind:value={tab}>
  {#snippet aside()}
    {#if run && analysisId !== undefined}<RunStatus {analysisId} {run} headline={values[0]} />{/if}
  {/snippet}
  {#snippet children(shown)}
    {#if shown === 'problems'}
      {#if problems.length > 0}
        <div class="problems"><MessageList messages={problems} withPlaces /></div>
      {:else}
        <p class="muted">Berm finds no problem in the model or its results.</p>
      {/if}
    {:else if !result}
      <p class="muted">{run ? `${STATE_NAMES[run.state]}.` : 'Add an analysis to see its result here.'}</p>
    {:else}
      <div class="result" class:stale={run?.stale} aria-busy={run?.stale}>
        {#if shown === 'checks'}
          <Summary
            {result}
            {values}
            {advice}
            notes={structuresLeftOut(editor.project, analysisId ?? '')}
            onapply={answer && (() => answer(0))}
          />
        {:else if shown === 'diagrams'}
          <FigurePicker label="Diagrams" {result} bind:chosenId={chartId} />
        {:else if shown === 'tables'}
          <Picker
            label="Tables"
            items={result.tables}
            bind:chosenId={tableId}
            empty="This result has no tables."
          >
            {#snippet children(table)}
              <DataTable
                {table}
                picked={editor.pickedBody?.figureId === table.id ? editor.pickedBody.index : undefined}
                onpick={rowPicker(table)}
                onapply={applier(table)}
              />
            {/snippet}
          </Picker>
        {:else}
          <FreeBodyView figures={bodies} />
        {/if}
      </div>
    {/if}
  {/snippet}
</Tabs>

<style>
  p {
    padding: var(--space-3);
  }
  .problems {
    padding: var(--space-1);
  }
  .result {
    height: 100%;
    transition: opacity 100ms;
  }
  /* The delay lets a quick run replace its result without a flicker. */
  .stale {
    opacity: 0.5;
    transition-delay: 120ms;
  }
</style>
