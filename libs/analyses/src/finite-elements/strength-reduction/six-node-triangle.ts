import type { AreaCoordinates, ElementShape } from '../mesh/mesh.ts';

/** Each has a third of the area as its weight, and lies nearest the corner of its own rank. */
export const GAUSS_POINTS: readonly AreaCoordinates[] = [
  [2 / 3, 1 / 6, 1 / 6],
  [1 / 6, 2 / 3, 1 / 6],
  [1 / 6, 1 / 6, 2 / 3],
];

export function shapeFunctions([a, b, c]: AreaCoordinates): number[] {
  return [a * (2 * a - 1), b * (2 * b - 1), c * (2 * c - 1), 4 * a * b, 4 * b * c, 4 * c * a];
}

/** ∂N/∂x and ∂N/∂y of each node in turn. */
export function shapeGradients({ dx, dy }: ElementShape, at: AreaCoordinates): number[] {
  const corners = [0, 1, 2].flatMap((i) => [dx, dy].map((slope) => (4 * at[i]! - 1) * slope[i]!));
  const middles = [0, 1, 2].flatMap((i) => {
    const j = (i + 1) % 3;
    return [dx, dy].map((slope) => 4 * (at[i]! * slope[j]! + at[j]! * slope[i]!));
  });
  return [...corners, ...middles];
}

/** The plane through the values at an element's Gauss points. */
export function fromGaussPoints(at: AreaCoordinates, valueAt: (rank: number) => number): number {
  return at.reduce((sum, share, rank) => sum + (2 * share - 1 / 3) * valueAt(rank), 0);
}
