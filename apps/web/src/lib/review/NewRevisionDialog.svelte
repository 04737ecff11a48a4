<script lang="ts">
  import { historyApi } from '$lib/api/history-api.ts';
  import { getDesk } from '$lib/history/desk.svelte.ts';
  import FormDialog from '$lib/ui/FormDialog.svelte';
  import NoteInput from '$lib/ui/NoteInput.svelte';
  import TextInput from '$lib/ui/TextInput.svelte';

  const { onclose }: { onclose: () => void } = $props();

  const desk = getDesk();
  const { editor } = desk;
  const { pastSeq } = editor;
  let name = $state('');
  let note = $state('');

  /** Otherwise the revision would lack edits that are on the screen. */
  const isUnsaved = $derived(pastSeq === undefined && editor.saveState !== 'saved');

  async function create(): Promise<void> {
    desk.open('revisions', (await historyApi.createRevision(editor.projectId, name, note, pastSeq)).id);
  }
</script>

<FormDialog
  title="New revision"
  description="It keeps {pastSeq
    ? `the model of event ${pastSeq}`
    : 'the live model'} and all its results for good, and cannot be changed."
  action={isUnsaved ? 'Waiting for your edits to be saved' : 'Make the revision'}
  waiting="Solving…"
  disabled={isUnsaved}
  onsubmit={create}
  {onclose}
>
  <TextInput
    label="Name"
    placeholder="P01, for review"
    maxlength={200}
    autocomplete="off"
    bind:value={name}
  />
  <NoteInput label="Note" bind:value={note} />
</FormDialog>
