<script lang="ts">
  import type { Snippet } from 'svelte';

  /** A titled part of a form. One with no `heading` shows its title itself. */
  const {
    title,
    heading = true,
    actions,
    children,
  }: { title: string; heading?: boolean; actions?: Snippet; children: Snippet } = $props();
</script>

<div class="block" role="group" aria-label={title}>
  {#if heading}
    <div class="head"><span>{title}</span>{@render actions?.()}</div>
  {/if}
  {@render children()}
</div>

<style>
  .block {
    margin: var(--space-2) calc(-1 * var(--space-3)) 0;
    padding: var(--space-1) var(--space-3) 0;
    border-top: 1px solid var(--border);
  }
  :global(.block) .block {
    margin: var(--space-1) 0;
    padding: 0 0 0 10px;
    border-top: 0;
    border-left: 2px solid var(--border);
  }
  .head {
    display: flex;
    align-items: center;
    min-height: var(--control);
    font-size: var(--text-sm);
    font-weight: 600;
    overflow-wrap: anywhere;
  }
  .head span {
    flex: 1;
  }
</style>
