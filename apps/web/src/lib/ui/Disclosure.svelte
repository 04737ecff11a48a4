<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import type { Snippet } from 'svelte';

  let {
    title,
    note,
    open = $bindable(false),
    children,
  }: { title: string; note?: string; open?: boolean; children: Snippet } = $props();
</script>

<button type="button" aria-expanded={open} onclick={() => (open = !open)}>
  <ChevronRight size={12} />
  <span>{title}</span>
  {#if note}<span class="note">{note}</span>{/if}
</button>
{#if open}{@render children()}{/if}

<style>
  button {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    width: 100%;
    min-height: var(--control);
    border-radius: var(--radius);
    color: var(--text-muted);
    font-size: var(--text-sm);
    font-weight: 500;
    text-align: left;
  }
  button:hover {
    color: var(--text);
  }
  [aria-expanded='true'] > :global(svg) {
    rotate: 90deg;
  }
  .note {
    flex: none;
    margin-left: auto;
    color: var(--accent);
    font-size: var(--text-xs);
  }
</style>
