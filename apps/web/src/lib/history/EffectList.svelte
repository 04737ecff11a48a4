<script lang="ts">
  import StateMark from '$lib/ui/StateMark.svelte';
  import { labelOf } from '@berm/presentation';
  import type { ProjectFile } from '@berm/project';
  import type { Effect } from './describe-headline.ts';

  const { file, effects }: { file: ProjectFile; effects: readonly Effect[] } = $props();
</script>

{#each effects as { analysisId, text, turn } (analysisId)}
  <p class:fails={turn === 'now fails'} class:passes={turn === 'now passes'}>
    {#if turn}<StateMark state={turn === 'now fails' ? 'failed' : 'passed'} />{/if}
    <span>{labelOf(file, ['analyses', analysisId])} {text}{turn ? `, ${turn}` : ''}</span>
  </p>
{/each}

<style>
  p {
    display: flex;
    align-items: center;
    gap: 6px;
    color: var(--text-muted);
    font-size: var(--text-sm);
    overflow-wrap: anywhere;
  }
  .fails {
    color: var(--fail);
  }
  .passes {
    color: var(--pass);
  }
</style>
