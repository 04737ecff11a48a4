<script lang="ts">
  import PasswordCard from '$lib/account/PasswordCard.svelte';
  import TokenCard from '$lib/account/TokenCard.svelte';
  import { unitChoices } from '$lib/account/unit-choices.ts';
  import UserCard from '$lib/account/UserCard.svelte';
  import Card from '$lib/ui/Card.svelte';
  import Page from '$lib/ui/Page.svelte';
  import { display } from '$lib/units/display.svelte.ts';
  import type { PageProps } from './$types';

  const { data }: PageProps = $props();
</script>

<Page title="Account">
  {#snippet actions()}<p class="muted">{data.account.name} · {data.account.email}</p>{/snippet}
  <Card
    title="Units"
    description="For you, in this browser. Colleagues keep theirs, and no stored value changes."
  >
    <div role="radiogroup" aria-label="Units">
      {#each unitChoices() as { system, label } (system)}
        <label><input type="radio" name="units" value={system} bind:group={display.system} />{label}</label>
      {/each}
    </div>
  </Card>
  <PasswordCard />
  <TokenCard tokens={data.tokens} />
  {#if data.users}<UserCard users={data.users} />{/if}
</Page>

<style>
  label {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    min-height: var(--control);
  }
  input {
    margin: 0;
  }
</style>
