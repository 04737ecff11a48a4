import type { RasterShape } from '@berm/drawing';
import type { Trial } from '../search/trial.ts';
import { rounded } from './figure-points.ts';

/** Along the longer side of the map. */
const CELLS = 72;

/**
 * For each place, the least factor of the trials that pass through it (Baker and Leshchinsky 2001).
 * Only the trials that the search made are known, so each value is an upper bound.
 */
export function safetyMap(pool: readonly Trial[], greatestFactor: number): RasterShape[] {
  const trials = pool.filter(({ score }) => score <= greatestFactor);
  if (trials.length < 2) return [];
  const { left, right, bottom, top } = boundsOf(trials);
  const cellSize = Math.max(right - left, top - bottom) / CELLS;
  const columns = Math.ceil((right - left) / cellSize);
  const rows = Math.ceil((top - bottom) / cellSize) + 1;
  const least = new Float64Array(columns * rows).fill(Infinity);

  for (const { source, surface, score, left: from, right: to } of trials) {
    const { sign, originX } = source.engine.section.compiled.frame;
    const start = Math.min(originX + sign * from, originX + sign * to) - left;
    const end = start + to - from;
    const rowAt = (x: number): number => {
      const row = Math.floor((surface.levelAt(sign * (x + left - originX)) - bottom) / cellSize);
      return row < 0 ? 0 : row < rows ? row : rows - 1;
    };
    let before = rowAt(start);
    for (let column = Math.floor(start / cellSize); column < columns && column * cellSize < end; column++) {
      const after = rowAt(Math.min((column + 1) * cellSize, end));
      const lastCell = Math.max(before, after) * columns + column;
      for (let cell = Math.min(before, after) * columns + column; cell <= lastCell; cell += columns) {
        if (score < least[cell]!) least[cell] = score;
      }
      before = after;
    }
  }

  const values: (number | null)[] = [];
  for (const factor of least) values.push(factor < Infinity ? Math.round(factor * 1000) / 1000 : null);
  const { frame } = trials[0]!.source.engine.section.compiled;
  return [
    { shape: 'raster', origin: [rounded(left), rounded(frame.worldY(bottom))], cellSize, columns, values },
  ];
}

/** x is the section's own, since the trials may slide either way; y is the engine's. */
function boundsOf(trials: readonly Trial[]): Record<'left' | 'right' | 'bottom' | 'top', number> {
  const bounds = { left: Infinity, right: -Infinity, bottom: Infinity, top: -Infinity };
  for (const { source, surface, left, right } of trials) {
    const { frame } = source.engine.section.compiled;
    bounds.left = Math.min(bounds.left, frame.worldX(left), frame.worldX(right));
    bounds.right = Math.max(bounds.right, frame.worldX(left), frame.worldX(right));
    bounds.bottom = Math.min(bounds.bottom, surface.lowestLevel);
    bounds.top = Math.max(bounds.top, surface.levelAt(left), surface.levelAt(right));
  }
  return bounds;
}
