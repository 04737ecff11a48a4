import type { Point } from '@berm/drawing';
import { formatPoint } from '@berm/ground';
import { ImportError } from '../importing/findings.ts';
import { type Boundary, isClosed } from '../linework/linework.ts';
import { COINCIDENT, type Level, type Strip, type Strips } from './cut-into-strips.ts';

/** An opening narrower than this lets nothing through. Metres. */
const SHUT = 1e-4;

/** The ground between two lines, within one strip. The lowest of a strip has no bottom: it is at −∞. */
export interface Cell {
  readonly strip: Strip;
  readonly top: Level;
  readonly bottom: Level;
  /** The lines that lie along its top, and along its bottom. */
  readonly over: readonly Boundary[];
  readonly under: readonly Boundary[];
  /** The closed lines that it is inside. */
  readonly within: readonly Boundary[];
  face: Face;
}

/** Cells between which one can pass without crossing a line. */
export interface Face {
  cells: Cell[];
  /** It reaches a side of the section that no line closes. */
  isOpen: boolean;
}

type Span = readonly [foot: number, head: number];

/**
 * The cells under the ground, strip by strip and from the top down, each with its face.
 *
 * @throws ImportError at a gap or an overhang in the ground.
 */
export function findFaces({ strips, walls }: Strips, hasGround: boolean): Cell[][] {
  const columns = strips.map((strip, index) => {
    const cells = cellsOf(strip, hasGround);
    if (cells.length > 0) return cells;
    const after = strips.slice(index).find((other) => cellsOf(other, hasGround).length > 0);
    const at: Point = [strip.left, cellsOf(strips[index - 1] ?? strip, hasGround)[0]?.top.right ?? 0];
    const text = `The ground has a gap from x = ${strip.left.toFixed(3)} to ${(after?.left ?? strip.right).toFixed(3)}. Mend it, or close wider gaps.`;
    throw new ImportError(text, { at });
  });

  const isPassable = (x: number, [foot, head]: Span): boolean =>
    openLength([foot, head], walls.get(x) ?? []) > SHUT;
  for (let index = 1; index < columns.length; index++) {
    const [before, after] = [columns[index - 1]!, columns[index]!];
    const x = strips[index]!.left;
    const step = [before[0]!.top.right, after[0]!.top.left].sort((a, b) => a - b) as [number, number];
    if (isPassable(x, step)) {
      const at: Point = [x, (step[0] + step[1]) / 2];
      throw new ImportError(
        `The ground overhangs, or has a gap, near ${formatPoint(at)}. Slices cannot stand over air; mend the line there.`,
        { at },
      );
    }
    for (let i = 0, j = 0; i < before.length && j < after.length;) {
      const [a, b] = [before[i]!, after[j]!];
      if (isPassable(x, [Math.max(a.bottom.right, b.bottom.left), Math.min(a.top.right, b.top.left)]))
        merge(a.face, b.face);
      if (a.bottom.right > b.bottom.left) i++;
      else j++;
    }
  }

  for (const [cells, side] of [
    [columns[0]!, 'left'],
    [columns.at(-1)!, 'right'],
  ] as const) {
    for (const { face, strip, top, bottom } of cells)
      face.isOpen ||= isPassable(strip[side], [bottom[side], top[side]]);
  }
  return columns;
}

export function thicknessOf({ top, bottom }: Pick<Cell, 'top' | 'bottom'>): number {
  return Math.max(top.left - bottom.left, top.right - bottom.right);
}

export function areaOf({ strip, top, bottom }: Cell): number {
  return ((strip.right - strip.left) * (top.left + top.right - bottom.left - bottom.right)) / 2;
}

function cellsOf(strip: Strip, hasGround: boolean): Cell[] {
  const cells: Cell[] = [];
  const within = new Set<Boundary>();
  let isUnderGround = !hasGround;
  let along: Boundary[] = [];
  for (const [index, top] of strip.crossings.entries()) {
    const { line } = top;
    along.push(line);
    isUnderGround ||= line.role === 'ground';
    if (line.role !== 'ground' && isClosed(line) && !within.delete(line)) within.add(line);
    const bottom = strip.crossings[index + 1] ?? { left: -Infinity, right: -Infinity };
    if (thicknessOf({ top, bottom }) < COINCIDENT) continue;

    const [over, under] = [along, (along = [])];
    if (!isUnderGround) continue;
    // Cells share their common side, so that lines a hair apart leave no sliver.
    const cell: Cell = {
      strip,
      top: cells.at(-1)?.bottom ?? top,
      bottom,
      over,
      under,
      within: [...within],
      face: { cells: [], isOpen: false },
    };
    cell.face.cells.push(cell);
    cells.push(cell);
  }
  return cells;
}

function openLength([foot, head]: Span, walls: readonly Span[]): number {
  let open = 0;
  let level = foot;
  for (const [from, to] of walls.toSorted((a, b) => a[0] - b[0])) {
    if (from >= head) break;
    open += Math.max(0, from - level);
    level = Math.max(level, to);
  }
  return open + Math.max(0, head - level);
}

function merge(a: Face, b: Face): void {
  if (a === b) return;
  const [larger, smaller] = a.cells.length >= b.cells.length ? [a, b] : [b, a];
  for (const cell of smaller.cells) {
    cell.face = larger;
    larger.cells.push(cell);
  }
}
