<script lang="ts">
  import { historyApi } from '$lib/api/history-api.ts';
  import { getEditor } from '$lib/live/editor.ts';
  import Alert from '$lib/ui/Alert.svelte';
  import FormDialog from '$lib/ui/FormDialog.svelte';
  import NoteInput from '$lib/ui/NoteInput.svelte';
  import type { Revision, Verdict } from '@berm/protocol';

  const { revision, verdict, onclose }: { revision: Revision; verdict: Verdict; onclose: () => void } =
    $props();

  const { projectId } = getEditor();
  let note = $state('');

  const approves = $derived(verdict === 'approved');
  const unsound = $derived(
    Object.values(revision.analyses).filter(({ status, passed }) => status !== 'solved' || passed === false)
      .length,
  );
</script>

<FormDialog
  title={approves ? `Approve “${revision.name}”` : `Ask for changes to “${revision.name}”`}
  description="Your decision is recorded for good, against exactly this model and these results."
  action={approves ? 'Approve' : 'Ask for changes'}
  onsubmit={() => historyApi.decide(projectId, revision, verdict, note)}
  {onclose}
>
  {#if approves && unsound > 0}
    <Alert>
      {unsound === 1
        ? 'One analysis in this revision fails, or has'
        : `${unsound} analyses in this revision fail, or have`} no result.
    </Alert>
  {/if}
  <NoteInput label={approves ? 'Note' : 'What should change'} required={!approves} bind:value={note} />
  <p class="muted prose">Hash {revision.hash}</p>
</FormDialog>

<style>
  p {
    font-size: var(--text-xs);
  }
</style>
