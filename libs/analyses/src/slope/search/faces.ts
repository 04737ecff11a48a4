import { simplify } from '@berm/numerics';
import type { GroundLine } from '../engine/ground-line.ts';

/** The ground is looked at with each of these tolerances, as shares of its relief. */
const SCALES = [1 / 5, 1 / 16, 1 / 50, 1 / 160, 1 / 500, 1 / 2000];

/** A rising stretch of ground. Its toe and crest are distances along the ground. */
export interface Face {
  readonly toe: number;
  readonly crest: number;
  /** The size of the masses that could slide on it. */
  readonly reach: number;
  /** Whether it shapes the whole slope, as opposed to a bench on it. */
  readonly isMajor: boolean;
}

/** The faces that rise towards the crest, at every scale from the whole slope down to a small bench. */
export function findFaces(ground: GroundLine, leastHeight: number): Face[] {
  const { x, y, distance } = ground;
  const relief = y.reduce((a, b) => Math.max(a, b)) - y.reduce((a, b) => Math.min(a, b));
  const faces = new Map<number, Face>();
  for (const scale of SCALES) {
    const corners = simplify(x, y, scale * relief);
    const add = (toe: number, crest: number): void => {
      const key = toe * x.length + crest;
      const height = y[crest]! - y[toe]!;
      if (faces.has(key) || height <= leastHeight) return;
      const reach = Math.max(height, 0.3 * (x[crest]! - x[toe]!));
      faces.set(key, {
        toe: distance[toe]!,
        crest: distance[crest]!,
        reach,
        isMajor: scale >= SCALES[1]! && height > relief / 4,
      });
    };
    const rises = (i: number): boolean =>
      i + 1 < corners.length && y[corners[i + 1]!]! > y[corners[i]!]! + leastHeight;
    let firstOfRun = 0;
    for (let i = 0; i + 1 < corners.length; i++) {
      if (!rises(i)) {
        firstOfRun = i + 1;
        continue;
      }
      add(corners[i]!, corners[i + 1]!);
      if (!rises(i + 1)) add(corners[firstOfRun]!, corners[i + 1]!);
    }
  }
  return [...faces.values()];
}
