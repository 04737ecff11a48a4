<script lang="ts">
  import { goto } from '$app/navigation';
  import { resolve } from '$app/paths';
  import { historyApi } from '$lib/api/history-api.ts';
  import CompareDialog from '$lib/compare/CompareDialog.svelte';
  import ReportDialog from '$lib/exchange/ReportDialog.svelte';
  import MergeDialog from '$lib/options/MergeDialog.svelte';
  import DecisionDialog from '$lib/review/DecisionDialog.svelte';
  import NewRevisionDialog from '$lib/review/NewRevisionDialog.svelte';
  import RequestDialog from '$lib/review/RequestDialog.svelte';
  import NameDialog from '$lib/ui/NameDialog.svelte';
  import BreakingEditDialog from './BreakingEditDialog.svelte';
  import { getDesk } from './desk.svelte.ts';
  import RestoreDialog from './RestoreDialog.svelte';
  import StoryDialog from './StoryDialog.svelte';

  const desk = getDesk();
  const { editor, dialog } = desk;

  function onclose(): void {
    if (desk.dialog === dialog) desk.dialog = undefined;
  }

  async function branch(name: string): Promise<void> {
    const { id } = await historyApi.branch(editor.projectId, name, editor.pastSeq);
    await goto(resolve('/projects/[id]', { id }));
  }
</script>

{#if dialog?.kind === 'story'}
  <StoryDialog path={dialog.path} {onclose} />
{:else if dialog?.kind === 'breaking-edit'}
  <BreakingEditDialog analysis={dialog.analysis} check={dialog.check} {onclose} />
{:else if dialog?.kind === 'compare'}
  <CompareDialog from={dialog.from} to={dialog.to} {onclose} />
{:else if dialog?.kind === 'restore'}
  <RestoreDialog seq={dialog.seq} {onclose} />
{:else if dialog?.kind === 'revision'}
  <NewRevisionDialog {onclose} />
{:else if dialog?.kind === 'report'}
  <ReportDialog revision={dialog.revision} {onclose} />
{:else if dialog?.kind === 'request'}
  <RequestDialog revision={dialog.revision} {onclose} />
{:else if dialog?.kind === 'decision'}
  <DecisionDialog revision={dialog.revision} verdict={dialog.verdict} {onclose} />
{:else if dialog?.kind === 'merge'}
  <MergeDialog option={dialog.option} {onclose} />
{:else if dialog?.kind === 'rename-option'}
  <NameDialog
    title="Rename the option"
    action="Rename"
    initial={dialog.option.name}
    onsubmit={(name) => historyApi.updateOption(editor.record.mainId, dialog.option.id, { name })}
    {onclose}
  />
{:else if dialog?.kind === 'branch'}
  <NameDialog
    title="New design option"
    description="A copy of {editor.pastSeq
      ? `the model at event ${editor.pastSeq}`
      : 'the live model'}, to try an idea in. Everyone here can open it, and it can be merged back."
    action="Create the option"
    onsubmit={branch}
    {onclose}
  />
{/if}
