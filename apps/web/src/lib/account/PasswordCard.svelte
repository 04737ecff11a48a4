<script lang="ts">
  import { api } from '$lib/api/api.ts';
  import { Attempt } from '$lib/api/attempt.svelte.ts';
  import Alert from '$lib/ui/Alert.svelte';
  import Card from '$lib/ui/Card.svelte';
  import TextInput from '$lib/ui/TextInput.svelte';
  import { toasts } from '$lib/ui/toasts.svelte.ts';

  const attempt = new Attempt();
  let current = $state('');
  let password = $state('');

  async function change(): Promise<void> {
    await api.changePassword(current, password);
    current = password = '';
    toasts.show('Changed your password.');
  }
</script>

<Card
  title="Your password"
  description="Changing it signs you out everywhere else. API tokens go on working."
>
  <form onsubmit={attempt.submits(change)}>
    <TextInput
      label="Current password"
      type="password"
      autocomplete="current-password"
      bind:value={current}
    />
    <TextInput
      label="New password"
      type="password"
      autocomplete="new-password"
      minlength={8}
      bind:value={password}
    />
    <button class="button">Change</button>
  </form>
  {#if attempt.fault}<Alert>{attempt.fault}</Alert>{/if}
</Card>

<style>
  form {
    display: flex;
    align-items: flex-end;
    gap: var(--space-2);
  }
</style>
