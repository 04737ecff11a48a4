<script lang="ts">
  import type { Snippet } from 'svelte';

  /** The buttons at the head of a list in the side panel, and a line of help under them. */
  const { help, children }: { help?: string; children: Snippet } = $props();
</script>

<div>
  {@render children()}
  {#if help}<p class="muted">{help}</p>{/if}
</div>

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: var(--space-2);
    padding: var(--space-3);
  }
  p {
    flex-basis: 100%;
  }
</style>
