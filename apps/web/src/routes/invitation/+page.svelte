<script lang="ts">
  import { goto } from '$app/navigation';
  import { resolve } from '$app/paths';
  import { page } from '$app/state';
  import AccountFields from '$lib/account/AccountFields.svelte';
  import Doorway from '$lib/account/Doorway.svelte';
  import { api } from '$lib/api/api.ts';
  import { Attempt } from '$lib/api/attempt.svelte.ts';
  import { Remote } from '$lib/api/remote.svelte.ts';
  import { session } from '$lib/api/session.svelte.ts';
  import { ROLE_NAMES } from '$lib/members/roles.ts';
  import Alert from '$lib/ui/Alert.svelte';

  const token = page.url.hash.slice(1);
  const offer = new Remote(() => session.load().then(() => api.lookAtInvitation(token)));
  const attempt = new Attempt();
  let details = $state({ name: '', email: '', password: '' });
  let hasAccount = $state(false);
  void offer.refresh();

  async function join(): Promise<void> {
    if (hasAccount && !session.account) await session.signIn(details.email, details.password);
    const id = await api.acceptInvitation(token, session.account ? undefined : details);
    await goto(resolve('/projects/[id]', { id }), { replaceState: true });
  }
</script>

{#if offer.value}
  {@const { projectTitle, role, invitedBy } = offer.value}
  <Doorway
    title="Join {projectTitle}"
    lead="{invitedBy} invites you, with the role of {ROLE_NAMES[role].toLowerCase()}."
  >
    <form onsubmit={attempt.submits(join)}>
      {#if !session.account}<AccountFields bind:details isNew={!hasAccount} />{/if}
      {#if attempt.fault}<Alert>{attempt.fault}</Alert>{/if}
      <button class="button primary">
        {session.account
          ? `Join as ${session.account.name}`
          : hasAccount
            ? 'Sign in and join'
            : 'Create an account and join'}
      </button>
      {#if !session.account}
        <button type="button" class="link" onclick={() => (hasAccount = !hasAccount)}>
          {hasAccount ? 'I need a new account' : 'I have an account already'}
        </button>
      {/if}
    </form>
  </Doorway>
{:else if offer.fault}
  <Doorway title="This link does not work" lead={offer.fault}><a href={resolve('/')}>Go to Berm</a></Doorway>
{/if}
