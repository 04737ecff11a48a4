<script lang="ts">
  import { goto } from '$app/navigation';
  import { resolve } from '$app/paths';
  import { api } from '$lib/api/api.ts';
  import { Attempt } from '$lib/api/attempt.svelte.ts';
  import { getDesk } from '$lib/history/desk.svelte.ts';
  import { getEditor } from '$lib/live/editor.ts';
  import Alert from '$lib/ui/Alert.svelte';
  import { copyText } from '$lib/ui/copy-text.ts';
  import Dialog from '$lib/ui/Dialog.svelte';
  import ListRow from '$lib/ui/ListRow.svelte';
  import { type Member, type Role, ROLES } from '@berm/protocol';
  import Link from '@lucide/svelte/icons/link';
  import X from '@lucide/svelte/icons/x';
  import { untrack } from 'svelte';
  import Invitations from './Invitations.svelte';
  import { ROLE_NAMES } from './roles.ts';

  let { open = $bindable() }: { open: boolean } = $props();

  const editor = getEditor();
  const { record } = getDesk().editor;
  /** An option has the members of its main design. */
  const projectId = $derived(record.mainId);
  const loading = new Attempt();
  const attempt = new Attempt();
  const fault = $derived(attempt.fault ?? loading.fault);
  const isOwner = $derived(editor.role === 'owner');
  let members = $derived<readonly Member[]>(editor.members ?? []);
  let email = $state('');
  let role = $state<Role>('editor');
  let isLeaving = $state(false);

  $effect(() => {
    if (open) untrack(() => void loading.run(refresh));
    else isLeaving = false;
  });

  async function refresh(): Promise<void> {
    members = await api.members(projectId);
  }

  async function invite(): Promise<void> {
    await api.setRole(projectId, email.trim(), role);
    email = '';
    await refresh();
  }

  async function change(member: Member, select: HTMLSelectElement): Promise<void> {
    await attempt.run(() => api.setRole(projectId, member.email, select.value as Role).then(refresh));
    // If the server refused, the list is as it was and would not put the control back by itself.
    select.value = members.find(({ id }) => id === member.id)?.role ?? member.role;
  }

  async function leave(): Promise<void> {
    await api.removeMember(projectId, editor.me.email);
    await goto(resolve('/'), { invalidateAll: true });
  }
</script>

{#snippet roleOptions()}
  {#each ROLES as value (value)}<option {value}>{ROLE_NAMES[value]}</option>{/each}
{/snippet}

<Dialog
  bind:open
  title="Share this project"
  description="Editors change the design, and owners also choose the members. Reviewers comment and sign off. Viewers only look."
>
  <div class="stack">
    {#if isOwner}
      <form onsubmit={attempt.submits(invite)}>
        <input
          type="email"
          required
          aria-label="Email"
          placeholder="Email of someone with an account"
          bind:value={email}
        />
        <select aria-label="Role" bind:value={role}>{@render roleOptions()}</select>
        <button class="button primary">Add</button>
      </form>
    {/if}
    {#if fault}<Alert>{fault}</Alert>{/if}
    <div role="list" aria-label="Members">
      {#each members as member (member.id)}
        {@const isMe = member.id === editor.me.id}
        <ListRow title={isMe ? `${member.name} (you)` : member.name} detail={member.email}>
          {#if isOwner}
            <select
              aria-label="Role of {member.name}"
              value={member.role}
              onchange={(event) => change(member, event.currentTarget)}
            >
              {@render roleOptions()}
            </select>
            <button
              class="icon-button"
              aria-label="Remove {member.name}"
              title="Remove"
              disabled={isMe}
              onclick={() => attempt.run(() => api.removeMember(projectId, member.email).then(refresh))}
            >
              <X size={14} />
            </button>
          {:else}
            <span class="muted">{ROLE_NAMES[member.role]}</span>
          {/if}
        </ListRow>
      {/each}
    </div>
    {#if isOwner}<Invitations {projectId} />{/if}
  </div>
  {#snippet footer()}
    {#if isLeaving}
      <span class="first">Only an owner can let you back in.</span>
      <button class="button quiet" onclick={() => (isLeaving = false)}>Stay</button>
      <button class="button danger" onclick={() => attempt.run(leave)}>Leave</button>
    {:else}
      <button class="button quiet first" onclick={() => (isLeaving = true)}>Leave the project</button>
      <button
        class="button"
        onclick={() => copyText(location.href, 'Copied the link. Only members can open it.')}
      >
        <Link size={14} />Copy link
      </button>
    {/if}
  {/snippet}
</Dialog>

<style>
  .stack {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-3);
  }
  form {
    display: flex;
    gap: var(--space-2);
  }
  input {
    flex: 1;
  }
  .first {
    margin-right: auto;
  }
  button.first {
    margin-left: -10px;
  }
</style>
