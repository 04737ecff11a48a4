<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import type { Snippet } from 'svelte';

  const { children }: { children: Snippet } = $props();
</script>

<div class="alert" role="alert">
  <CircleAlert size={16} />
  <div>{@render children()}</div>
</div>

<style>
  .alert {
    display: flex;
    gap: var(--space-2);
    padding: var(--space-2) var(--space-3);
    border-radius: var(--radius);
    background: var(--fail-soft);
    overflow-wrap: anywhere;
  }
  .alert > :global(svg) {
    margin-top: 1px;
    color: var(--fail);
  }
</style>
