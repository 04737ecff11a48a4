<script lang="ts">
  import { historyApi } from '$lib/api/history-api.ts';
  import { getDesk } from '$lib/history/desk.svelte.ts';
  import FormDialog from '$lib/ui/FormDialog.svelte';
  import NoteInput from '$lib/ui/NoteInput.svelte';
  import { hasRole, type Revision } from '@berm/protocol';

  const { revision, onclose }: { revision: Revision; onclose: () => void } = $props();

  const { projectId, record, me } = getDesk().editor;
  let reviewers = $state<string[]>([]);
  let note = $state('');

  const barred = $derived([me.id, ...[revision.created, ...revision.requests].map(({ actor }) => actor.id)]);
  const eligible = $derived(
    record.members.filter(({ id, role }) => hasRole(role, 'reviewer') && !barred.includes(id)),
  );
</script>

<FormDialog
  title="Request a review of “{revision.name}”"
  description="It is approved once everyone you name has approved it. With nobody named, any one of these can."
  action="Send the request"
  disabled={eligible.length === 0}
  onsubmit={() => historyApi.requestReview(projectId, revision.id, reviewers, note)}
  {onclose}
>
  <div role="group" aria-label="Reviewers">
    {#each eligible as { id, name } (id)}
      <label><input type="checkbox" value={id} bind:group={reviewers} />{name}</label>
    {:else}
      <p class="muted">Nobody else here may review it. An owner can add a reviewer, with Share.</p>
    {/each}
  </div>
  <NoteInput label="Note" bind:value={note} />
</FormDialog>

<style>
  label {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    min-height: var(--control);
    overflow-wrap: anywhere;
  }
</style>
