<script lang="ts">
  import { getDesk } from '$lib/history/desk.svelte.ts';
  import { modelHash } from '@berm/project';
  import Plus from '@lucide/svelte/icons/plus';
  import PanelTop from './PanelTop.svelte';
  import RevisionCard from './RevisionCard.svelte';

  const desk = getDesk();
  const { editor } = desk;
  const { record, projectId } = editor;
  const liveHash = $derived(modelHash(editor.connection.model.file));

  function compare(): void {
    const [latest] = record.revisions;
    desk.compareWithLive({ projectId, seq: latest?.seq ?? 1, revisionId: latest?.id });
  }
</script>

<PanelTop
  help={record.revisions.length > 0
    ? undefined
    : 'A revision fixes the model and its results under a name, to be reviewed and signed off.'}
>
  {#if editor.may('editor')}
    <button class="button" onclick={() => (desk.dialog = { kind: 'revision' })}>
      <Plus size={14} />New revision
    </button>
  {/if}
  <button class="button" onclick={compare}>Compare states</button>
</PanelTop>
{#each record.revisions as revision (revision.id)}<RevisionCard
    {revision}
    isLive={revision.modelHash === liveHash}
  />{/each}
