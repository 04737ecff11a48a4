import { type Check, check, given } from '@berm/analysis';
import type { SlopeCombination } from '@berm/codes';
import type { ColumnsAnalysis, Run } from '../analyse-columns.ts';
import { isNumerical } from '../columns/rejection.ts';
import { COLUMN_METHODS } from '../schema/slope-3d-schema.ts';
import type { SolvedSlide } from '../slide-solver.ts';

export interface SolvedRun extends Run {
  readonly critical: SolvedSlide;
  /** The factor as a multiple of what is required of it. */
  readonly margin: number;
}

export interface Verdict {
  /** The least margin first. */
  readonly solved: readonly SolvedRun[];
  /** Combinations that might govern, and have no factor. */
  readonly unsolved: readonly Run[];
}

const SITUATIONS: readonly (readonly [SlopeCombination['situation'], id: string, title: string])[] = [
  ['static', 'stability', 'Slope stability in 3D'],
  ['seismic', 'stability-seismic', 'Slope stability in 3D, in an earthquake'],
  ['accidental', 'stability-accidental', 'Slope stability in 3D, accidental situation'],
];

export function verdictOf({ runs }: ColumnsAnalysis): Verdict {
  const solved = runs.flatMap(({ critical, ...run }) =>
    critical
      ? { ...run, critical, margin: critical.factor / (run.solver.combination.requiredFactor ?? 1) }
      : [],
  );
  return {
    solved: solved.sort((a, b) => a.margin - b.margin),
    unsolved: runs.filter((run) => !run.critical && !isUndriven(run)),
  };
}

/** Nothing tends to slide under its combination, which therefore cannot govern. */
export function isUndriven({ critical, rejections }: Run): boolean {
  return !critical && rejections.has('no-driving-force') && ![...rejections.keys()].some(isNumerical);
}

/** One check for each design situation, under the combination that governs it. */
export function columnChecks({ solved }: Verdict): Check[] {
  return SITUATIONS.flatMap(([situation, id, title]) => {
    const run = solved.find(({ solver }) => solver.combination.situation === situation);
    if (run?.solver.combination.requiredFactor === undefined) return [];
    const { combination, input } = run.solver;
    const { materials, kh, kv, clause } = combination;
    const parts = combination.requiredParts.map(({ symbol, ...part }) =>
      given(symbol === 'F' ? 'Freq' : symbol, part.title, part.value, 'ratio'),
    );
    const divisors = [
      given('γφ′', 'Divisor of tan φ′', materials.friction, 'ratio'),
      given('γc′', 'Divisor of c′', materials.cohesion, 'ratio'),
      given('γcu', 'Divisor of su', materials.undrained, 'ratio'),
    ];
    const shaking = [
      given('kh', 'Along the direction of sliding', kh, 'ratio'),
      given('kv', 'Downward', kv, 'ratio'),
    ];
    const { factor } = run.critical;
    return check({
      id,
      title,
      ...(clause !== undefined && { clause }),
      ...(input.options.designCode && { combination: combination.title }),
      effect: combination.requiredFactor!,
      resistance: factor,
      quantity: 'ratio',
      working: {
        formula: `${parts.map(({ symbol }) => symbol).join(' · ')} ≤ F`,
        inputs: [
          given('F', `Factor of safety, ${COLUMN_METHODS[input.options.method]} on columns`, factor, 'ratio'),
          ...parts,
          ...divisors.filter(({ value }) => value !== 1),
          ...shaking.filter(({ value }) => value !== 0),
        ],
      },
    });
  });
}
