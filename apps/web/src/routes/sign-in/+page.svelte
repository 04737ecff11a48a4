<script lang="ts">
  import { goto } from '$app/navigation';
  import { resolve } from '$app/paths';
  import Doorway from '$lib/account/Doorway.svelte';
  import { Attempt } from '$lib/api/attempt.svelte.ts';
  import { session } from '$lib/api/session.svelte.ts';
  import Alert from '$lib/ui/Alert.svelte';
  import TextInput from '$lib/ui/TextInput.svelte';
  import type { PageProps } from './$types';

  const { data }: PageProps = $props();

  const attempt = new Attempt();
  let email = $state('');
  let password = $state('');

  async function signIn(): Promise<void> {
    await session.signIn(email, password);
    await goto(resolve(data.next as '/'), { replaceState: true });
  }
</script>

{#if data.needsSetup}
  <Doorway title="Berm is not set up yet" lead="This server has no accounts.">
    <p>Open the link that it printed in the terminal when it started. That link creates the administrator.</p>
  </Doorway>
{:else}
  <Doorway title="Sign in to Berm" lead="Your administrator can give you an account.">
    {#if data.provider !== null}
      <a class="button primary" href="/api/sso/start?next={encodeURIComponent(data.next)}" rel="external">
        Sign in with {data.provider}
      </a>
      {#if data.fault}<Alert>{data.fault}</Alert>{/if}
      <p class="muted">Or with a password:</p>
    {/if}
    <form onsubmit={attempt.submits(signIn)}>
      <TextInput
        label="Email"
        inputmode="email"
        autocomplete="username"
        autocapitalize="none"
        autofocus
        bind:value={email}
      />
      <TextInput label="Password" type="password" autocomplete="current-password" bind:value={password} />
      {#if attempt.fault}<Alert>{attempt.fault}</Alert>{/if}
      <button class="button" class:primary={data.provider === null}>
        {attempt.busy ? 'Signing in…' : 'Sign in'}
      </button>
    </form>
  </Doorway>
{/if}
