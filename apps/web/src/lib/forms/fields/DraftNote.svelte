<script lang="ts">
  import type { Path } from '@berm/fields';
  import { getForm } from '../form.svelte.ts';

  const { path }: { path: Path } = $props();

  const form = getForm();
</script>

{#if form.isDraft(path)}
  <p role="status">
    <span>Not applied yet: fill in the marked fields.</span>
    <button onclick={() => form.discard(path)}>Cancel</button>
  </p>
{/if}

<style>
  p {
    display: flex;
    justify-content: space-between;
    gap: var(--space-2);
    margin: var(--space-1) 0;
    padding: var(--space-1) var(--space-2);
    border-radius: var(--radius);
    background: var(--warn-soft);
    color: var(--warn);
    font-size: var(--text-sm);
  }
  button {
    font-weight: 600;
  }
</style>
