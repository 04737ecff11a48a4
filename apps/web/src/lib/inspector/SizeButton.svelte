<script lang="ts">
  import { getEditor } from '$lib/live/editor.ts';
  import { ANALYSIS_KINDS } from '@berm/analyses';
  import { entityOf } from '@berm/fields';
  import Ruler from '@lucide/svelte/icons/ruler';
  import SizeDialog from './SizeDialog.svelte';

  const { analysisId }: { analysisId: string } = $props();

  const editor = getEditor();
  const kind = $derived(entityOf(editor.project.analyses, analysisId)?.kind);
  const title = $derived(kind && ANALYSIS_KINDS[kind].sizingTitle);
  let isOpen = $state(false);
</script>

{#if title}
  <button class="button" onclick={() => (isOpen = true)}><Ruler size={14} />{title}</button>
  {#if isOpen}<SizeDialog {analysisId} {title} onclose={() => (isOpen = false)} />{/if}
{/if}

<style>
  button {
    flex: none;
    margin: var(--space-2) var(--space-3) 0;
  }
</style>
