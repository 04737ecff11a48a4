import { between, distance, type Point } from '@berm/drawing';
import { unitWeights } from '@berm/ground';
import type { SeepageSolution } from './solve-seepage.ts';

export interface Exit {
  readonly at: Point;
  readonly material: string;
  /** Square to the ground, and outward. */
  readonly gradient: number;
  /** γ′/γw. */
  readonly critical: number;
}

/** Less than this is rounding in still water. */
const LEAST_GRADIENT = 1e-7;

/** The gradient wherever water leaves through the ground, from left to right, as a mean over the analysis's `exitDepth`. */
export function exitGradients(solution: SeepageSolution): Exit[] {
  const { mesh, heads, inflows, seeps, conditions, input, cells } = solution;
  const { materials, waterUnitWeight } = input.ground;
  const exits = mesh.outline.flatMap(({ part, nodes: [, node], from, to, element }): Exit[] => {
    const isOpen = seeps[node] === 1 || !Number.isNaN(conditions.head[node]);
    if (part !== 'ground' || !isOpen || inflows[node]! >= 0 || cells.permeabilities[element]!.isImpervious)
      return [];
    const [at, length] = [between(from, to), distance(from, to)];
    const inward = (depth: number): Point => [
      at[0] + (depth * (from[1] - to[1])) / length,
      at[1] + (depth * (to[0] - from[0])) / length,
    ];
    let depth = input.options.exitDepth;
    while (solution.headAt(inward(depth)) === undefined) depth /= 2;
    const gradient = (solution.headAt(inward(depth))! - heads[node]!) / depth;
    const material = mesh.materials[element]!;
    const critical = unitWeights(materials[material]!, waterUnitWeight).saturated / waterUnitWeight - 1;
    return gradient > LEAST_GRADIENT ? [{ at, material, gradient, critical: Math.max(critical, 0) }] : [];
  });
  return exits.sort((a, b) => mesh.frame.sign * (a.at[0] - b.at[0]));
}

export function nearestToPiping(exits: readonly Exit[]): Exit | undefined {
  return exits.toSorted((a, b) => a.critical / a.gradient - b.critical / b.gradient)[0];
}
