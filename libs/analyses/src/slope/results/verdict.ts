import { type Check, check, type WorkingInput } from '@berm/analysis';
import type { SlopeCombination } from '@berm/codes';
import type { CombinationFindings, SlopeAnalysis } from '../analyse-slope.ts';
import { isNumerical, type Rejection } from '../engine/rejection.ts';
import { METHOD_NAMES } from '../schema/method-names.ts';
import type { SlopeDefinition } from '../schema/slope-schema.ts';
import type { Trial } from '../search/trial.ts';
import { rejectionCounts } from './rejection-counts.ts';

/** A combination under which some surface gave a factor. */
export interface SolvedRun extends CombinationFindings {
  readonly critical: Trial;
  /** The factor of safety, or the factor on the loads. */
  readonly factor: number;
  /** The factor as a multiple of what is required of it: below 1 the check fails. */
  readonly margin: number;
}

export interface Verdict {
  /** The least margin first. */
  readonly solved: readonly SolvedRun[];
  /** Combinations under which nothing tends to slide. They cannot govern. */
  readonly undriven: readonly CombinationFindings[];
  /** Combinations that might govern, and have no factor. */
  readonly unsolved: readonly CombinationFindings[];
  /** The run that governs each design situation. */
  readonly governing: readonly SolvedRun[];
}

const SITUATION_TITLES: Readonly<Record<SlopeCombination['situation'], string>> = {
  static: 'Slope stability',
  seismic: 'Slope stability in an earthquake',
  accidental: 'Slope stability, accidental situation',
};

export const SAFE_REASONS: readonly Rejection[] = [
  'no-driving-force',
  'held-by-supports',
  'too-safe',
  'no-load',
];

export function verdictOf({ runs, input: { options } }: SlopeAnalysis): Verdict {
  const solved = runs.flatMap((run) => solvedRun(run, options) ?? []);
  solved.sort((a, b) => (a.margin === b.margin ? 0 : a.margin - b.margin));
  const empty = runs.filter((run) => run.modes.length === 0);
  const isFirstOfSituation = (run: SolvedRun): boolean =>
    solved.find((other) => other.combination.situation === run.combination.situation) === run;
  return {
    solved,
    undriven: empty.filter(isUndriven),
    unsolved: empty.filter((run) => !isUndriven(run)),
    governing: solved.filter(isFirstOfSituation),
  };
}

/** The factor that a search's score stands for. The greatest load factor is sought by negating it. */
export function factorOf(score: number): number {
  return Math.abs(score);
}

/** One check for each design situation, under the combination that governs it. */
export function slopeChecks({ governing }: Verdict, options: SlopeDefinition): Check[] {
  return Object.keys(SITUATION_TITLES).flatMap((situation) => {
    const run = governing.find(({ combination }) => combination.situation === situation);
    const required = run?.combination.requiredFactor;
    return run && required !== undefined ? [checkOf(run, required, options)] : [];
  });
}

export function solvedRun(run: CombinationFindings, options: SlopeDefinition): SolvedRun | undefined {
  const [critical] = run.modes;
  if (!critical) return undefined;
  const factor = factorOf(critical.score);
  return { ...run, critical, factor, margin: marginOf(factor, options, run.combination) };
}

export function marginOf(factor: number, options: SlopeDefinition, combination: SlopeCombination): number {
  const reserve = options.loadFactor?.seek === 'maximum' ? 1 / factor : factor;
  return reserve / (combination.requiredFactor ?? 1);
}

function isUndriven(run: CombinationFindings): boolean {
  const reasons = [...rejectionCounts([run]).keys()];
  return reasons.some((reason) => SAFE_REASONS.includes(reason)) && !reasons.some(isNumerical);
}

function checkOf({ combination, factor }: SolvedRun, required: number, options: SlopeDefinition): Check {
  const { situation, clause, requiredParts } = combination;
  const seek = options.loadFactor?.seek;
  const symbol = seek ? 'μ' : 'F';
  const title = `${seek ? 'Factor on the loads' : 'Factor of safety'}, ${METHOD_NAMES[options.method]}`;
  const parts = requiredParts.map((part): WorkingInput => {
    return { ...part, symbol: part.symbol === 'F' ? 'Freq' : part.symbol, quantity: 'ratio' };
  });
  const product = parts.map((part) => part.symbol).join(' · ');
  return check({
    id: situation === 'static' ? 'stability' : `stability-${situation}`,
    title: SITUATION_TITLES[situation],
    ...(clause !== undefined && { clause }),
    ...(options.designCode && { combination: combination.title }),
    effect: seek === 'maximum' ? required * factor : required,
    resistance: seek === 'maximum' ? 1 : factor,
    quantity: 'ratio',
    working: {
      formula: seek === 'maximum' ? `${product} · μ ≤ 1` : `${product} ≤ ${symbol}`,
      inputs: [{ symbol, title, value: factor, quantity: 'ratio' }, ...parts, ...designValues(combination)],
    },
  });
}

/** The factors and coefficients that the search itself was run with. */
function designValues({ materials, kh, kv }: SlopeCombination): WorkingInput[] {
  const values: [symbol: string, title: string, value: number, neutral: number][] = [
    ['γφ′', 'Divisor of tan φ′', materials.friction, 1],
    ['γc′', 'Divisor of c′', materials.cohesion, 1],
    ['γcu', 'Divisor of su', materials.undrained, 1],
    ['kh', 'Horizontal seismic coefficient', kh, 0],
    ['kv', 'Vertical seismic coefficient, positive downward', kv, 0],
  ];
  return values
    .filter(([, , value, neutral]) => value !== neutral)
    .map(([symbol, title, value]) => ({ symbol, title, value, quantity: 'ratio' }));
}
