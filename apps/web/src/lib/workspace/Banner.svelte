<script lang="ts">
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Snippet } from 'svelte';

  const { children, actions }: { children: Snippet; actions: Snippet } = $props();
</script>

<div class="banner" role="alert">
  <TriangleAlert size={16} color="var(--warn)" />
  <div class="text">{@render children()}</div>
  {@render actions()}
</div>

<style>
  .banner {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    padding: var(--space-2) var(--space-3) var(--space-2) 15px;
    border-bottom: 1px solid var(--border);
    background: var(--warn-soft);
  }
  .text {
    flex: 1;
    min-width: 0;
    margin-left: 7px;
    overflow-wrap: anywhere;
  }
</style>
