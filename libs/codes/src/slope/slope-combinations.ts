import { generateCombinations } from '../combinations/generate-combinations.ts';
import { shakings } from '../combinations/shakings.ts';
import { tooManyCombinations } from '../combinations/size-problems.ts';
import type { FactorRow } from '../factor-ledger.ts';
import { CODE_LIMITS } from '../limits.ts';
import { hasError, type Problem, problem } from '../problem.ts';
import type { ChosenCode, DesignCode } from '../schema/design-code-schema.ts';
import type { LoadCases } from '../schema/load-case-schema.ts';
import type { ChainRow } from '../seismic/seismic-chain.ts';
import { factoredSlope } from './factored-slope.ts';
import type { SlopeCombination } from './slope-combination.ts';
import { type SlopeEarthquake, slopeEarthquake, type SlopeSeismic } from './slope-earthquake.ts';
import { unfactoredSlope } from './unfactored-slope.ts';

export interface SlopeRequest {
  readonly code: DesignCode | undefined;
  /** Only those with a load in the section. */
  readonly loadCases: LoadCases;
  readonly seismic?: SlopeSeismic | undefined;
  readonly requiredFactor?: number | undefined;
}

export interface SlopeCombinations {
  /** Empty when a problem is an error, and only then. */
  readonly combinations: SlopeCombination[];
  readonly factors: FactorRow[];
  readonly seismicChain: ChainRow[];
  readonly problems: Problem[];
}

type Found = Omit<SlopeCombinations, 'seismicChain'>;

/**
 * The combinations for which a slope must be searched.
 *
 *     const code = designCodeSchema.parse({ kind: 'eurocode-7', approach: 'DA1' });
 *     slopeCombinations({ code, loadCases: {} }).combinations.map((c) => [c.title, c.requiredFactor]);
 *     // [['DA1-1', 1.35], ['DA1-2', 1]]
 */
export function slopeCombinations(request: SlopeRequest): SlopeCombinations {
  const { code } = request;
  const earthquake = slopeEarthquake(request.seismic, code);
  const found =
    !code || code.kind === 'none' ? withoutCode(request, earthquake) : withCode(code, request, earthquake);
  const problems = [...earthquake.problems, ...found.problems];
  return {
    combinations: hasError(problems) ? [] : found.combinations,
    factors: found.factors,
    seismicChain: earthquake.chain,
    problems,
  };
}

function withoutCode(
  { loadCases, seismic, requiredFactor }: SlopeRequest,
  { kh, kv }: SlopeEarthquake,
): Found {
  const directions = seismic?.site && kv !== 0 ? shakings({ kh, kv }) : [{ labels: [], kh, kv }];
  const groups = new Set(Object.values(loadCases).map(({ group }) => group));
  groups.delete(0);
  const text = 'With no design code every load case acts at once, whatever its exclusion group.';
  return {
    combinations: directions.map((shaking) => unfactoredSlope(loadCases, shaking, requiredFactor)),
    factors: [],
    problems: groups.size > 1 ? [problem('warning', 'exclusion-groups-mixed', text)] : [],
  };
}

function withCode(
  chosen: ChosenCode,
  { loadCases, requiredFactor }: SlopeRequest,
  earthquake: SlopeEarthquake,
): Found {
  const code = withRequiredFactor(chosen, requiredFactor);
  const natural = 'slope' in code && code.slope === 'natural';
  const work = natural ? 'natural-slope' : 'overall-stability';
  const { combinations, factors, problems } = generateCombinations({ code, work, loadCases, earthquake });
  const governing = withoutMilder(combinations.map((each) => factoredSlope(each, code, requiredFactor)));

  if (governing.length > CODE_LIMITS.slopeCombinations) {
    problems.push(tooManyCombinations(CODE_LIMITS.slopeCombinations));
  }
  if (governing.some((combination) => combination.requiredFactor === undefined)) {
    const text =
      'NTC leaves the required factor of a natural slope to the designer. Enter one to get a check.';
    problems.push(problem('warning', 'required-factor-missing', text));
  }
  if (requiredFactor !== undefined && !natural && code.kind !== 'global') {
    const text = `The required factor ${requiredFactor} is not used: the code's own factors set the margin, and both together would count it twice.`;
    problems.push(problem('warning', 'required-factor-unused', text));
  }
  return { combinations: governing, factors, problems };
}

/** Under global factors, an analysis's required factor is an edit of the static one. */
function withRequiredFactor(code: ChosenCode, overall: number | undefined): ChosenCode {
  if (code.kind !== 'global' || overall === undefined) return code;
  return { ...code, overrides: { ...code.overrides, required: { ...code.overrides?.required, overall } } };
}

/** Drops a combination when another with the same actions is at least as severe in every other respect. */
function withoutMilder(combinations: readonly SlopeCombination[]): SlopeCombination[] {
  const byActions = new Map<string, SlopeCombination[]>();
  for (const combination of combinations) {
    const { situation, soilWeight, permanent, loadCases, kh, kv } = combination;
    const key = JSON.stringify([situation, soilWeight, permanent, loadCases, kh, kv]);
    const rivals = byActions.get(key) ?? [];
    if (rivals.some((rival) => isAsSevere(rival, combination))) continue;
    byActions.set(key, [...rivals.filter((rival) => !isAsSevere(combination, rival)), combination]);
  }
  const kept = new Set([...byActions.values()].flat());
  return combinations.filter((combination) => kept.has(combination));
}

function isAsSevere(combination: SlopeCombination, other: SlopeCombination): boolean {
  const others = margins(other);
  return margins(combination).every((margin, index) => margin >= (others[index] ?? Infinity));
}

function margins({ materials, supports, effectFactor, requiredFactor = 0 }: SlopeCombination): number[] {
  return [...Object.values(materials), ...Object.values(supports), effectFactor, requiredFactor];
}
