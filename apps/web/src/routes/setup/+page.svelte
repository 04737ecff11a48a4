<script lang="ts">
  import { goto } from '$app/navigation';
  import { resolve } from '$app/paths';
  import { page } from '$app/state';
  import AccountFields from '$lib/account/AccountFields.svelte';
  import Doorway from '$lib/account/Doorway.svelte';
  import { Attempt } from '$lib/api/attempt.svelte.ts';
  import { session } from '$lib/api/session.svelte.ts';
  import Alert from '$lib/ui/Alert.svelte';

  const attempt = new Attempt();
  let details = $state({ name: '', email: '', password: '' });
  const token = $derived(page.url.hash.slice(1));

  async function setUp(): Promise<void> {
    const id = await session.setUp({ token, ...details });
    await goto(resolve('/projects/[id]', { id }), { replaceState: true });
  }
</script>

<Doorway
  title="Welcome to Berm"
  lead="Create the administrator’s account. An example slope is ready for you."
>
  {#if token === ''}
    <Alert>
      This link is cut short. Copy the whole of the one that the server printed, with the part after #.
    </Alert>
  {:else}
    <form onsubmit={attempt.submits(setUp)}>
      <AccountFields bind:details isNew />
      {#if attempt.fault}<Alert>{attempt.fault}</Alert>{/if}
      <button class="button primary">{attempt.busy ? 'Creating…' : 'Create the account'}</button>
    </form>
  {/if}
</Doorway>
