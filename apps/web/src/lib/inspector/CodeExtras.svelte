<script lang="ts">
  import { announce } from '$lib/forms/fields/field-props.ts';
  import { getForm } from '$lib/forms/form.svelte.ts';
  import DataTable from '$lib/results/DataTable.svelte';
  import Dialog from '$lib/ui/Dialog.svelte';
  import { toasts } from '$lib/ui/toasts.svelte.ts';
  import type { Table } from '@berm/analysis';
  import {
    type ChosenCode,
    codeTitle,
    copyGeneratedCombinations,
    type DesignCode,
    factorTable,
  } from '@berm/codes';
  import { randomId } from '@berm/document';
  import { type Path, valueAt } from '@berm/fields';

  const SITUATIONS = { static: 'Ultimate', seismic: 'Seismic', accidental: 'Accidental', service: 'Service' };

  const { path }: { path: Path } = $props();

  const form = getForm();
  const code = $derived(valueAt(form.editor.project, path) as DesignCode | undefined);
  let open = $state(false);

  function factors(chosen: ChosenCode): Table {
    return {
      id: 'factors',
      title: 'Factors',
      columns: [
        { id: 'set', title: 'Set' },
        { id: 'symbol', title: 'Symbol' },
        { id: 'title', title: 'Factor' },
        { id: 'value', title: 'Value', quantity: 'ratio', decimals: 3 },
        { id: 'standard', title: 'Tabulated', quantity: 'ratio', decimals: 3 },
        { id: 'source', title: 'Source' },
      ],
      rows: factorTable(chosen).map((row) => [
        row.set,
        row.symbol,
        row.title,
        row.value,
        row.standardValue,
        row.provenance,
      ]),
    };
  }

  function makeOwn(chosen: ChosenCode): void {
    const { combinations, problems } = copyGeneratedCombinations(chosen, form.editor.project.loadCases);
    if (problems[0]) return announce(problems[0].text);
    const stem = randomId();
    const copies = Object.entries(combinations).map(([id, combination]) => ({
      path: [...path, 'combinations', `${stem}-${id}`],
      value: { ...combination, name: `${SITUATIONS[combination.situation]} ${id.split('-').at(-1)}` },
    }));
    const [fault] = form.editor.edit([...copies, { path: [...path, 'generate'], value: 'none' }]);
    if (fault) return announce(fault.message);
    toasts.show(
      'The combinations are now your own, under More. New load cases will not join them by themselves.',
    );
  }
</script>

{#if code && code.kind !== 'none'}
  <div class="buttons">
    <button class="button" onclick={() => (open = true)}>Show factors</button>
    {#if !form.readonly && code.generate !== 'none'}
      <button
        class="button"
        title="Copy the generated combinations, to change or delete them"
        onclick={() => makeOwn(code)}
      >
        Edit combinations
      </button>
    {/if}
  </div>
  <Dialog
    bind:open
    title={codeTitle(code)}
    description="To change a factor, open More, then Edited factors."
    size="full"
  >
    <div class="factors"><DataTable table={factors(code)} /></div>
  </Dialog>
{/if}

<style>
  .buttons {
    display: flex;
    gap: var(--space-1);
    padding: var(--space-1) 0 2px;
  }
  button {
    flex: 1;
    border-color: var(--border);
    font-size: var(--text-sm);
  }
  .factors {
    height: 56vh;
    overflow: hidden;
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }
</style>
