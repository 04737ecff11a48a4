import { type Point, signedArea } from '@berm/drawing';
import { roundTo } from '@berm/numerics';
import type { Vector } from '../dxf/records.ts';
import { ImportError } from '../importing/findings.ts';
import type { Spot } from '../tables/read-spots.ts';
import type { Face } from './mesh-file.ts';

export interface Tin {
  readonly spots: readonly Spot[];
  /** The rows of `spots`, from 1. */
  readonly triangles: readonly (readonly number[])[];
}

/** Joins faces at the corners that they share to a tenth of a millimetre. A face that is given twice counts once. */
export function weldFaces(faces: readonly Face[], toSpot: (corner: Vector) => Spot): Tin {
  const spots: Spot[] = [];
  const rows = new Map<string, number>();
  const rowOf = (corner: Vector): number => {
    const spot = toSpot(corner).map((value) => roundTo(value, 4) + 0) as unknown as Spot;
    const key = spot.join();
    if (!rows.has(key)) rows.set(key, spots.push(spot));
    return rows.get(key)!;
  };

  const triangles = new Map<string, number[]>();
  for (const face of faces) {
    if (face.length > 4)
      throw new ImportError(`A face has ${face.length} corners. Export the surface as triangles.`);
    for (const triangle of split([...new Set(face.map(rowOf))], spots))
      triangles.set(triangle.toSorted((a, b) => a - b).join(), triangle);
  }

  // A face that has shrunk to a line may leave points that no triangle has.
  const used = [...new Set([...triangles.values()].flat())];
  const renumbered = new Map(used.map((row, index) => [row, index + 1]));
  return {
    spots: used.map((row) => spots[row - 1]!),
    triangles: [...triangles.values()].map((corners) => corners.map((row) => renumbered.get(row)!)),
  };
}

/** Four corners are split from the first to the third, unless that diagonal lies outside them in plan. */
function split(corners: number[], spots: readonly Spot[]): number[][] {
  if (corners.length < 4) return corners.length === 3 ? [corners] : [];
  const [a, b, c, d] = corners as [number, number, number, number];
  const [east, north] = spots[a - 1]!;
  const areaOf = (...rows: number[]): number =>
    signedArea(rows.map((row): Point => [spots[row - 1]![0] - east, spots[row - 1]![1] - north]));
  const [first, second, third, fourth] = areaOf(a, b, c) * areaOf(a, c, d) > 0 ? [a, b, c, d] : [b, c, d, a];
  return [
    [first, second, third],
    [first, third, fourth],
  ];
}
