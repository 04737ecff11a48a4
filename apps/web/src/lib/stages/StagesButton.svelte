<script lang="ts">
  import { getEditor } from '$lib/live/editor.ts';
  import { entityOf } from '@berm/fields';
  import ListOrdered from '@lucide/svelte/icons/list-ordered';
  import StagesDialog from './StagesDialog.svelte';

  const { analysisId }: { analysisId: string } = $props();

  const editor = getEditor();
  const analysis = $derived(entityOf(editor.project.analyses, analysisId));
  let isOpen = $state(false);
</script>

{#if analysis?.kind === 'embedded-wall' && analysis.method.kind === 'springs'}
  <button class="button" onclick={() => (isOpen = true)}><ListOrdered size={14} />Stages</button>
  {#if isOpen}<StagesDialog {analysisId} wall={analysis} onclose={() => (isOpen = false)} />{/if}
{/if}

<style>
  button {
    flex: none;
    margin: var(--space-2) var(--space-3) 0;
  }
</style>
