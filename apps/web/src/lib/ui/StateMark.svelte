<script lang="ts" module>
  import type { RunState } from '$lib/live/editor.ts';

  export const STATE_NAMES: Readonly<Record<RunState, string>> = {
    off: 'Switched off',
    solving: 'Solving',
    waiting: 'Waiting for the server',
    cancelled: 'Cancelled',
    solved: 'Solved',
    passed: 'Passes',
    failed: 'Fails',
    'no-solution': 'No solution',
    invalid: 'Invalid',
    error: 'Solver error',
  };
</script>

<script lang="ts">
  const { state, progress }: { state: RunState; progress?: number } = $props();
</script>

<!-- Each state has a shape of its own, so that none depends on colour. -->
<svg class={state} width="14" height="14" viewBox="0 0 14 14" role="img" aria-label={STATE_NAMES[state]}>
  {#if state === 'passed'}
    <circle class="solid" cx="7" cy="7" r="6" />
    <path class="cut" d="M4.4 7.2 6.2 9l3.4-3.8" />
  {:else if state === 'failed'}
    <path class="solid" d="M7 1.2 13.2 12.4H.8Z" />
    <path class="cut" d="M7 5.4v2.8M7 10.4v.1" />
  {:else if state === 'solved'}
    <circle cx="7" cy="7" r="5.5" />
    <circle class="solid" cx="7" cy="7" r="1.8" />
  {:else if state === 'solving'}
    <circle cx="7" cy="7" r="5.5" opacity="0.25" />
    <circle
      class:spinning={progress === undefined}
      cx="7"
      cy="7"
      r="5.5"
      pathLength="1"
      stroke-dasharray="{progress ?? 0.3} 1"
      style:rotate="-90deg"
      style:transform-origin="center"
    />
  {:else if state === 'cancelled' || state === 'waiting'}
    <circle cx="7" cy="7" r="5.5" />
    <path d="M5.6 5.2v3.6M8.4 5.2v3.6" />
  {:else if state === 'off'}
    <circle cx="7" cy="7" r="5.5" stroke-dasharray="1 3.3" />
  {:else if state === 'no-solution'}
    <circle cx="7" cy="7" r="5.5" />
    <path d="m3.2 10.8 7.6-7.6" />
  {:else}
    <rect x="1.5" y="1.5" width="11" height="11" rx="2" />
    <path d="m5 5 4 4M9 5 5 9" />
  {/if}
</svg>

<style>
  svg {
    flex: none;
    color: var(--text-muted);
    fill: none;
    stroke: currentColor;
    stroke-linecap: round;
    stroke-linejoin: round;
    stroke-width: 1.4;
  }
  .solid {
    fill: currentColor;
    stroke-width: 1;
  }
  .cut {
    stroke: var(--surface);
    stroke-width: 1.6;
  }
  .passed {
    color: var(--pass);
  }
  .failed,
  .error {
    color: var(--fail);
  }
  .invalid,
  .no-solution {
    color: var(--warn);
  }
  .solving {
    color: var(--accent);
  }
  .spinning {
    /* A quick run ends before this starts, so its repainting takes nothing from the solver. */
    animation: spin 0.9s linear 400ms infinite;
  }
  @keyframes spin {
    to {
      rotate: 270deg;
    }
  }
</style>
