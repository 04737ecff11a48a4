import { given, governing } from '@berm/analysis';
import type { CaseVerdict } from './check-station.ts';
import type { PileCase, PileSection } from './design-pile.ts';

export const STEEL_MODULUS = 210e6;
/** γM0: NTC's, which is above the 1.0 that EN 1993 recommends. */
const STEEL_FACTOR = 1.05;

export interface Tube {
  readonly diameter: number;
  readonly thickness: number;
  readonly yieldStrength: number;
}

export function tubeProperties({ diameter, thickness }: Tube): { area: number; inertia: number } {
  const bore = diameter - 2 * thickness;
  return {
    area: (Math.PI * (diameter ** 2 - bore ** 2)) / 4,
    inertia: (Math.PI * (diameter ** 4 - bore ** 4)) / 64,
  };
}

/** A steel tube that stays elastic, with no credit for its grout. The ground is taken to stop it from buckling. */
export function checkTube(tube: Tube, cases: readonly PileCase[]): PileSection {
  const { area, inertia } = tubeProperties(tube);
  const modulus = (2 * inertia) / tube.diameter;
  const strength = tube.yieldStrength / STEEL_FACTOR;
  const verdicts = cases.map(({ axial, moment, shear, title }): CaseVerdict => ({
    title,
    effect: Math.hypot(
      Math.abs(axial) / area + Math.abs(moment) / modulus,
      (Math.sqrt(3) * 2 * shear) / area,
    ),
    resistance: strength,
    quantity: 'strength',
    working: () => ({
      formula: '√[(N/A + M/W)² + 3 (2 V/A)²] ≤ fyd',
      inputs: [
        given('N', 'Axial force', axial, 'force'),
        given('M', 'Moment', Math.abs(moment), 'moment'),
        given('V', 'Shear force', Math.abs(shear), 'force'),
        given('A', 'Area of the tube', area, 'steelArea'),
        given('M/W', 'Bending stress', Math.abs(moment) / modulus, 'strength'),
        given('fyd', 'Design strength', strength, 'strength'),
      ],
    }),
  }));
  return {
    verdicts: { bending: governing(verdicts) },
    yieldMoment: (axial) => modulus * Math.max(0, strength - Math.abs(axial) / area),
  };
}
