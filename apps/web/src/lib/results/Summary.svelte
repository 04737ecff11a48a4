<script lang="ts">
  import { display } from '$lib/units/display.svelte.ts';
  import type { Message, Result } from '@berm/analysis';
  import type { ResultValue } from '@berm/presentation';
  import CheckItem from './CheckItem.svelte';
  import Formula from './Formula.svelte';
  import MessageList from './MessageList.svelte';

  interface Props {
    result: Result;
    values: readonly ResultValue[];
    /** What to say where there are no checks, if the analysis can have any. */
    advice?: string;
    /** On what the result leaves out. */
    notes: readonly Message[];
    /** For a result whose answer can be applied to the model. */
    onapply?: () => void;
  }

  const { result, values, advice, notes, onapply }: Props = $props();

  const FEW_CHECKS = 4;

  const doubts = $derived(result.messages.filter(({ severity }) => severity !== 'info'));
  const failed = $derived(result.checks.filter(({ passed }) => !passed));
  /** More than one open at once would push the others out of sight. */
  const opened = $derived(
    result.checks.length === 1
      ? result.checks[0]
      : failed.length === 1 && result.checks.length <= FEW_CHECKS
        ? failed[0]
        : undefined,
  );
</script>

<div class="frame">
  <div class="summary">
    <div class="checks">
      {#each [...failed, ...result.checks.filter(({ passed }) => passed)] as check (check.id)}
        <CheckItem {check} open={check === opened} />
      {:else}
        {#if result.status === 'solved' && advice}<p class="muted">{advice}</p>{/if}
      {/each}
      {#if onapply}<p><button class="button" onclick={onapply}>Apply to the model</button></p>{/if}
      <MessageList
        messages={[...(result.status === 'solved' && advice ? doubts : result.messages), ...notes]}
      />
    </div>
    {#if values.length > 0}
      <dl>
        {#each values as { key, title, symbol, value, quantity, decimals } (key)}
          <div>
            <dt>{title} <span><Formula text={symbol} /></span></dt>
            <dd>{display.format(value, quantity, decimals)}</dd>
          </div>
        {/each}
      </dl>
    {/if}
  </div>
</div>

<style>
  .frame {
    container-type: inline-size;
  }
  .summary {
    display: flex;
    align-items: flex-start;
    gap: var(--space-4);
    padding: var(--space-2) var(--space-3) var(--space-2) var(--space-1);
  }
  .checks {
    flex: 3;
    min-width: 0;
  }
  p {
    padding: 5px var(--space-2);
  }
  dl {
    flex: 2;
    max-width: 420px;
    margin: 0;
    padding-left: var(--space-4);
    border-left: 1px solid var(--border);
    font-size: var(--text-sm);
  }
  dl div {
    display: flex;
    justify-content: space-between;
    gap: var(--space-3);
    padding: 2px 0;
  }
  dl div:first-child {
    padding: 5px 0;
    font-size: var(--text-md);
    font-weight: 600;
  }
  dl div:not(:first-child) dt {
    color: var(--text-muted);
  }
  dt span {
    margin-left: 2px;
    font-style: italic;
  }
  dd {
    margin: 0;
    white-space: nowrap;
  }
  @container (width < 560px) {
    .summary {
      display: block;
    }
    dl {
      max-width: none;
      padding-left: var(--space-2);
      border: 0;
    }
  }
</style>
