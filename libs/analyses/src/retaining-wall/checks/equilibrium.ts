import { given, type Verdict } from '@berm/analysis';
import { basePressure } from '@berm/ground';
import type { Convention, Resultant } from '../forces/resultant.ts';
import { ratioOf } from './trial.ts';

/* Checks that hold on any cut: the base, or a joint. */

export function overturningVerdict(
  { stabilising, overturning }: Resultant,
  divisor: number,
  convention: Convention,
): Verdict & { ratio?: number } {
  const where = convention === 'net' ? 'taken off Mdst' : 'in Mstb';
  // A body that nothing holds down has no moment to resist with.
  const effect = Math.max(0, overturning, overturning - stabilising);
  return {
    effect,
    resistance: Math.max(0, stabilising) / divisor,
    quantity: 'momentPerLength',
    ratio: ratioOf(stabilising, effect),
    working: () => ({
      formula:
        effect > 0
          ? `Mdst ≤ Mstb / γR, with the thrust’s vertical part ${where}`
          : 'Not applicable: nothing tends to overturn',
      inputs: [
        given('Mdst', 'Overturning moment about the toe', overturning, 'momentPerLength'),
        given('Mstb', 'Stabilising moment', stabilising, 'momentPerLength'),
        given('γR', 'Factor on the resistance', divisor, 'ratio'),
      ],
    }),
  };
}

/** |e| against a share of the width: 6 keeps the whole cut pressed, and 3 half of it. */
export function eccentricityVerdict(resultant: Resultant, parts: 3 | 4 | 6): Verdict {
  const { normal, width, stabilising, overturning, eccentricity } = resultant;
  if (eccentricity === undefined) return floatingVerdict(resultant);
  return {
    effect: Math.abs(eccentricity),
    resistance: width / parts,
    quantity: 'length',
    working: () => {
      const pressure = basePressure(normal, eccentricity, width);
      return {
        formula: `|e| ≤ B / ${parts}, with e = B/2 − (Mstb − Mdst) / N${pressure ? '' : '. The resultant lies outside the base: the wall overturns'}`,
        inputs: [
          given('B', 'Width', width, 'length'),
          given('N', 'Normal force', normal, 'forcePerLength'),
          given('Mstb', 'Stabilising moment', stabilising, 'momentPerLength'),
          given('Mdst', 'Overturning moment', overturning, 'momentPerLength'),
          given('e', 'Eccentricity, towards the toe', eccentricity, 'length'),
          ...(pressure
            ? [
                given('σtoe', 'Pressure at the toe', pressure.atToe, 'pressure'),
                given('σheel', 'Pressure at the heel', pressure.atHeel, 'pressure'),
              ]
            : []),
        ],
      };
    },
  };
}

/** The verdict of any check on a body whose normal force is nothing or less. It always fails. */
export function floatingVerdict({ normal, uplift }: Resultant): Verdict {
  return {
    effect: Math.max(uplift, -normal, 1e-9),
    resistance: 0,
    quantity: 'forcePerLength',
    working: () => ({
      formula: 'N > 0: the wall floats',
      inputs: [
        given('N', 'Normal force', normal, 'forcePerLength'),
        given('U', 'Uplift', uplift, 'forcePerLength'),
      ],
    }),
  };
}

/** The width of a cut that is pressed, which is none if the body floats or overturns. */
export function contactWidth({ normal, eccentricity, width }: Resultant): number {
  return eccentricity === undefined ? 0 : (basePressure(normal, eccentricity, width)?.contact ?? 0);
}
