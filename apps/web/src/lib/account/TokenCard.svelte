<script lang="ts">
  import { api } from '$lib/api/api.ts';
  import { Attempt } from '$lib/api/attempt.svelte.ts';
  import Alert from '$lib/ui/Alert.svelte';
  import Card from '$lib/ui/Card.svelte';
  import { copyText } from '$lib/ui/copy-text.ts';
  import Dialog from '$lib/ui/Dialog.svelte';
  import ListRow from '$lib/ui/ListRow.svelte';
  import TextInput from '$lib/ui/TextInput.svelte';
  import type { ApiToken, NewApiToken } from '@berm/protocol';

  let { tokens }: { tokens: readonly ApiToken[] } = $props();

  const attempt = new Attempt();
  let name = $state('');
  let created = $state.raw<NewApiToken>();
  let revoking = $state.raw<ApiToken>();

  async function create(): Promise<void> {
    created = await api.createToken(name);
    name = '';
    tokens = await api.tokens();
  }

  async function revoke(): Promise<void> {
    const id = revoking?.id;
    revoking = undefined;
    if (id === undefined) return;
    await api.revokeToken(id);
    if (created?.id === id) created = undefined;
    tokens = await api.tokens();
  }
</script>

<Card title="API tokens" description="A script that holds a token can do whatever you can, in your name.">
  <form onsubmit={attempt.submits(create)}>
    <TextInput label="Name of a new token" placeholder="What will use it" maxlength={200} bind:value={name} />
    <button class="button">Create token</button>
  </form>
  {#if attempt.fault}<Alert>{attempt.fault}</Alert>{/if}
  {#if created}
    {@const { token } = created}
    <div class="created" role="status">
      <p>Copy it now: it is not shown again.</p>
      <input
        readonly
        aria-label="New token"
        value={token}
        onfocus={(event) => event.currentTarget.select()}
      />
      <button class="button" onclick={() => copyText(token, 'Copied the token.')}>Copy</button>
    </div>
  {/if}
  {#if tokens.length > 0}
    <div role="list">
      {#each tokens as token (token.id)}
        <ListRow
          title={token.name}
          detail="Created {new Date(token.createdAt).toLocaleDateString(undefined, { dateStyle: 'medium' })}"
        >
          <button
            class="button quiet danger"
            aria-label="Revoke {token.name}"
            onclick={() => (revoking = token)}
          >
            Revoke
          </button>
        </ListRow>
      {/each}
    </div>
  {/if}
</Card>

<Dialog
  bind:open={() => revoking !== undefined, () => (revoking = undefined)}
  title="Revoke {revoking?.name}?"
>
  <p>Scripts that use this token stop working at once.</p>
  {#snippet footer()}
    <button class="button quiet" onclick={() => (revoking = undefined)}>Keep it</button>
    <button class="button danger" onclick={() => attempt.run(revoke)}>Revoke</button>
  {/snippet}
</Dialog>

<style>
  form {
    display: flex;
    align-items: flex-end;
    gap: var(--space-2);
  }
  .created {
    display: grid;
    grid-template-columns: 1fr auto;
    gap: var(--space-2);
    padding: var(--space-3);
    border-radius: var(--radius);
    background: var(--accent-soft);
  }
  .created p {
    grid-column: 1 / -1;
  }
</style>
