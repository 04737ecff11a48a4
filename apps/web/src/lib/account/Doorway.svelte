<script lang="ts">
  import Logo from '$lib/ui/Logo.svelte';
  import type { Snippet } from 'svelte';

  /** The frame of the pages that come before signing in. */
  const { title, lead, children }: { title: string; lead: string; children: Snippet } = $props();
</script>

<svelte:head><title>{title}</title></svelte:head>

<main>
  <div class="card">
    <Logo size={32} />
    <div>
      <h1>{title}</h1>
      <p class="muted">{lead}</p>
    </div>
    {@render children()}
  </div>
</main>

<style>
  main {
    --control: 34px;
    display: grid;
    place-items: center;
    min-height: 100%;
    padding: var(--space-4) var(--space-4) 12vh;
  }
  .card {
    display: grid;
    gap: var(--space-4);
    width: min(380px, 100%);
    padding: var(--space-6);
    border: 1px solid var(--border);
    border-radius: var(--radius-lg);
    background: var(--surface);
    box-shadow: var(--shadow);
  }
  .card :global(form) {
    display: grid;
    gap: var(--space-4);
  }
</style>
