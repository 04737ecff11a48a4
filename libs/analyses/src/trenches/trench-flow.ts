import { linearCurve } from '@berm/numerics';
import { Skyline } from '@berm/structures';

/** Parallel trenches in a pervious layer. Depths are below the water table that they are dug into. */
export interface Trenches {
  readonly depth: number;
  readonly layerDepth: number;
  readonly spacing: number;
  readonly width: number;
}

const INTERVALS = { beside: 30, under: 4, within: 24, below: 14 };
/** The mesh is finest by the trench's floor, where the flow is singular, over this share of its depth. */
const FINE_WITHIN = 0.05;

/**
 * The fall of head at each depth, averaged across the slope, once the flow is steady (Hutchinson 1977). Rain holds
 * the head at the top, the trench is at the pressure of the air, and nothing crosses the base or the line midway.
 * Over the depth, it is the trenches' efficiency on that plane. Laplace's equation is solved by finite volumes.
 */
export function meanFallOfHead({ depth, layerDepth, spacing, width }: Trenches): (depth: number) => number {
  const wall = Math.min(width, 0.999 * spacing) / 2;
  const fine = FINE_WITHIN * Math.min(depth, spacing);
  const under = wall > 0 ? graded(wall, 0, INTERVALS.under, fine).reverse() : [0];
  const xs = [...under, ...graded(wall, spacing / 2, INTERVALS.beside, fine).slice(1)];
  const within = Array.from(
    { length: INTERVALS.within + 1 },
    (_, row) => (depth * (1 - Math.cos((Math.PI * row) / INTERVALS.within))) / 2,
  );
  const below = layerDepth > depth * 1.001 ? graded(depth, layerDepth, INTERVALS.below, fine).slice(1) : [];
  const zs = [...within, ...below];

  const [widths, heights] = [tributary(xs), tributary(zs)];
  const rows = zs.length;
  const known = (node: number): number | undefined => {
    const row = node % rows;
    const isInTrench = Math.floor(node / rows) < under.length && row < within.length;
    return row === 0 || isInTrench ? zs[row] : undefined;
  };
  const matrix = new Skyline(
    Int32Array.from({ length: xs.length * rows }, (_, node) => Math.max(0, node - rows)),
  );
  const fall = new Float64Array(xs.length * rows);
  const link = (a: number, b: number, conductance: number): void => {
    for (const [node, other] of [
      [a, b],
      [b, a],
    ] as const) {
      if (known(node) !== undefined) continue;
      matrix.add(node, node, conductance);
      fall[node]! += conductance * (known(other) ?? 0);
    }
    if (known(a) === undefined && known(b) === undefined) matrix.add(a, b, -conductance);
  };
  for (let node = 0; node < fall.length; node++) {
    const [column, row] = [Math.floor(node / rows), node % rows];
    if (row > 0) link(node - 1, node, widths[column]! / (zs[row]! - zs[row - 1]!));
    if (column > 0) link(node - rows, node, heights[row]! / (xs[column]! - xs[column - 1]!));
    if (known(node) === undefined) continue;
    matrix.add(node, node, 1);
    fall[node] = zs[row]!;
  }
  matrix.factorise();
  matrix.substitute(fall);

  const meanOf = (row: number): number =>
    widths.reduce((sum, share, column) => sum + share * fall[column * rows + row]!, 0) / (spacing / 2);
  return linearCurve(zs.map((z, row) => [z, meanOf(row)]));
}

/** Places that spread out geometrically from the first. */
function graded(from: number, to: number, intervals: number, fine: number): number[] {
  const growth = Math.log1p(Math.abs(to - from) / fine);
  return Array.from(
    { length: intervals + 1 },
    (_, i) => from + ((to - from) * Math.expm1((growth * i) / intervals)) / Math.expm1(growth),
  );
}

function tributary(places: readonly number[]): number[] {
  return places.map((place, i) => ((places[i + 1] ?? place) - (places[i - 1] ?? place)) / 2);
}
