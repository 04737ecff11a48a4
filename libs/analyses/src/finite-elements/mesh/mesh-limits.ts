import { error, type Message } from '@berm/analysis';
import type { Point } from '@berm/drawing';
import { Refusal } from '../../refusal.ts';
import { MESH_LIMITS } from './mesh-schema.ts';

/** A mesh of six-node triangles has nearly four nodes for each corner. */
const NODES_PER_CORNER = 4;

/** Stops meshing as soon as there are too many corners, long before any matrix exists. */
export function checkCornerCount(corners: number): void {
  if (corners * NODES_PER_CORNER <= MESH_LIMITS.nodes) return;
  const text = `The mesh would have more than ${MESH_LIMITS.nodes} nodes. Use larger elements or less refinement, or thin out the section’s vertices.`;
  throw new Refusal(error('mesh-too-large', text));
}

/** Checks the lines that an analysis adds to its section. `noun` is such as "cut-off". */
export function diagnoseLines(
  noun: string,
  lines: Readonly<Record<string, { readonly points: readonly Point[] }>>,
  fewestPoints: number,
): Message[] {
  const { drawnLines, pointsPerLine } = MESH_LIMITS;
  const all = Object.values(lines).map(({ points }) => points);
  if (all.length > drawnLines || all.some((points) => points.length > pointsPerLine)) {
    const text = `An analysis takes ${drawnLines} of each ${noun}, with ${pointsPerLine} points each. Remove some.`;
    return [error('too-many-lines', text)];
  }
  return all
    .filter((points) => new Set(points.map(String)).size < fewestPoints)
    .map((points) => {
      const text = `A ${noun} needs ${fewestPoints === 1 ? 'a point' : 'two different points'}. Complete it, or delete it.`;
      return error('line-without-points', text, points[0] && { at: points[0] });
    });
}
