import type { Point } from '@berm/drawing';
import type { FrameMember } from './frame-member.ts';
import type { FrameSpring } from './frame-on-springs.ts';

/** What is left of a constraint, as a share of its size, once those before it are taken out, if it adds nothing. */
const REDUNDANT = 1e-7;

/**
 * In how many ways a frame can move with no member strained and no spring moved. It is found from the rigid bodies
 * between the hinges, since rounding hides a zero pivot of the stiffness matrix.
 */
export function freeMotions(
  nodes: readonly Point[],
  members: readonly Pick<FrameMember, 'from' | 'to' | 'hinge'>[],
  springs: readonly Pick<FrameSpring, 'node' | 'direction'>[],
): number {
  const parents = nodes.map((_, node) => node);
  const rootOf = (node: number): number => {
    while (parents[node] !== node) node = parents[node] = parents[parents[node]!]!;
    return node;
  };
  for (const { from, to, hinge } of members) if (!hinge) parents[rootOf(from)] = rootOf(to);
  const bodies = [...new Set(nodes.map((_, node) => rootOf(node)))];

  // How a point that is fixed to the body of a node moves along a direction, from the three motions of each body.
  const movement = (node: number, [x, y]: Point, [alongX, alongY, turning]: readonly number[]): number[] => {
    const row = new Array<number>(3 * bodies.length).fill(0);
    const place = 3 * bodies.indexOf(rootOf(node));
    row.splice(place, 3, alongX!, alongY!, turning! + x * alongY! - y * alongX!);
    return row;
  };
  const basis: number[][] = [];
  const constrain = (row: number[]): void => {
    const size = Math.hypot(...row);
    for (const known of basis) {
      const share = known.reduce((sum, value, index) => sum + value * row[index]!, 0);
      known.forEach((value, index) => (row[index]! -= share * value));
    }
    const left = Math.hypot(...row);
    if (left > REDUNDANT * size) basis.push(row.map((value) => value / left));
  };
  for (const { from, to, hinge } of members) {
    if (!hinge) continue;
    const pin = nodes[hinge === 'start' ? from : to]!;
    for (const direction of [
      [1, 0, 0],
      [0, 1, 0],
    ]) {
      const other = movement(to, pin, direction);
      constrain(movement(from, pin, direction).map((value, index) => value - other[index]!));
    }
  }
  for (const { node, direction } of springs)
    if (basis.length < 3 * bodies.length) constrain(movement(node, nodes[node]!, direction));
  return 3 * bodies.length - basis.length;
}
