import type { Row } from './merge-paste.ts';

/**
 * Gives rows an identity that lasts through other people's edits, so that a half-typed value stays with its
 * point when a colleague inserts or deletes one above it.
 */
export class RowKeys {
  #rows: readonly Row[] = [];
  #keys: number[] = [];
  #lastKey = 0;

  keysFor(rows: readonly Row[]): readonly number[] {
    if (rows === this.#rows) return this.#keys;
    const [before, oldKeys] = [this.#rows.map(String), this.#keys];
    const after = rows.map(String);
    const unused = new Set(oldKeys);
    const take = (key: number | undefined): number | undefined =>
      key !== undefined && unused.delete(key) ? key : undefined;

    // Rows that stand as they did, counting from either end, then rows that have only shifted.
    const growth = after.length - before.length;
    let keys = after.map((row, index) => (row === before[index] ? take(oldKeys[index]) : undefined));
    keys = keys.map(
      (key, index) =>
        key ?? (after[index] === before[index - growth] ? take(oldKeys[index - growth]) : undefined),
    );
    const shifted = new Map(oldKeys.flatMap((key, index) => (unused.has(key) ? [[before[index], key]] : [])));
    keys = keys.map((key, index) => key ?? take(shifted.get(after[index])));
    // What is left has moved on the drawing, if as many rows went as came.
    const moved = keys.filter((key) => key === undefined).length === unused.size ? [...unused].reverse() : [];

    this.#rows = rows;
    this.#keys = keys.map((key) => key ?? moved.pop() ?? ++this.#lastKey);
    return this.#keys;
  }
}
