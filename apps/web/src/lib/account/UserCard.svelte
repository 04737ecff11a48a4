<script lang="ts">
  import { api } from '$lib/api/api.ts';
  import { Attempt } from '$lib/api/attempt.svelte.ts';
  import { session } from '$lib/api/session.svelte.ts';
  import Alert from '$lib/ui/Alert.svelte';
  import Card from '$lib/ui/Card.svelte';
  import ListRow from '$lib/ui/ListRow.svelte';
  import type { MenuItem } from '$lib/ui/menu-item.ts';
  import Menu from '$lib/ui/Menu.svelte';
  import SecretLink from '$lib/ui/SecretLink.svelte';
  import TextInput from '$lib/ui/TextInput.svelte';
  import { toasts } from '$lib/ui/toasts.svelte.ts';
  import type { LinkSecret, User } from '@berm/protocol';
  import Ellipsis from '@lucide/svelte/icons/ellipsis';

  const BLANK = { name: '', email: '', password: '', administrator: false };

  let { users }: { users: readonly User[] } = $props();

  const attempt = new Attempt();
  let reset = $state.raw<LinkSecret & { name: string }>();
  let user = $state({ ...BLANK });

  async function add(): Promise<void> {
    const { name } = await api.addUser(user);
    user = { ...BLANK };
    toasts.show(`Added ${name}. Berm sends no email, so give them their password yourself.`);
    users = await api.users();
  }

  function actionsFor(id: string, name: string, disabled: boolean): MenuItem[] {
    const makeLink = async (): Promise<void> => void (reset = { name, ...(await api.resetLink(id)) });
    const toggle = async (): Promise<void> => {
      await api.setDisabled(id, !disabled);
      users = await api.users();
    };
    return [
      { label: 'Make a password reset link', disabled, run: () => void attempt.run(makeLink) },
      {
        label: disabled ? 'Enable the account' : 'Disable the account',
        danger: !disabled,
        disabled: id === session.account?.id,
        run: () => void attempt.run(toggle),
      },
    ];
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
  {#if reset}<SecretLink label="Reset link for {reset.name}" page="/reset" secret={reset} />{/if}
  <div role="list">
    {#each users as { id, name, email, administrator, disabled } (id)}
      <ListRow title={name} detail={email}>
        {#if administrator}<span class="muted">Administrator</span>{/if}
        {#if disabled}<span class="muted">Disabled</span>{/if}
        <Menu label="Actions for {name}" items={() => actionsFor(id, name, disabled)}>
          <Ellipsis size={14} />
        </Menu>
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
