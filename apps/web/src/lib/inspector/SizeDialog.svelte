<script lang="ts">
  import ChangeList from '$lib/history/ChangeList.svelte';
  import { getEditor } from '$lib/live/editor.ts';
  import { runApart } from '$lib/live/local-solver.ts';
  import type { SolverAnswer } from '$lib/live/solver-task.ts';
  import MessageList from '$lib/results/MessageList.svelte';
  import Alert from '$lib/ui/Alert.svelte';
  import FormDialog from '$lib/ui/FormDialog.svelte';
  import { editsWithin } from '@berm/editing';
  import { valueAt } from '@berm/fields';
  import { type Change, formatFieldError } from '@berm/project';

  const { analysisId, title, onclose }: { analysisId: string; title: string; onclose: () => void } = $props();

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

  const edits = $derived(editsWithin(['analyses', analysisId], answer?.proposal?.changes ?? []));
  const changes = $derived(
    edits.map(({ path, value }): Change => ({ path, before: valueAt(editor.project, path), after: value })),
  );

  function apply(): Promise<void> {
    const [fault] = editor.edit(edits);
    return fault ? Promise.reject(new Error(formatFieldError(fault))) : Promise.resolve();
  }
</script>

<FormDialog
  {title}
  description="The smallest, in buildable steps, that passes every check. Applying it is one edit, which you can undo."
  action="Apply"
  disabled={edits.length === 0 || !editor.canEdit}
  onsubmit={apply}
  {onclose}
>
  {#if !answer || answer.progress !== undefined}
    <progress aria-label="Trying sizes" value={answer?.progress ?? 0}></progress>
  {:else if answer.proposal}
    <ChangeList file={editor.file} {changes} />
    <MessageList messages={answer.proposal.messages} />
  {:else}
    <Alert>The sizes could not be worked out. Reload the page, and try again.</Alert>
  {/if}
</FormDialog>

<style>
  progress {
    width: 100%;
    accent-color: var(--accent);
  }
</style>
