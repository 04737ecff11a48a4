<script lang="ts">
  import { api } from '$lib/api/api.ts';
  import { Attempt } from '$lib/api/attempt.svelte.ts';
  import Alert from '$lib/ui/Alert.svelte';
  import Card from '$lib/ui/Card.svelte';
  import ListRow from '$lib/ui/ListRow.svelte';
  import TextInput from '$lib/ui/TextInput.svelte';
  import { toasts } from '$lib/ui/toasts.svelte.ts';
  import type { Account } from '@berm/protocol';

  const BLANK = { name: '', email: '', password: '', administrator: false };

  let { users }: { users: readonly Account[] } = $props();

  const attempt = new Attempt();
  let user = $state({ ...BLANK });

  async function add(): Promise<void> {
    const { name } = await api.addUser(user);
    user = { ...BLANK };
    toasts.show(`Added ${name}. Berm sends no email, so give them their password yourself.`);
    users = await api.users();
  }
</script>

<Card
  title="Users"
  description="Everyone who can sign in. An owner then shares a project with them by email address."
>
  <form onsubmit={attempt.submits(add)}>
    <div class="line">
      <TextInput label="Name" autocomplete="off" maxlength={200} bind:value={user.name} />
      <TextInput label="Email" type="email" autocomplete="off" bind:value={user.email} />
      <TextInput
        label="Password"
        type="password"
        autocomplete="new-password"
        minlength={8}
        bind:value={user.password}
      />
    </div>
    <div class="line">
      <label><input type="checkbox" bind:checked={user.administrator} /> Administrator: may add users</label>
      <button class="button">Add user</button>
    </div>
  </form>
  {#if attempt.fault}<Alert>{attempt.fault}</Alert>{/if}
  <div role="list">
    {#each users as { id, name, email, administrator } (id)}
      <ListRow title={name} detail={email}>
        {#if administrator}<span class="muted">Administrator</span>{/if}
      </ListRow>
    {/each}
  </div>
</Card>

<style>
  form {
    display: grid;
    gap: var(--space-2);
  }
  .line,
  label {
    display: flex;
    align-items: center;
    gap: var(--space-2);
  }
  label {
    flex: 1;
  }
</style>
