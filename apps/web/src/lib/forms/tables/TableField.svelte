<script lang="ts" module>
  /** Lasts from one region to the next. */
  let movesNeighbours = $state(false);
</script>

<script lang="ts">
  import { keepStraight } from '$lib/canvas/keep-straight.svelte.ts';
  import { copyText } from '$lib/ui/copy-text.ts';
  import type { MenuItem } from '$lib/ui/menu-item.ts';
  import Menu from '$lib/ui/Menu.svelte';
  import { toasts } from '$lib/ui/toasts.svelte.ts';
  import { display } from '$lib/units/display.svelte.ts';
  import type { Point } from '@berm/drawing';
  import {
    moveLineVertexStraight,
    moveSharedVertex,
    moveVertexStraight,
    type Regions,
    tidy,
  } from '@berm/editing';
  import { spreadsheetText } from '@berm/spreadsheet';
  import ClipboardPaste from '@lucide/svelte/icons/clipboard-paste';
  import Copy from '@lucide/svelte/icons/copy';
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import { announce, type FieldProps } from '../fields/field-props.ts';
  import FieldRow from '../fields/FieldRow.svelte';
  import { getForm } from '../form.svelte.ts';
  import { isSamePath } from '../plan-write.ts';
  import { columnTitle } from './column-title.ts';
  import { type Cell, mergePaste, type Row } from './merge-paste.ts';
  import NumberTable from './NumberTable.svelte';
  import PasteDialog from './PasteDialog.svelte';
  import { type PastedTable, readPastedTable } from './read-pasted-table.ts';

  const NO_ROWS: readonly Row[] = [];
  const HELP = 'Type in the last row to add one, or paste from a spreadsheet.';

  const { field, path, required }: FieldProps = $props();

  const form = getForm();
  const { editor } = form;
  const columns = $derived(field.columns ?? []);
  const rows = $derived((form.effective(path) as Row[] | undefined) ?? NO_ROWS);
  const isOnDrawing = $derived(field.widget === 'points' && !form.isInDraft(path));
  const regionsPath = $derived(path.slice(0, -2));
  const regions = $derived(
    path.at(-1) === 'polygon' ? (form.stored(regionsPath) as Regions | undefined) : undefined,
  );
  const hasNeighbours = $derived(Object.keys(regions ?? {}).length > 1);
  const picked = $derived(
    isSamePath(editor.selectedPoint?.slice(0, -1), path) ? Number(editor.selectedPoint?.at(-1)) : undefined,
  );
  let entered = $state<number>();
  let pasting = $state<{ text: string; at?: Cell }>();
  let table = $state<NumberTable>();

  function setRows(next: readonly Row[]): string | undefined {
    return form.set(path, next.length > 0 || required ? next : undefined);
  }

  function setRow(index: number, row: Row): string | undefined {
    const before = rows[index];
    const isStraight = keepStraight.isOn && isOnDrawing;
    if (before && isStraight && !regions && form.stored(path))
      return editor.edit(moveLineVertexStraight(path, rows as readonly Point[], index, row as Point))[0]
        ?.message;
    if (!before || !regions || !(movesNeighbours || isStraight))
      return setRows(rows.toSpliced(index, 1, row));
    const move = isStraight ? moveVertexStraight : moveSharedVertex;
    const edits = move(regions, before as Point, row as Point);
    return editor.edit(edits.map((edit) => ({ ...edit, path: [...regionsPath, ...edit.path] })))[0]?.message;
  }

  /** The new row starts halfway to the next, so that the shape stays as it was. */
  function insertBelow(index: number): void {
    const row = rows[index];
    if (!row) return;
    const next = rows[index + 1] ?? (regions ? rows[0] : undefined) ?? row;
    announce(
      setRows(
        rows.toSpliced(
          index + 1,
          0,
          row.map((value, column) => tidy((value + next[column]!) / 2)),
        ),
      ),
    );
    void table?.focus({ row: index + 1, column: 0 });
  }

  function deleteRow(index: number): void {
    announce(setRows(rows.toSpliced(index, 1)));
    void table?.focus({ row: index, column: 0 });
  }

  function enter(index: number): void {
    entered = index;
    if (isOnDrawing && index < rows.length) editor.select([...path, index]);
    // After the row around the table has announced the field as a whole.
    queueMicrotask(() => editor.setField([...path, index]));
  }

  function pasteText(text: string, at: Cell): void {
    const options = { system: display.system, localMark: display.mark, focused: at.column };
    const read = readPastedTable(text, columns, options);
    if ('error' in read) pasting = { text, at };
    else announce(pasteRows(read, at));
  }

  function pasteRows({ rows: pasted, notes }: PastedTable, at: Cell | 'replace'): string | undefined {
    const isWhole = pasted[0]?.length === columns.length;
    const kept = at === 'replace' && isWhole ? [] : rows;
    const merged = mergePaste(kept, pasted, at === 'replace' ? { row: 0, column: 0 } : at, columns.length);
    if ('error' in merged) return merged.error;
    const summary = kept.length < rows.length ? 'Replaced the table.' : merged.summary;
    const refusal = setRows(merged.rows);
    if (!refusal) toasts.show([summary, ...notes].join(' '));
    return refusal;
  }

  function copy(): void {
    const shown = rows.map((row) =>
      row.map((value, index) => display.toDisplay(value, columns[index]!.quantity)),
    );
    void copyText(spreadsheetText([columns.map(columnTitle), ...shown], display.mark), 'Copied the table.');
  }

  function menuItems(): MenuItem[] {
    const index = picked ?? entered ?? rows.length;
    const disabled = index >= rows.length;
    const row = disabled ? 'row' : `row ${index + 1}`;
    return [
      { label: `Insert below ${row}`, disabled, run: () => insertBelow(index) },
      { label: `Delete ${row}`, disabled, run: () => deleteRow(index) },
      'separator',
      {
        label: 'Reverse the order',
        disabled: rows.length < 2,
        run: () => announce(setRows(rows.toReversed())),
      },
      {
        label: 'Clear the table',
        disabled: rows.length === 0,
        danger: true,
        run: () => announce(setRows([])),
      },
    ];
  }
</script>

<FieldRow title={field.title} {path} help={field.description ?? HELP} layout="several" strong>
  {#snippet actions()}
    <button class="icon-button" aria-label="Copy {field.title}" title="Copy for a spreadsheet" onclick={copy}>
      <Copy size={14} />
    </button>
    {#if !form.readonly}
      <button
        class="icon-button"
        aria-label="Paste into {field.title}"
        title="Paste from a spreadsheet"
        onclick={() => (pasting = { text: '' })}
      >
        <ClipboardPaste size={14} />
      </button>
      <Menu label="Rows of {field.title}" items={menuItems}><Ellipsis size={14} /></Menu>
    {/if}
  {/snippet}
  <div class="whole">
    <NumberTable
      bind:this={table}
      title={field.title}
      {columns}
      {rows}
      readonly={form.readonly}
      marked={picked}
      peersIn={(row) => editor.peersInField([...path, row])}
      onrow={setRow}
      oninsert={insertBelow}
      ondelete={deleteRow}
      onenter={enter}
      onpaste={pasteText}
    />
  </div>
</FieldRow>
{#if hasNeighbours && !form.readonly && !keepStraight.isOn}
  <label>Move a shared corner in every region <input type="checkbox" bind:checked={movesNeighbours} /></label>
{/if}

{#if pasting}
  <PasteDialog
    title={field.title}
    {columns}
    text={pasting.text}
    at={pasting.at}
    rowCount={rows.length}
    onpaste={pasteRows}
    onclose={() => (pasting = undefined)}
  />
{/if}

<style>
  .whole {
    flex: 1;
    min-width: 0;
  }
  label {
    display: flex;
    align-items: center;
    justify-content: space-between;
    min-height: var(--control);
    color: var(--text-muted);
    font-size: var(--text-sm);
  }
</style>
