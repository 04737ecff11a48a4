<script lang="ts">
  import { getEditor } from '$lib/live/editor.ts';
  import { ANALYSIS_KINDS } from '@berm/analyses';
  import { entityOf } from '@berm/fields';
  import Ruler from '@lucide/svelte/icons/ruler';
  import { applyAtOnce } from './apply-at-once.ts';
  import SizeDialog from './SizeDialog.svelte';

  const { analysisId }: { analysisId: string } = $props();

  const editor = getEditor();
  const kind = $derived(entityOf(editor.project.analyses, analysisId)?.kind);
  const registered = $derived(kind && ANALYSIS_KINDS[kind]);
  const title = $derived(registered?.sizingTitle);
  let isOpen = $state(false);
  let isBusy = $state(false);

  async function start(): Promise<void> {
    isOpen = !registered?.appliesAtOnce;
    if (isOpen || isBusy) return;
    isBusy = true;
    await applyAtOnce(editor, analysisId);
    isBusy = false;
  }
</script>

{#if title}
  <button class="button" aria-busy={isBusy} onclick={start}><Ruler size={14} />{title}</button>
  {#if isOpen}<SizeDialog
      {analysisId}
      {title}
      aim={registered?.sizingAim}
      onclose={() => (isOpen = false)}
    />{/if}
{/if}

<style>
  button {
    flex: none;
    margin: var(--space-2) var(--space-3) 0;
  }
</style>
