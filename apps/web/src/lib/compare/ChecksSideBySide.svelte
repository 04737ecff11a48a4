<script lang="ts">
  import StateMark, { STATE_NAMES } from '$lib/ui/StateMark.svelte';
  import { display } from '$lib/units/display.svelte.ts';
  import { entityOf } from '@berm/fields';
  import { formatUtilisation, labelOf, valuesOf, withCodeNames } from '@berm/presentation';
  import type { ComparedState } from './state-choice.ts';

  const { pair, names }: { pair: readonly [ComparedState, ComparedState]; names: readonly [string, string] } =
    $props();

  const analyses = $derived(
    [...new Set(pair.flatMap(({ results }) => Object.keys(results)))].map((id) => {
      const { file } = pair.findLast(({ results }) => entityOf(results, id))!;
      const checks = pair.map(({ results }) => entityOf(results, id)?.checks ?? []);
      const titles = Object.fromEntries(
        checks.flat().map((check) => [check.id, withCodeNames(file, check.title)]),
      );
      return { id, label: labelOf(file, ['analyses', id]), checks, titles };
    }),
  );

  function headline({ project, results }: ComparedState, id: string): string {
    const result = entityOf(results, id);
    if (!result) return '–';
    if (result.status === 'pending') return result.cancelled ? 'Cancelled' : 'Solving…';
    const [first] = valuesOf(project, id, result);
    if (result.status !== 'solved') return STATE_NAMES[result.status === 'failed' ? 'error' : result.status];
    return first
      ? `${first.symbol} = ${display.format(first.value, first.quantity, first.decimals)}`
      : 'Solved';
  }
</script>

<table>
  <thead>
    <tr>
      <th scope="col">Checks</th>{#each names as name, side (side)}<th scope="col">{name}</th>{/each}
    </tr>
  </thead>
  {#each analyses as { id, label, checks, titles } (id)}
    <tbody>
      <tr class="analysis">
        <th scope="row">{label}</th>
        {#each pair as state, side (side)}<td>{headline(state, id)}</td>{/each}
      </tr>
      {#each Object.entries(titles) as [checkId, title] (checkId)}
        <tr>
          <th scope="row" class="muted">{title}</th>
          {#each checks as list, side (side)}
            {@const check = list.find((each) => each.id === checkId)}
            <td>
              {#if check}<span>
                  <StateMark state={check.passed ? 'passed' : 'failed'} />{formatUtilisation(check)}
                </span>{:else}–{/if}
            </td>
          {/each}
        </tr>
      {/each}
    </tbody>
  {/each}
</table>

<style>
  table {
    width: 100%;
    border-collapse: collapse;
    table-layout: fixed;
  }
  th,
  td {
    padding: 3px 0;
    font-weight: 400;
    text-align: right;
    overflow-wrap: anywhere;
  }
  th:first-child {
    width: 42%;
    text-align: left;
  }
  thead th {
    padding-top: 0;
    font-weight: 600;
    vertical-align: top;
  }
  .analysis > * {
    padding-top: 6px;
    border-top: 1px solid var(--border);
    font-weight: 500;
  }
  tr:last-child > * {
    padding-bottom: 6px;
  }
  span {
    display: inline-flex;
    align-items: center;
    gap: 6px;
  }
</style>
