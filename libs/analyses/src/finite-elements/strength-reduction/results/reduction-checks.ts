import { type Check, check, given } from '@berm/analysis';
import type { ReductionAnalysis, ReductionRun } from '../analyse-reduction.ts';

const SITUATIONS = {
  static: { id: 'stability', title: 'Stability by strength reduction' },
  seismic: { id: 'stability-seismic', title: 'Stability in an earthquake, by strength reduction' },
  accidental: { id: 'stability-accidental', title: 'Stability by strength reduction, accidental situation' },
};

/** One check for each design situation, under the combination that governs it. */
export function reductionChecks({ runs, input }: ReductionAnalysis): Check[] {
  return Object.keys(SITUATIONS).flatMap((situation) => {
    const run = runs.find(({ combination }) => combination.situation === situation);
    const required = run?.combination.requiredFactor;
    return run && required !== undefined
      ? checkOf(run, required, input.options.designCode !== undefined)
      : [];
  });
}

function checkOf({ combination, factor }: ReductionRun, required: number, hasCode: boolean): Check {
  const parts = combination.requiredParts.map(({ symbol, title, value }) =>
    given(symbol === 'F' ? 'Freq' : symbol, title, value, 'ratio'),
  );
  return check({
    ...SITUATIONS[combination.situation],
    ...(combination.clause !== undefined && { clause: combination.clause }),
    ...(hasCode && { combination: combination.title }),
    effect: required,
    resistance: factor,
    quantity: 'ratio',
    working: {
      formula: `${parts.map(({ symbol }) => symbol).join(' · ')} ≤ F`,
      inputs: [
        given('F', 'Greatest divisor of c and tan φ at which the ground stands', factor, 'ratio'),
        ...parts,
      ],
    },
  });
}
