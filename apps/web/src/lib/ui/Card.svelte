<script lang="ts">
  import type { Snippet } from 'svelte';

  const { title, description, children }: { title: string; description: string; children: Snippet } =
    $props();
</script>

<section aria-label={title}>
  <div>
    <h2>{title}</h2>
    <p class="muted">{description}</p>
  </div>
  <div class="body">{@render children()}</div>
</section>

<style>
  section {
    display: grid;
    grid-template-columns: minmax(0, 1fr) minmax(0, 2.2fr);
    gap: var(--space-5);
    padding: var(--space-4);
    border: 1px solid var(--border);
    border-radius: var(--radius-lg);
    background: var(--surface);
  }
  .body {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    gap: var(--space-3);
  }
  @media (width < 720px) {
    section {
      grid-template-columns: minmax(0, 1fr);
      gap: var(--space-3);
    }
  }
</style>
