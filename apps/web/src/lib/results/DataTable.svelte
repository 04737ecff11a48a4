<script lang="ts">
  import ExportMenu from '$lib/exchange/ExportMenu.svelte';
  import { columnTitle } from '$lib/forms/tables/column-title.ts';
  import { getEditor } from '$lib/live/editor.ts';
  import { copyText } from '$lib/ui/copy-text.ts';
  import { display } from '$lib/units/display.svelte.ts';
  import type { Column, Table } from '@berm/analysis';
  import { namedCell, sheetRows } from '@berm/presentation';
  import { type SheetCell, spreadsheetText } from '@berm/spreadsheet';
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import Copy from '@lucide/svelte/icons/copy';

  const ROWS_AT_A_TIME = 200;
  const byText = new Intl.Collator('en', { numeric: true }).compare;

  interface Props {
    table: Table;
    /** For a table whose rows are the bodies of a figure. */
    picked?: number;
    onpick?: (row: number) => void;
    /** For a table whose rows can be applied to the model. */
    onapply?: (row: number) => void;
  }

  const { table, picked, onpick, onapply }: Props = $props();

  const editor = getEditor();
  let order = $state<{ column: string; sign: 1 | -1 }>();
  let limit = $state(ROWS_AT_A_TIME);

  const rows = $derived.by(() => {
    const all = table.rows.map((cells, index) => ({
      index,
      cells: cells.map((cell) => namedCell(editor.file, cell)),
    }));
    const column = table.columns.findIndex(({ id }) => id === order?.column);
    return column < 0 ? all : all.sort((a, b) => compare(a.cells[column] ?? null, b.cells[column] ?? null));
  });

  const sorted = $derived({ ...table, rows: rows.map(({ index }) => table.rows[index]!) });

  /** Blanks come last, whichever way the sort runs. */
  function compare(a: SheetCell, b: SheetCell): number {
    if (a === null || b === null) return Number(a === null) - Number(b === null);
    const difference = typeof a === 'number' && typeof b === 'number' ? a - b : byText(String(a), String(b));
    return difference * (order?.sign ?? 1);
  }

  function sortBy(column: string): void {
    if (order?.column !== column) order = { column, sign: 1 };
    else order = order.sign > 0 ? { column, sign: -1 } : undefined;
  }

  function shown(cell: SheetCell | undefined, { quantity = 'ratio', decimals }: Column): string {
    return typeof cell === 'number' ? display.formatNumber(cell, quantity, decimals) : (cell ?? '');
  }

  function copy(): void {
    void copyText(
      spreadsheetText(sheetRows(editor.file, sorted, display.system), display.mark),
      `Copied ${rows.length} ${rows.length === 1 ? 'row' : 'rows'}.`,
    );
  }
</script>

<div class="frame">
  <div class="scroller">
    <table aria-label={table.title}>
      <thead>
        <tr>
          {#each table.columns as column (column.id)}
            {@const sign = order?.column === column.id ? order.sign : 0}
            <th
              scope="col"
              class:number={column.quantity}
              aria-sort={sign === 0 ? undefined : sign > 0 ? 'ascending' : 'descending'}
            >
              <button onclick={() => sortBy(column.id)}>
                {#if sign > 0}<ArrowUp size={12} />{:else if sign < 0}<ArrowDown size={12} />{/if}
                {columnTitle(column)}
              </button>
            </th>
          {/each}
          <td class="rest"></td>
        </tr>
      </thead>
      <tbody>
        {#each rows.slice(0, limit) as { index, cells } (index)}
          <tr class:picked={index === picked} onclick={() => onpick?.(index)}>
            {#each table.columns as column, place (column.id)}
              <td class:number={column.quantity}>{shown(cells[place], column)}</td>
            {/each}
            <td>
              {#if onapply}<button
                  class="apply"
                  aria-label="Apply row {index + 1} to the model"
                  onclick={() => onapply(index)}
                >
                  Apply
                </button>{/if}
            </td>
          </tr>
        {/each}
      </tbody>
    </table>
    {#if rows.length > limit}
      <button class="button quiet" onclick={() => (limit = Infinity)}>Show all {rows.length} rows</button>
    {/if}
  </div>
  <div class="side">
    <button class="icon-button" aria-label="Copy {table.title}" title="Copy for a spreadsheet" onclick={copy}>
      <Copy size={14} />
    </button>
    <ExportMenu label="Export {table.title}" tables={() => [sorted]} />
  </div>
</div>

<style>
  .apply {
    color: var(--accent);
  }
  .frame {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr) auto;
    height: 100%;
    min-width: 0;
  }
  .scroller {
    height: 100%;
    overflow: auto;
  }
  table {
    width: 100%;
    border-spacing: 0;
    font-size: var(--text-sm);
    white-space: nowrap;
  }
  thead tr > * {
    position: sticky;
    top: 0;
    padding: 0;
    background: var(--surface-sunken);
  }
  th button {
    display: flex;
    align-items: center;
    gap: 2px;
    width: 100%;
    height: var(--control);
    padding: 0 10px;
    color: var(--text-muted);
    font-weight: 500;
  }
  th[aria-sort] button,
  th button:hover {
    color: var(--text);
  }
  th,
  td {
    border-bottom: 1px solid var(--border);
  }
  td {
    padding: 3px 10px;
  }
  .number {
    text-align: right;
  }
  .number button {
    justify-content: flex-end;
  }
  .rest {
    width: 100%;
  }
  tbody tr:hover {
    background: var(--hover);
  }
  tbody tr.picked {
    background: var(--accent-soft);
  }
  .side {
    display: flex;
    flex-direction: column;
    padding: 0 2px;
    border-left: 1px solid var(--border);
  }
</style>
