<script lang="ts">
  import type { Check } from '@berm/analysis';
  import { getDesk } from './desk.svelte.ts';

  const { check }: { check: Check } = $props();

  const desk = getDesk();
  const { editor } = desk;
  const subject = $derived({ analysis: editor.analysisId ?? '', check: check.id });
  const [thread] = $derived(
    desk.threadsOn(
      (anchor) =>
        anchor.kind === 'check' && anchor.analysis === subject.analysis && anchor.check === check.id,
    ),
  );
</script>

<p>
  {#if !check.passed}
    <button class="link" onclick={() => (desk.dialog = { kind: 'breaking-edit', ...subject })}>
      Find the edit that broke this
    </button>
  {/if}
  {#if thread}<button class="link" onclick={() => desk.open('comments', thread.id)}>
      Read the comments
    </button>{/if}
  {#if editor.may('reviewer')}
    <button class="link" onclick={() => desk.comment({ kind: 'check', ...subject })}>
      Comment on this check
    </button>
  {/if}
</p>

<style>
  p {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-1) var(--space-4);
  }
</style>
