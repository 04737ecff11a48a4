<script lang="ts">
  import Alert from '$lib/ui/Alert.svelte';
  import Dialog from '$lib/ui/Dialog.svelte';
  import { display } from '$lib/units/display.svelte.ts';
  import type { ColumnMeta } from '@berm/fields';
  import type { DecimalMark } from '@berm/units';
  import { columnTitle } from './column-title.ts';
  import type { Cell } from './merge-paste.ts';
  import { type PastedTable, readPastedTable } from './read-pasted-table.ts';

  const PREVIEWED_ROWS = 200;

  interface Props {
    title: string;
    columns: readonly ColumnMeta[];
    text: string;
    /** The cell that a paste was meant for, when it could not be read there and then. */
    at: Cell | undefined;
    rowCount: number;
    /** Gives the reason if the table refuses. */
    onpaste: (table: PastedTable, at: Cell | 'replace') => string | undefined;
    onclose: () => void;
  }

  let { title, columns, text = $bindable(), at, rowCount, onpaste, onclose }: Props = $props();

  let mark = $state<DecimalMark | ''>('');
  let refusal = $state<string>();
  const read = $derived(
    readPastedTable(text, columns, {
      system: display.system,
      mark: mark || undefined,
      localMark: display.mark,
      focused: at?.column,
    }),
  );
  const table = $derived('rows' in read ? read : undefined);
  const fault = $derived('error' in read && text.trim() !== '' ? read.error : refusal);
  const shownColumns = $derived(table?.rows[0]?.length === 1 ? [columns[at?.column ?? 0]!] : columns);

  function paste(target: Cell | 'replace'): void {
    refusal = table && onpaste(table, target);
    if (!refusal) onclose();
  }
</script>

<Dialog
  bind:open={() => true, onclose}
  title="Paste into {title}"
  description="From a spreadsheet or a text file. A heading row may name the columns and their units."
  size="wide"
>
  <div class="sides">
    <div class="side">
      <textarea
        aria-label="Pasted text"
        wrap="off"
        spellcheck="false"
        bind:value={text}
        oninput={() => (refusal = undefined)}></textarea>
      <label>
        Decimal mark
        <select bind:value={mark}>
          <option value="">Find from the numbers</option>
          <option value=".">Point; a comma separates</option>
          <option value=",">Comma, as in 1,5</option>
        </select>
      </label>
    </div>
    <div class="side">
      {#if fault}<Alert>{fault}</Alert>{/if}
      {#if table}
        <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
        <div class="preview" role="group" aria-label="The rows as read" tabindex="0">
          <table>
            <thead>
              <tr>
                {#each shownColumns as column (column)}<th>{columnTitle(column)}</th>{/each}
              </tr>
            </thead>
            <tbody>
              {#each table.rows.slice(0, PREVIEWED_ROWS) as row (row)}
                <tr>
                  {#each shownColumns as { quantity }, index (index)}
                    <td>{display.formatEntry(row[index]!, quantity)}</td>
                  {/each}
                </tr>
              {/each}
            </tbody>
          </table>
        </div>
        <p class="muted">
          {table.rows.length}
          {table.rows.length === 1 ? 'row' : 'rows'}. {table.notes.join(' ')}
        </p>
      {:else if !fault}
        <p class="muted empty">The rows appear here as Berm reads them.</p>
      {/if}
    </div>
  </div>
  {#snippet footer()}
    <button class="button quiet" onclick={onclose}>Cancel</button>
    {#if at || rowCount === 0}
      <button class="button primary" disabled={!table} onclick={() => paste(at ?? 'replace')}>Paste</button>
    {:else}
      <button class="button" disabled={!table} onclick={() => paste({ row: rowCount, column: 0 })}>
        Add to the end
      </button>
      <button class="button primary" disabled={!table} onclick={() => paste('replace')}>
        Replace the table
      </button>
    {/if}
  {/snippet}
</Dialog>

<style>
  .sides {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: var(--space-4);
  }
  .side {
    display: flex;
    flex-direction: column;
    gap: var(--space-2);
    min-width: 0;
    height: 280px;
  }
  textarea {
    flex: 1;
    resize: none;
    tab-size: 96px;
  }
  label {
    display: flex;
    align-items: center;
    justify-content: space-between;
    color: var(--text-muted);
  }
  select {
    color: var(--text);
  }
  .preview,
  .empty {
    flex: 1;
    overflow: auto;
    border-radius: var(--radius);
    background: var(--surface-sunken);
  }
  .empty {
    display: grid;
    place-items: center;
  }
  table {
    width: 100%;
    border-collapse: collapse;
  }
  th,
  td {
    padding: 2px var(--space-3);
    text-align: right;
  }
  th {
    padding-top: var(--space-2);
    color: var(--text-muted);
    font-weight: 500;
  }
</style>
