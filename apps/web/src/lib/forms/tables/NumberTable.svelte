<script lang="ts">
  import type { Peer } from '$lib/live/editor.ts';
  import type { ColumnMeta } from '@berm/fields';
  import X from '@lucide/svelte/icons/x';
  import { tick } from 'svelte';
  import { SvelteMap } from 'svelte/reactivity';
  import { COORDINATE_BOUNDS } from '../bounds.ts';
  import MeasureInput from '../MeasureInput.svelte';
  import { columnTitle } from './column-title.ts';
  import type { Cell, Row } from './merge-paste.ts';
  import { RowKeys } from './row-keys.ts';

  const ROW_HEIGHT = 26;
  const SHOWN_ROWS = 12;
  /** Only the rows in view, and this many on each side, are on the page. */
  const SPARE_ROWS = 20;
  const ROW_GONE = 'That row was just deleted.';

  interface Props {
    title: string;
    columns: readonly ColumnMeta[];
    rows: readonly Row[];
    readonly: boolean;
    /** The row to mark and bring into view. */
    marked: number | undefined;
    peersIn: (row: number) => readonly Peer[];
    /** A row past the last is a new one. Gives the reason if it is refused. */
    onrow: (index: number, row: Row) => string | undefined;
    oninsert: (below: number) => void;
    ondelete: (index: number) => void;
    onenter: (index: number) => void;
    onpaste: (text: string, at: Cell) => void;
  }

  const {
    title,
    columns,
    rows,
    readonly,
    marked,
    peersIn,
    onrow,
    oninsert,
    ondelete,
    onenter,
    onpaste,
  }: Props = $props();

  const rowKeys = new RowKeys();
  const keys = $derived(rowKeys.keysFor(rows));
  const faults = new SvelteMap<string, string>();
  let table = $state<HTMLElement>();
  let scroller = $state<HTMLElement>();
  let scrollTop = $state(0);
  let fresh = $state.raw<(number | undefined)[]>([]);
  let isFreshAdded = false;

  const top = $derived(Math.min(Math.floor(scrollTop / ROW_HEIGHT), rows.length - SHOWN_ROWS));
  const first = $derived(Math.max(0, top - SPARE_ROWS));
  const shownKeys = $derived(keys.slice(first, first + SHOWN_ROWS + 2 * SPARE_ROWS));

  $effect(() => {
    if (marked !== undefined) reveal(marked);
  });

  function reveal(row: number): void {
    if (!scroller) return;
    const [least, most] = [(row + 1 - SHOWN_ROWS) * ROW_HEIGHT, row * ROW_HEIGHT];
    scroller.scrollTop = Math.min(Math.max(scroller.scrollTop, least), most);
    scrollTop = scroller.scrollTop;
  }

  export async function focus({ row, column }: Cell): Promise<void> {
    await tick();
    reveal(row);
    await tick();
    table?.querySelector<HTMLElement>(`[data-row="${row}"][data-column="${column}"]`)?.focus();
  }

  function setCell(key: number, column: number, value: number): string | undefined {
    const index = keys.indexOf(key);
    return index < 0 ? ROW_GONE : onrow(index, rows[index]!.with(column, value));
  }

  function setFresh(column: number, value: number | undefined): string | undefined {
    const row = columns.map((_, index) => (index === column ? value : fresh[index]));
    const isWhole = row.every((cell) => cell !== undefined);
    const refusal = isWhole ? onrow(rows.length, row) : undefined;
    if (refusal) return refusal;
    isFreshAdded = isWhole;
    fresh = isWhole ? [] : row;
    return undefined;
  }

  function setFault(cell: string, reason: string | undefined): void {
    if (reason) faults.set(cell, reason);
    else faults.delete(cell);
  }

  function cellOf({ target }: Event): Cell | undefined {
    const { row, column } = (target as HTMLElement).dataset;
    return row === undefined ? undefined : { row: Number(row), column: Number(column) };
  }

  function onkeydown(event: KeyboardEvent): void {
    const at = cellOf(event);
    if (!at) return;
    const { key, shiftKey } = event;
    const isCommand = (event.ctrlKey || event.metaKey) && !readonly && at.row < rows.length;
    const input = event.target as HTMLInputElement;
    const isNew = 'fresh' in input.dataset;
    const step = { ArrowUp: -1, ArrowDown: 1, Enter: shiftKey ? -1 : 1 }[key];

    if (isCommand && key === 'Enter') oninsert(at.row);
    else if (isCommand && key === 'Delete') ondelete(at.row);
    else if (isNew && !shiftKey && (key === 'Enter' || (key === 'Tab' && input.value !== ''))) {
      void continueFresh(input, at.column);
    } else if (step) void moveFrom(input, { row: Math.max(0, at.row + step), column: at.column });
    else return;
    event.preventDefault();
  }

  async function moveFrom(input: HTMLElement, to: Cell): Promise<void> {
    await tick();
    if (input.ariaInvalid !== 'true') await focus(to);
  }

  /** Typing a list goes from cell to cell of the new row, and round to its start each time it is added. */
  async function continueFresh(input: HTMLElement, column: number): Promise<void> {
    input.blur();
    const next = isFreshAdded ? 0 : (column + 1) % columns.length;
    const isRefused = !isFreshAdded && fresh[column] === undefined;
    isFreshAdded = false;
    table?.querySelector<HTMLElement>(`[data-fresh][data-column="${isRefused ? column : next}"]`)?.focus();
    await tick();
    reveal(rows.length - 1);
  }

  function paste(event: ClipboardEvent): void {
    const at = cellOf(event);
    const text = event.clipboardData?.getData('text/plain') ?? '';
    const isSeveralCells = /[\t\r\n;]|,\s|\.\d+[, ]+-?\d/.test(text.trim());
    if (!at || readonly || !isSeveralCells) return;
    event.preventDefault();
    onpaste(text, at);
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_element_interactions -->
<div
  class="table"
  role="table"
  aria-label={title}
  aria-rowcount={rows.length + (readonly ? 1 : 2)}
  style:--columns={columns.length}
  style:--row-height="{ROW_HEIGHT}px"
  bind:this={table}
  {onkeydown}
  onpaste={paste}
  onfocusin={(event) => {
    const at = cellOf(event);
    isFreshAdded = false;
    if (at) onenter(at.row);
  }}
>
  <div class="row head" role="row" aria-rowindex={1}>
    <span role="columnheader"><span class="visually-hidden">Row</span></span>
    {#each columns as column, index (index)}<span role="columnheader">{columnTitle(column)}</span>{/each}
  </div>
  <div
    class="scroller"
    role="rowgroup"
    style:max-height="{SHOWN_ROWS * ROW_HEIGHT}px"
    style:--above="{first * ROW_HEIGHT}px"
    style:--below="{(rows.length - first - shownKeys.length) * ROW_HEIGHT}px"
    bind:this={scroller}
    onscroll={(event) => (scrollTop = event.currentTarget.scrollTop)}
  >
    {#each shownKeys as key, place (key)}
      {@const index = first + place}
      {@const peer = peersIn(index)[0]}
      <div class="row" class:marked={index === marked} role="row" aria-rowindex={index + 2}>
        <span role="rowheader" class:visited={peer} style:background={peer?.colour} title={peer?.name}>
          {index + 1}
        </span>
        {#each columns as { title: name, quantity }, column (column)}
          <span role="cell">
            <MeasureInput
              cell
              label="{name} of row {index + 1}"
              data-row={index}
              data-column={column}
              {quantity}
              {readonly}
              value={rows[index]?.[column]}
              bounds={COORDINATE_BOUNDS}
              oncommit={(value) => setCell(key, column, value)}
              onfault={(reason) => setFault(`${key} ${column}`, reason)}
            />
            {#if !readonly && column === columns.length - 1}
              <button
                tabindex="-1"
                aria-label="Delete row {index + 1}"
                title="Delete row (Ctrl+Delete)"
                onclick={() => ondelete(index)}
              >
                <X size={12} />
              </button>
            {/if}
          </span>
        {/each}
      </div>
    {/each}
  </div>
  {#if !readonly}
    <div class="row" role="row" aria-rowindex={rows.length + 2}>
      <span role="rowheader" aria-label="New row">+</span>
      {#each columns as { title: name, quantity }, column (column)}
        <span role="cell">
          <MeasureInput
            cell
            label="{name} of a new row"
            placeholder={name}
            data-fresh
            data-row={rows.length}
            data-column={column}
            {quantity}
            value={fresh[column]}
            bounds={COORDINATE_BOUNDS}
            oncommit={(value) => setFresh(column, value)}
            onclear={() => setFresh(column, undefined)}
            onfault={(reason) => setFault(`new ${column}`, reason)}
          />
        </span>
      {/each}
    </div>
  {/if}
</div>
{#each faults as [cell, reason] (cell)}<p class="fault" role="alert">{reason}</p>{/each}

<style>
  .table {
    overflow: hidden;
    border: 1px solid var(--border-strong);
    border-radius: var(--radius);
    font-size: var(--text-sm);
  }
  .scroller {
    overflow-anchor: none;
    overflow-y: auto;
  }
  .scroller::before,
  .scroller::after {
    display: block;
    height: var(--above);
    content: '';
  }
  .scroller::after {
    height: var(--below);
  }
  .row {
    position: relative;
    display: grid;
    grid-template-columns: 34px repeat(var(--columns), minmax(0, 1fr));
    height: var(--row-height);
    padding-right: 22px;
    box-shadow: inset 0 1px var(--border);
    line-height: var(--row-height);
  }
  .head {
    background: var(--surface-sunken);
    box-shadow: none;
  }
  .marked {
    background: var(--accent-soft);
  }
  [role='columnheader'] {
    padding-right: 9px;
    color: var(--text-muted);
    font-size: var(--text-xs);
    font-weight: 500;
    text-align: right;
    white-space: nowrap;
  }
  [role='rowheader'] {
    color: var(--text-muted);
    font-size: var(--text-xs);
    text-align: center;
  }
  [role='rowheader'].visited {
    color: #fff;
  }
  .table .row :global(input[readonly]) {
    background: none;
  }
  button {
    position: absolute;
    inset: 0 0 0 auto;
    display: grid;
    place-items: center;
    width: 22px;
    color: var(--text-muted);
    visibility: hidden;
  }
  .row:is(:hover, :focus-within) button {
    visibility: visible;
  }
  .fault {
    padding: 2px 0;
    color: var(--fail);
    font-size: var(--text-sm);
  }
</style>
