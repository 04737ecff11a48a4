<script lang="ts">
  import { api } from '$lib/api/api.ts';
  import { Attempt } from '$lib/api/attempt.svelte.ts';
  import { Remote } from '$lib/api/remote.svelte.ts';
  import { getDesk } from '$lib/history/desk.svelte.ts';
  import Alert from '$lib/ui/Alert.svelte';
  import { fullTime } from '$lib/ui/full-time.ts';
  import SecretLink from '$lib/ui/SecretLink.svelte';
  import { type LinkSecret, type Role, ROLES } from '@berm/protocol';
  import { untrack } from 'svelte';
  import { ROLE_NAMES } from './roles.ts';

  const LIFETIMES = { 1: 'For a day', 7: 'For a week', 30: 'For 30 days' };

  const { projectId }: { projectId: string } = $props();

  const { record } = getDesk().editor;
  const open = new Remote(() => api.invitations(projectId));
  const attempt = new Attempt();
  let role = $state<Role>('reviewer');
  let days = $state('7');
  let made = $state.raw<LinkSecret>();

  $effect(() => {
    void record.version;
    untrack(() => void open.refresh());
  });

  async function invite(): Promise<void> {
    made = await api.invite(projectId, role, Number(days));
    await open.refresh();
  }

  async function withdraw(id: string): Promise<void> {
    await api.withdrawInvitation(projectId, id);
    made = undefined;
    await open.refresh();
  }
</script>

<section aria-label="Invite by link">
  <h3>Invite by link</h3>
  <form onsubmit={attempt.submits(invite)}>
    <select aria-label="Invite as" bind:value={role}>
      {#each ROLES as value (value)}<option {value}>{ROLE_NAMES[value]}</option>{/each}
    </select>
    <select aria-label="Life of the link" bind:value={days}>
      {#each Object.entries(LIFETIMES) as [value, name] (value)}<option {value}>{name}</option>{/each}
    </select>
    <button class="button">Make a link</button>
  </form>
  {#if attempt.fault}<Alert>{attempt.fault}</Alert>{/if}
  {#if made}<SecretLink label="Invitation link" page="/invitation" secret={made} />{/if}
  {#each open.value ?? [] as invitation (invitation.id)}
    <p>
      <span class="muted">
        One {ROLE_NAMES[invitation.role].toLowerCase()}, until {fullTime(invitation.expiresAt)}
      </span>
      <button class="link" onclick={() => attempt.run(() => withdraw(invitation.id))}>Withdraw</button>
    </p>
  {/each}
</section>

<style>
  section {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-2);
    padding-top: var(--space-3);
    border-top: 1px solid var(--border);
  }
  form,
  p {
    display: flex;
    justify-content: space-between;
    gap: var(--space-2);
  }
  select {
    flex: 1;
  }
</style>
