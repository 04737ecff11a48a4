<script lang="ts">
  import { goto } from '$app/navigation';
  import { resolve } from '$app/paths';
  import { historyApi } from '$lib/api/history-api.ts';
  import { Remote } from '$lib/api/remote.svelte.ts';
  import Comparison from '$lib/compare/Comparison.svelte';
  import { toldTogether } from '$lib/history/describe-change.ts';
  import { getDesk } from '$lib/history/desk.svelte.ts';
  import Alert from '$lib/ui/Alert.svelte';
  import FormDialog from '$lib/ui/FormDialog.svelte';
  import { toasts } from '$lib/ui/toasts.svelte.ts';
  import { messageText } from '@berm/presentation';
  import {
    diagnoseProject,
    type Difference,
    mergeInto,
    parseProject,
    type ProjectFile,
    type Side,
  } from '@berm/project';
  import type { DesignOption } from '@berm/protocol';
  import MergeChoice from './MergeChoice.svelte';

  const { option, onclose }: { option: DesignOption; onclose: () => void } = $props();

  const { mainId } = getDesk().editor.record;
  const preview = new Remote(() => historyApi.previewMerge(mainId, option.id));
  const choices = $state<Record<string, Side>>({});
  const differences = $derived(preview.value?.differences ?? []);
  const rows = $derived([
    ...differences.filter(({ isConflict }) => isConflict).map((conflict) => [conflict] as const),
    ...toldTogether(differences.filter(({ isConflict }) => !isConflict)),
  ]);
  const undecided = $derived(differences.filter((difference) => !sideOf(difference)).length);
  void preview.refresh();

  function sideOf({ id, isConflict }: Difference): Side | undefined {
    return choices[id] ?? (isConflict ? undefined : 'option');
  }

  /** Two sound models can merge into one that is not, as when both sides moved one boundary. */
  function faultsAfter(main: ProjectFile): string[] {
    const merged = mergeInto(main, differences, (difference) => sideOf(difference) ?? 'main');
    try {
      const errors = diagnoseProject(parseProject(merged)).filter(({ severity }) => severity === 'error');
      return errors.map((message) => messageText(merged, message));
    } catch (failure) {
      return [(failure as Error).message];
    }
  }

  async function merge(): Promise<void> {
    try {
      await historyApi.merge(mainId, option.id, { optionSeq: preview.value!.optionSeq, choices });
    } catch (failure) {
      await preview.refresh();
      throw failure;
    }
    toasts.show(`Merged “${option.name}” into the main design.`);
    await goto(resolve('/projects/[id]', { id: mainId }));
  }
</script>

<FormDialog
  title="Merge “{option.name}” into the main design"
  description="The main design keeps its own changes. Where both sides changed one thing, you choose."
  size="full"
  action={undecided > 0 ? `Choose ${undecided} more` : 'Merge'}
  disabled={undecided > 0 || differences.every((difference) => sideOf(difference) !== 'option')}
  onsubmit={merge}
  {onclose}
>
  {#if preview.fault}
    <Alert>{preview.fault}</Alert>
  {:else if preview.value}
    <Comparison
      from={{ projectId: mainId, seq: preview.value.seq }}
      to={{ projectId: option.id, seq: preview.value.optionSeq }}
      names={['Main design', option.name]}
    >
      {#snippet children([main, theirs])}
        <div class="fields">
          <h3>Changes in the option</h3>
          {#each rows as row (row[0].id)}
            <MergeChoice
              differences={row}
              file={theirs.file}
              side={sideOf(row[0])}
              onchoose={(side) => row.forEach(({ id }) => (choices[id] = side))}
            />
          {:else}
            <p class="muted">The option has nothing that the main design lacks.</p>
          {/each}
          {#each undecided === 0 ? faultsAfter(main.file).slice(0, 3) : [] as fault, index (index)}
            <Alert>After this merge: {fault}</Alert>
          {/each}
        </div>
      {/snippet}
    </Comparison>
  {/if}
</FormDialog>

<style>
  .fields {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-2);
  }
</style>
