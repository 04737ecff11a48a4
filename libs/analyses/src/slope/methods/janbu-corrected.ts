import type { Rejection } from '../engine/rejection.ts';
import type { Slices } from '../engine/slices.ts';
import { SimplifiedMethod } from './simplified.ts';
import type { Solution } from './slice-method.ts';

/** The ratio of depth to length at which the fitted correction peaks. */
const PEAK_RATIO = 1 / 2.8;

/** Janbu's simplified factor times f0 = 1 + b1·(d/L − 1.4·(d/L)²), the usual fit to his chart. */
export class JanbuCorrected extends SimplifiedMethod {
  constructor() {
    super('force');
  }

  override solve(slices: Slices, solution: Solution): Rejection | undefined {
    const rejection = super.solve(slices, solution);
    if (rejection) return rejection;
    const { count, x, y, chordSlope } = slices;
    let belowChord = 0;
    let hasCohesion = false;
    let hasFriction = false;
    for (let i = 0; i < count; i++) {
      belowChord = Math.max(belowChord, y[0]! + chordSlope * (x[i]! - x[0]!) - y[i]!);
      hasCohesion ||= slices.cohesion[i]! > 0;
      hasFriction ||= slices.friction[i]! > 0;
    }
    const ratio = Math.min(belowChord / (slices.span * (1 + chordSlope * chordSlope)), PEAK_RATIO);
    const b1 = !hasFriction ? 0.69 : hasCohesion ? 0.5 : 0.31;
    solution.factor *= 1 + b1 * (ratio - 1.4 * ratio * ratio);
    return undefined;
  }
}
