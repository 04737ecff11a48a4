import type { Mesh } from './mesh.ts';
import type { Mechanism } from './response.ts';

/** Forces at each node, positive towards the excavation, with the wall moving one way. */
export interface NodeForces {
  /** All but the passive pressure, and that alone, which is never negative. */
  readonly acting: Float64Array;
  readonly passive: Float64Array;
}

/** A node that cannot move towards the excavation, and perhaps not away from it. */
export interface Hold {
  readonly node: number;
  readonly isBothWays: boolean;
}

/**
 * Of the rigid turns that the supports allow, the one that uses most of the passive resistance. Plasticity's theorems
 * make this exact for a wall that stays elastic: it stands if and only if every such turn meets more resistance than drive.
 */
export function worstMechanism(
  { depths }: Mesh,
  forward: NodeForces,
  backward: NodeForces,
  couple: number,
  holds: readonly Hold[],
): Mechanism | undefined {
  const count = depths.length;
  const [highest, lowest] = [
    Math.min(...holds.map(({ node }) => node)),
    Math.max(...holds.map(({ node }) => node)),
  ];
  const pins = holds.filter(({ isBothWays }) => isBothWays).map(({ node }) => node);
  /** For each pivot, the moment about it of the forces above it, and of those below. */
  const momentsOf = (forces: Float64Array): [Float64Array, Float64Array] => {
    const [above, below] = [new Float64Array(count), new Float64Array(count)];
    for (let node = 1, sum = 0; node < count; node++)
      above[node] = above[node - 1]! + (sum += forces[node - 1]!) * (depths[node]! - depths[node - 1]!);
    for (let node = count - 2, sum = 0; node >= 0; node--)
      below[node] = below[node + 1]! + (sum += forces[node + 1]!) * (depths[node + 1]! - depths[node]!);
    return [above, below];
  };
  const [pushing, holding, pulling, backing] = [
    momentsOf(forward.acting),
    momentsOf(forward.passive),
    momentsOf(backward.acting),
    momentsOf(backward.passive),
  ];

  let worst: Mechanism | undefined;
  for (let pivot = 0; pivot < count; pivot++) {
    if (pins.some((node) => node !== pivot)) continue;
    // The part that moves forward is the one above the pivot, and then the one below.
    for (let part = 0; part < 2; part++) {
      if (part === 0 ? highest < pivot : lowest > pivot) continue;
      const driving = pushing[part]![pivot]! - pulling[1 - part]![pivot]! + (part === 0 ? couple : -couple);
      const resisting = holding[part]![pivot]! + backing[1 - part]![pivot]!;
      if (
        Math.max(driving, resisting) > 1e-9 &&
        (!worst || driving * worst.resisting > worst.driving * resisting)
      )
        worst = { pivot: depths[pivot]!, driving, resisting };
    }
  }
  return worst;
}
