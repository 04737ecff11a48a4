<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import type { Sheet } from '../sheet.svelte.ts';

  const { sheet }: { sheet: Sheet } = $props();

  const stepper = $derived(sheet.stepper);
  const { stages, runs } = $derived(stepper.steps);
  const index = $derived(stages.findIndex(({ stage }) => stage === stepper.stage));
  const [first] = $derived(sheet.figures.flatMap((figure) => ('step' in figure && figure.step) || []));
  const noun = $derived(first?.trial ? 'Trial' : first?.isDiagram ? 'Diagram' : 'Stage');
  const hasMovement = $derived(sheet.overlays.some(({ onMesh }) => onMesh && 'length' in onMesh));
  const isTried = $derived(
    runs.length === 0 || sheet.figures.some((figure) => 'step' in figure && figure.step?.run !== undefined),
  );

  /** The buttons stay enabled at the ends, so that the focus is not lost there. */
  function step(by: number): void {
    const next = stages[index + by];
    if (next) stepper.choose({ stage: next.stage });
  }
</script>

{#if stages.length > 1 || runs.length > 1 || hasMovement}
  <div class="stepper" role="group" aria-label="Stage stepper">
    {#if stages.length > 1}
      <button
        class="icon-button"
        aria-label="Previous {noun.toLowerCase()}"
        aria-disabled={index === 0}
        onclick={() => step(-1)}
      >
        <ChevronLeft size={14} />
      </button>
      <select
        aria-label={noun}
        value={stepper.stage}
        onchange={({ currentTarget }) => stepper.choose({ stage: Number(currentTarget.value) })}
      >
        {#each stages as { stage, title } (stage)}<option value={stage}>{stage}. {title}</option>{/each}
      </select>
      <button
        class="icon-button"
        aria-label="Next {noun.toLowerCase()}"
        aria-disabled={index === stages.length - 1}
        onclick={() => step(1)}
      >
        <ChevronRight size={14} />
      </button>
    {/if}
    {#if runs.length > 1}
      <select
        aria-label="Combination"
        value={stepper.run}
        onchange={({ currentTarget }) => stepper.choose({ run: currentTarget.value })}
      >
        {#each runs as run (run)}<option>{run}</option>{/each}
      </select>
    {/if}
    {#if hasMovement}
      <label>
        Scale
        <input type="range" min="0.25" max="4" step="0.25" bind:value={sheet.magnification} />
      </label>
    {/if}
    {#if !isTried}<span class="muted">Not run in this stage</span>{/if}
  </div>
{/if}

<style>
  .stepper {
    position: absolute;
    bottom: 28px;
    left: 44px;
    display: flex;
    align-items: center;
    gap: var(--space-1);
    max-width: calc(100% - 220px);
    padding: 2px;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface);
    font-size: var(--text-sm);
  }
  select {
    flex: 0 1 220px;
    width: 220px;
    min-width: 0;
    text-overflow: ellipsis;
  }
  [aria-disabled='true'] {
    opacity: 0.4;
  }
  label {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    height: var(--control);
    padding: 0 var(--space-2);
  }
  input {
    width: 90px;
  }
  span {
    padding: 0 var(--space-2);
    white-space: nowrap;
  }
</style>
