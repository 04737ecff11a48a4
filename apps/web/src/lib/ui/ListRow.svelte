<script lang="ts">
  import type { Snippet } from 'svelte';

  const { title, detail, children }: { title: string; detail: string; children?: Snippet } = $props();
</script>

<div class="row" role="listitem">
  <div class="words">
    <p class="title">{title}</p>
    <p class="muted">{detail}</p>
  </div>
  {@render children?.()}
</div>

<style>
  .row {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    padding: 6px 0;
    border-top: 1px solid var(--border);
  }
  .words {
    flex: 1;
    min-width: 0;
  }
  p {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .title {
    font-weight: 500;
  }
  .muted {
    font-size: var(--text-sm);
  }
</style>
