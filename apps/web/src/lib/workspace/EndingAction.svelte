<script lang="ts">
  import { resolve } from '$app/paths';
  import type { Ending } from '$lib/live/connection.svelte.ts';

  const { ending }: { ending: Ending } = $props();
</script>

{#if ending === 'no-access'}
  <a class="button primary" href={resolve('/')}>All projects</a>
{:else}
  <!-- A page that loads while signed out goes to the sign-in page, and comes back. -->
  <button class="button primary" onclick={() => location.reload()}>
    {ending === 'outdated' ? 'Reload' : 'Sign in'}
  </button>
{/if}
