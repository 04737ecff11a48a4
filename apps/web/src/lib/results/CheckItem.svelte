<script lang="ts">
  import CheckActions from '$lib/history/CheckActions.svelte';
  import { getEditor } from '$lib/live/editor.ts';
  import StateMark from '$lib/ui/StateMark.svelte';
  import { display } from '$lib/units/display.svelte.ts';
  import type { Check } from '@berm/analysis';
  import { formatUtilisation, withCodeNames } from '@berm/presentation';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import Formula from './Formula.svelte';

  const { check, open }: { check: Check; open: boolean } = $props();

  const editor = getEditor();
  const named = (text: string): string => withCodeNames(editor.file, text);
</script>

<details {open}>
  <summary>
    <ChevronRight size={12} />
    <StateMark state={check.passed ? 'passed' : 'failed'} />
    <span class="title">
      {named(check.title)}
      {#if check.combination}<span class="muted">{named(check.combination)}</span>{/if}
    </span>
    <span class="bar" class:failed={!check.passed}>
      <span style:width="{Math.min(1, Math.max(0, check.utilisation)) * 100}%"></span>
    </span>
    <span class="utilisation" class:failed={!check.passed} title="Utilisation">
      {formatUtilisation(check)}
    </span>
  </summary>
  <div class="working">
    <p class="formula">
      <Formula text={check.working.formula} symbols={check.working.inputs.map(({ symbol }) => symbol)} />
    </p>
    <table>
      <tbody>
        {#each check.working.inputs as { symbol, title, value, quantity }, index (index)}
          <tr>
            <th scope="row"><Formula text={symbol} /></th><td>{named(title)}</td><td>
              {display.format(value, quantity)}
            </td>
          </tr>
        {/each}
      </tbody>
    </table>
    <p class="muted">
      Effect {display.format(check.effect, check.quantity)}
      {check.passed ? '≤' : '>'} resistance {display.format(check.resistance, check.quantity)}
      {#if check.clause}· {check.clause}{/if}
    </p>
    <CheckActions {check} />
  </div>
</details>

<style>
  summary {
    display: flex;
    align-items: center;
    gap: 6px;
    min-height: var(--control);
    padding: 0 var(--space-2) 0 var(--space-1);
    border-radius: var(--radius);
    cursor: pointer;
    list-style: none;
  }
  summary:hover {
    background: var(--hover);
  }
  [open] summary > :global(svg:first-child) {
    rotate: 90deg;
  }
  .title {
    display: flex;
    flex: 1;
    flex-wrap: wrap;
    column-gap: var(--space-2);
    padding: 3px 0;
    font-variant-numeric: normal;
    font-weight: 500;
    overflow-wrap: anywhere;
  }
  .title .muted {
    font-weight: 400;
  }
  .bar {
    flex: none;
    width: 64px;
    height: 4px;
    overflow: hidden;
    border-radius: 2px;
    background: var(--border);
    color: var(--pass);
  }
  .bar span {
    display: block;
    height: 100%;
    background: currentColor;
  }
  .utilisation {
    min-width: 52px;
    font-weight: 500;
    text-align: right;
    white-space: nowrap;
  }
  .failed {
    color: var(--fail);
  }
  .working {
    display: grid;
    gap: 6px;
    padding: 2px var(--space-2) var(--space-3) 42px;
    font-size: var(--text-sm);
  }
  .formula {
    padding: var(--space-1) var(--space-2);
    border-radius: var(--radius);
    background: var(--surface-sunken);
  }
  table {
    border-collapse: collapse;
  }
  th {
    width: 1px;
    padding: 0 var(--space-3) 0 var(--space-2);
    font-weight: 500;
    text-align: left;
    white-space: nowrap;
  }
  td:not(:last-child) {
    color: var(--text-muted);
  }
  td:last-child {
    text-align: right;
    white-space: nowrap;
  }
</style>
