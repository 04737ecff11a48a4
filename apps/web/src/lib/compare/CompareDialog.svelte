<script lang="ts">
  import ChangeList from '$lib/history/ChangeList.svelte';
  import { getDesk } from '$lib/history/desk.svelte.ts';
  import Dialog from '$lib/ui/Dialog.svelte';
  import { diff } from '@berm/project';
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import Comparison from './Comparison.svelte';
  import type { StateChoice } from './state-choice.ts';
  import StatePicker, { nameOfState } from './StatePicker.svelte';

  let { from, to, onclose }: { from: StateChoice; to: StateChoice; onclose: () => void } = $props();

  const { record } = getDesk().editor;
</script>

<Dialog bind:open={() => true, onclose} title="Compare two states" size="full">
  <div class="pickers">
    <StatePicker label="From" bind:choice={from} />
    <ArrowRight size={14} />
    <StatePicker label="To" bind:choice={to} />
  </div>
  <Comparison {from} {to} names={[nameOfState(from, record), nameOfState(to, record)]}>
    {#snippet children([first, second])}
      {@const changes = diff(first.file, second.file)}
      <h3>Changed fields</h3>
      {#if changes.length === 0}<p class="muted">The models are the same.</p>{/if}
      <ChangeList file={second.file} {changes} most={40} />
    {/snippet}
  </Comparison>
</Dialog>

<style>
  .pickers {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    margin-bottom: var(--space-3);
  }
  h3 {
    margin-bottom: 6px;
  }
</style>
