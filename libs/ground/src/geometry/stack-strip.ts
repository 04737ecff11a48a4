import type { Point } from '@berm/drawing';
import type { Edge, Strip } from './tiling.ts';

/** The part of a region's side that crosses one strip. */
export interface RegionEdge extends Edge {
  readonly region: string;
  readonly material: string;
  /** Whether its polygon runs along it towards +x. */
  readonly rightward: boolean;
}

export interface TilingFault {
  readonly kind: 'overlap' | 'gap' | 'self-crossing';
  readonly regions: readonly [string, string];
  readonly at: Point;
}

/** Thinner than this is no thickness at all. Metres. */
const NO_THICKNESS = 1e-7;

/**
 * Reads the layers of one strip off the edges that cross it, or finds why they do not stack.
 * `windings` remembers, from strip to strip, which way each polygon runs along its top.
 */
export function stackStrip(
  left: number,
  right: number,
  edges: RegionEdge[],
  windings: Map<string, boolean>,
): Strip | TilingFault {
  edges.sort((a, b) => b.left + b.right - (a.left + a.right));
  const crossing = firstCrossing(left, right, edges);
  if (crossing) return crossing;

  const materials: string[] = [];
  const levels: Edge[] = [];
  const open = new Map<string, RegionEdge>();
  let base: RegionEdge | undefined;
  for (const [i, edge] of edges.entries()) {
    if (!open.delete(edge.region)) open.set(edge.region, edge);
    const below = edges[i + 1];
    if (!below || edge.left + edge.right - below.left - below.right < 2 * NO_THICKNESS) continue;

    const at: Point = [(left + right) / 2, (edge.left + edge.right + below.left + below.right) / 4];
    const [top, second] = open.values();
    if (!top) return { kind: 'gap', regions: [edge.region, below.region], at };
    if (second) return { kind: 'overlap', regions: [top.region, second.region], at };
    if ((windings.get(top.region) ?? top.rightward) !== top.rightward) {
      return { kind: 'self-crossing', regions: [top.region, top.region], at };
    }
    windings.set(top.region, top.rightward);
    if (materials.at(-1) !== top.material) {
      materials.push(top.material);
      levels.push({ left: edge.left, right: edge.right });
    }
    base = below;
  }
  if (base) levels.push({ left: base.left, right: base.right });
  return { left, right, materials, levels };
}

function firstCrossing(left: number, right: number, edges: readonly RegionEdge[]): TilingFault | undefined {
  for (let i = 1; i < edges.length; i++) {
    const upper = edges[i - 1]!;
    const lower = edges[i]!;
    const atLeft = upper.left - lower.left;
    const atRight = upper.right - lower.right;
    if (Math.min(atLeft, atRight) > -10 * NO_THICKNESS) continue;
    const share = atLeft / (atLeft - atRight);
    return {
      kind: upper.region === lower.region ? 'self-crossing' : 'overlap',
      regions: [upper.region, lower.region],
      at: [left + share * (right - left), upper.left + share * (upper.right - upper.left)],
    };
  }
  return undefined;
}
