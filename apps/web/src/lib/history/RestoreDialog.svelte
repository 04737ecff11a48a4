<script lang="ts">
  import { historyApi } from '$lib/api/history-api.ts';
  import { Remote } from '$lib/api/remote.svelte.ts';
  import Alert from '$lib/ui/Alert.svelte';
  import FormDialog from '$lib/ui/FormDialog.svelte';
  import { diff } from '@berm/project';
  import ChangeList from './ChangeList.svelte';
  import { getDesk } from './desk.svelte.ts';

  const { seq, onclose }: { seq: number; onclose: () => void } = $props();

  const { projectId, past, connection } = getDesk().editor;
  const target = new Remote(() => historyApi.fileAt(projectId, seq));
  const changes = $derived(target.value && diff(connection.model.file, target.value));
  void target.refresh();

  async function restore(): Promise<void> {
    await historyApi.restore(projectId, seq);
    past.leave();
  }
</script>

<FormDialog
  title="Restore the model of event {seq}"
  description="This is a new edit, for everyone. Nothing is erased: today’s model stays in the history."
  action="Restore"
  disabled={!changes?.length}
  onsubmit={restore}
  {onclose}
>
  {#if target.fault}
    <Alert>{target.fault}</Alert>
  {:else if changes?.length === 0}
    <p class="muted">The live model is the same already.</p>
  {:else if changes}
    <ChangeList file={connection.model.file} {changes} most={12} />
  {/if}
</FormDialog>
