<script lang="ts">
  import { resolve } from '$app/paths';
  import { page } from '$app/state';
  import Doorway from '$lib/account/Doorway.svelte';
  import { api } from '$lib/api/api.ts';
  import { Attempt } from '$lib/api/attempt.svelte.ts';
  import Alert from '$lib/ui/Alert.svelte';
  import TextInput from '$lib/ui/TextInput.svelte';

  const attempt = new Attempt();
  let password = $state('');

  async function reset(): Promise<void> {
    await api.resetPassword(page.url.hash.slice(1), password);
    // A full load leaves nothing in memory of whoever was signed in before.
    location.replace(resolve('/'));
  }
</script>

<Doorway title="Choose a new password" lead="This also ends your other sign-ins and your API tokens.">
  <form onsubmit={attempt.submits(reset)}>
    <TextInput
      label="New password"
      help="At least 8 characters."
      type="password"
      autocomplete="new-password"
      minlength={8}
      autofocus
      bind:value={password}
    />
    {#if attempt.fault}<Alert>{attempt.fault}</Alert>{/if}
    <button class="button primary">Set the password</button>
  </form>
</Doorway>
