<script lang="ts">
  import { resolve } from '$app/paths';
  import AccountMenu from '$lib/account/AccountMenu.svelte';
  import InboxButton from '$lib/review/InboxButton.svelte';
  import type { Snippet } from 'svelte';
  import Logo from './Logo.svelte';

  /** The frame of every signed-in page but the editor. */
  const { title, actions, children }: { title: string; actions?: Snippet; children: Snippet } = $props();
</script>

<svelte:head><title>{title} · Berm</title></svelte:head>

<header>
  <a href={resolve('/')}><Logo />Berm</a>
  <div class="end"><InboxButton listens /><AccountMenu /></div>
</header>
<main>
  <div class="title">
    <h1>{title}</h1>
    {@render actions?.()}
  </div>
  {@render children()}
</main>

<style>
  header {
    display: flex;
    align-items: center;
    justify-content: space-between;
    height: 44px;
    padding: 0 var(--space-3);
    border-bottom: 1px solid var(--border);
    background: var(--surface);
  }
  .end {
    display: flex;
    gap: var(--space-1);
  }
  a {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    color: var(--text);
    font-weight: 600;
    text-decoration: none;
  }
  main {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-4);
    max-width: 1080px;
    margin: 0 auto;
    padding: var(--space-6) var(--space-5) 64px;
  }
  .title {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: var(--space-2);
  }
  h1 {
    flex: 1;
  }
</style>
