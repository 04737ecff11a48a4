<script lang="ts">
  import type { Message } from '@berm/analysis';

  const WORDS = { error: 'Error', warning: 'Warning', info: '' } as const;

  const { notes }: { notes: readonly Message[] } = $props();

  const sorted = $derived(
    notes.toSorted((a, b) => Number(a.severity === 'info') - Number(b.severity === 'info')),
  );
</script>

<ul aria-label="Notes on the import">
  {#each sorted as { severity, text }, index (index)}
    <li class={severity}>
      {#if WORDS[severity]}<strong>{WORDS[severity]}:</strong>{/if}
      {text}
    </li>
  {/each}
</ul>

<style>
  ul {
    display: grid;
    gap: var(--space-1);
    margin: 0;
    padding: 0;
    font-size: var(--text-sm);
    list-style: none;
    overflow-wrap: anywhere;
  }
  .info {
    color: var(--text-muted);
  }
  .warning strong {
    color: var(--warn);
  }
  .error strong {
    color: var(--fail);
  }
</style>
