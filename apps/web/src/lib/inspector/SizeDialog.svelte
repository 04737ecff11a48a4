<script lang="ts">
  import ChangeList from '$lib/history/ChangeList.svelte';
  import { getEditor } from '$lib/live/editor.ts';
  import { runApart } from '$lib/live/local-solver.ts';
  import type { SolverAnswer } from '$lib/live/solver-task.ts';
  import DataTable from '$lib/results/DataTable.svelte';
  import MessageList from '$lib/results/MessageList.svelte';
  import Alert from '$lib/ui/Alert.svelte';
  import FormDialog from '$lib/ui/FormDialog.svelte';
  import { valueAt } from '@berm/fields';
  import { type Change, formatFieldError, proposalEdits } from '@berm/project';
  import GenericProducts from './GenericProducts.svelte';

  interface Props {
    analysisId: string;
    title: string;
    aim: string | undefined;
    onclose: () => void;
  }

  const {
    analysisId,
    title,
    aim = 'The smallest, in buildable steps, that passes every check.',
    onclose,
  }: Props = $props();

  const editor = getEditor();
  let answer = $state.raw<SolverAnswer>();

  // A colleague's edit starts it again, so what is applied always suits the model as it is.
  $effect(() => {
    answer = undefined;
    return runApart({
      task: { kind: 'size', project: editor.project, analysisId },
      done: (found) => (answer = found),
    });
  });

  const proposal = $derived(answer?.proposal);
  const edits = $derived(proposal ? proposalEdits(editor.project, analysisId, proposal) : []);
  /** What a schedule sets out is not listed again. */
  const changes = $derived(
    edits
      .filter(({ path, value }) => !proposal?.schedule || path[0] !== 'sections' || value === undefined)
      .map(({ path, value }): Change => ({
        path,
        before: valueAt(editor.project, path) ?? null,
        after: value ?? null,
      })),
  );

  function apply(): Promise<void> {
    const [fault] = editor.edit(edits);
    return fault ? Promise.reject(new Error(formatFieldError(fault))) : Promise.resolve();
  }
</script>

<FormDialog
  {title}
  size={proposal?.schedule && 'wide'}
  description="{aim} Applying it is one edit, which you can undo."
  action="Apply"
  disabled={edits.length === 0 || !editor.canEdit}
  onsubmit={apply}
  {onclose}
>
  {#if !answer || answer.progress !== undefined}
    <progress aria-label="Trying sizes" value={answer?.progress ?? 0}></progress>
  {:else if proposal}
    {#if proposal.schedule}<div class="schedule"><DataTable table={proposal.schedule} /></div>{/if}
    <ChangeList file={editor.file} {changes} most={8} />
    <MessageList messages={proposal.messages} />
    {#if proposal.messages.some(({ code }) => code === 'no-products')}<GenericProducts />{/if}
  {:else}
    <Alert>The sizes could not be worked out. Reload the page, and try again.</Alert>
  {/if}
</FormDialog>

<style>
  .schedule {
    height: min(300px, 40vh);
    overflow: hidden;
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }
  progress {
    width: 100%;
    accent-color: var(--accent);
  }
</style>
