import type { Point } from '@berm/drawing';
import { tidyPoint } from '@berm/editing';
import { thinned } from '../linework/thin-lines.ts';
import type { Level } from './cut-into-strips.ts';
import type { Cell } from './find-faces.ts';

const IN_LINE = 3e-6;

export interface Region<Soil> {
  readonly soil: Soil;
  readonly polygon: Point[];
}

interface Band<Soil> {
  readonly soil: Soil;
  readonly top: Level;
  bottom: Level;
}

interface Outline<Soil> {
  readonly soil: Soil;
  readonly top: Point[];
  readonly bottom: Point[];
}

/**
 * Joins cells of one soil into polygons that each run from left to right. A soil round a lens becomes two, since a
 * region has no holes. A cell with no soil goes to the one above it, or else below.
 */
export function traceRegions<Soil>(
  columns: readonly Cell[][],
  soilOf: (cell: Cell) => Soil | undefined,
): Region<Soil>[] {
  const outlines: Outline<Soil>[] = [];
  let open: Outline<Soil>[] = [];
  for (const cells of columns) {
    const { left, right } = cells[0]!.strip;
    const waiting = new Set(open);
    open = bandsOf(cells, soilOf, open[0]?.soil).map(({ soil, top, bottom }) => {
      let outline = [...waiting].find(
        (each) =>
          each.soil === soil &&
          Math.min(each.top.at(-1)![1], top.left) - Math.max(each.bottom.at(-1)![1], bottom.left) > 1e-3,
      );
      if (outline) waiting.delete(outline);
      else outlines.push((outline = { soil, top: [], bottom: [] }));
      outline.top.push([left, top.left], [right, top.right]);
      outline.bottom.push([left, bottom.left], [right, bottom.right]);
      return outline;
    });
  }
  return outlines
    .map(({ soil, top, bottom }) => ({
      soil,
      polygon: distinct([...straightened(bottom), ...straightened(top).reverse()], true),
    }))
    .filter(({ polygon }) => polygon.length >= 3);
}

function bandsOf<Soil>(
  cells: readonly Cell[],
  soilOf: (cell: Cell) => Soil | undefined,
  beside: Soil | undefined,
): Band<Soil>[] {
  const bands: Band<Soil>[] = [];
  const first = cells.map(soilOf).find((soil) => soil !== undefined) ?? beside;
  for (const cell of cells) {
    const above = bands.at(-1);
    const soil = soilOf(cell) ?? above?.soil ?? first;
    if (above && above.soil === soil) above.bottom = cell.bottom;
    else if (soil !== undefined) bands.push({ soil, top: cell.top, bottom: cell.bottom });
  }
  return bands;
}

function straightened(points: readonly Point[]): Point[] {
  return thinned(distinct(points, false), IN_LINE).map(tidyPoint);
}

function distinct(points: readonly Point[], isRing: boolean): Point[] {
  return points.filter(([x, y], index) => {
    const before = isRing ? points.at(index - 1) : points[index - 1];
    return !before || Math.hypot(x - before[0], y - before[1]) > 10 * IN_LINE;
  });
}
