export type Row = readonly number[];

export interface Cell {
  readonly row: number;
  readonly column: number;
}

export type Merged = { readonly rows: Row[]; readonly summary: string } | { readonly error: string };

/**
 * Puts pasted rows into a table. Pasted at the first row they replace it all, so that no old point is left
 * on the end of a shorter outline. Lower down they overwrite from there on, as in a spreadsheet.
 */
export function mergePaste(rows: readonly Row[], pasted: readonly Row[], at: Cell, width: number): Merged {
  const count = pasted.length === 1 ? '1 row' : `${pasted.length} rows`;
  if (pasted[0]?.length === width) {
    if (at.row >= rows.length) return { rows: [...rows, ...pasted], summary: `Added ${count}.` };
    if (at.row === 0 && pasted.length > 1) {
      return { rows: [...pasted], summary: `Replaced the table with ${count}.` };
    }
    const kept = rows.slice(at.row + pasted.length);
    const summary = `Pasted ${count} from row ${at.row + 1}.`;
    return { rows: [...rows.slice(0, at.row), ...pasted, ...kept], summary };
  }
  if (at.row + pasted.length > rows.length) {
    return { error: 'One column cannot make new rows. Copy all the columns together.' };
  }
  const changed = rows.map((row, index) => {
    const value = pasted[index - at.row]?.[0];
    return value === undefined ? row : row.with(at.column, value);
  });
  return { rows: changed, summary: `Pasted one column into ${count}.` };
}
