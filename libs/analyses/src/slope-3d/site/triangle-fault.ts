import type { Spots } from '../schema/survey-schema.ts';
import { PlanMesh } from './plan-mesh.ts';

/** Why some triangles make no surface of their points, as the rest of a sentence about that surface. */
export function triangleFault(spots: Spots, triangles: Spots): string | undefined {
  const remedy = 'Import it again, or clear its triangles.';
  const isRow = (corner: number): boolean =>
    Number.isInteger(corner) && corner >= 1 && corner <= spots.length;
  const stray = triangles.findIndex((corners) => !corners.every(isRow));
  if (stray >= 0)
    return `has ${spots.length} points, but triangle ${stray + 1} names rows ${triangles[stray]!.join(', ')}. ${remedy}`;

  // A row that is inserted renumbers those after it, which shows as a last point that no triangle names.
  const named = new Set(triangles.flat());
  const idle = spots.findIndex((_, index) => !named.has(index + 1));
  if (idle >= 0) return `has a point, in row ${idle + 1}, that is in none of its triangles. ${remedy}`;

  const mesh = new PlanMesh(spots, triangles);
  if (mesh.corners.length === 0) return 'has no triangle with an area in plan.';
  const overlap = mesh.findOverlap();
  if (overlap === 'tangled')
    return 'has too many long, thin or loose triangles to check. Mesh it more evenly.';
  return (
    overlap &&
    `overhangs, or has triangles that overlap in plan, near east ${overlap[0].toFixed(2)} m, north ${overlap[1].toFixed(2)} m. It must have one level at each place.`
  );
}
