<script lang="ts">
  import { resolve } from '$app/paths';
  import { page } from '$app/state';
  import Doorway from '$lib/account/Doorway.svelte';

  const isMissing = $derived(page.status === 404);
</script>

<Doorway
  title={isMissing ? 'There is nothing here' : 'This page could not be opened'}
  lead={page.error?.message === 'Not Found' ? 'Check the address.' : (page.error?.message ?? '')}
>
  {#if !isMissing}<button class="button primary" onclick={() => location.reload()}>Try again</button>{/if}
  <a class="button" href={resolve('/')}>All projects</a>
</Doorway>
