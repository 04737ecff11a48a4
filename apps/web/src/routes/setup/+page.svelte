<script lang="ts">
  import { goto } from '$app/navigation';
  import { resolve } from '$app/paths';
  import { page } from '$app/state';
  import Doorway from '$lib/account/Doorway.svelte';
  import { Attempt } from '$lib/api/attempt.svelte.ts';
  import { session } from '$lib/api/session.svelte.ts';
  import Alert from '$lib/ui/Alert.svelte';
  import TextInput from '$lib/ui/TextInput.svelte';

  const attempt = new Attempt();
  const details = $state({ name: '', email: '', password: '' });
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
      <TextInput label="Name" autocomplete="name" maxlength={200} autofocus bind:value={details.name} />
      <TextInput label="Email" type="email" autocomplete="username" bind:value={details.email} />
      <TextInput
        label="Password"
        help="At least 8 characters."
        type="password"
        autocomplete="new-password"
        minlength={8}
        bind:value={details.password}
      />
      {#if attempt.fault}<Alert>{attempt.fault}</Alert>{/if}
      <button class="button primary">{attempt.busy ? 'Creating…' : 'Create the account'}</button>
    </form>
  {/if}
</Doorway>
