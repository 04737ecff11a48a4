import type { Point } from '@berm/drawing';
import { ALONG_X, ALONG_Y, FrameOnSprings, FrameSpring } from './frame-on-springs.ts';

const RIGID = 1e9;

/** The greatest moment over q s², and shear over q s, in a beam of equal spans under an even load. */
export function continuousBeam(spans: number): { moment: number; shear: number } {
  const nodes = Array.from({ length: spans + 1 }, (_, node): Point => [node, 0]);
  const frame = new FrameOnSprings(
    nodes,
    nodes.slice(1).map((_, from) => ({ from, to: from + 1, axial: 1, bending: 1 })),
  );
  // Of the forces that would fix each span, only the moments at the two ends of the beam are left unbalanced.
  const loads = new Float64Array(frame.size);
  loads[2] = -1 / 12;
  loads[frame.size - 1] = 1 / 12;
  const supports = [
    new FrameSpring(0, ALONG_X, RIGID),
    ...nodes.map((_, node) => new FrameSpring(node, ALONG_Y, RIGID)),
  ];
  let [moment, shear] = [0, 0];
  for (const forces of frame.memberForces(frame.solve(loads, supports)!)) {
    const [atStart, lift] = [forces.atStart - 1 / 12, forces.shear + 1 / 2];
    moment = Math.max(moment, Math.abs(atStart), atStart + lift ** 2 / 2);
    shear = Math.max(shear, lift, 1 - lift);
  }
  return { moment, shear };
}
