import { clamp, roundTo } from '@berm/numerics';
import type { ReductionDefinition } from './reduction-schema.ts';
import { type FactorTrial, type LoadedModel, tryFactor } from './try-factor.ts';

/** The first step, as a share of the factor. It doubles until there is a bracket. */
const FIRST_STEP = 0.03;
const BLIND_STEP = 0.2;
const APPROACH = [0.4, 0.75, 1];
/** A trial that takes more iterations than this to stand is close to failing, so the next is close to it. */
const SLOW_TO_SETTLE = 120;
const USUAL_TRIALS = 9;

export interface FactorSearch {
  /** In the order in which they were made. The first is at full strength. */
  readonly trials: readonly FactorTrial[];
  /** The greatest factor that stands, unless none does. */
  readonly stable: FactorTrial | undefined;
  /** The least that fails, unless none does. */
  readonly failed: FactorTrial | undefined;
}

/**
 * Brackets the factor of safety among the multiples of the precision, and halves the bracket. Every trial starts from
 * the last state that stood. `guess` only chooses where to look first.
 */
export function findFactor(
  loaded: LoadedModel,
  iteration: ReductionDefinition['iteration'],
  guess: number | undefined,
  report: (share: number) => void,
): FactorSearch {
  const { precision, greatestFactor } = iteration;
  const trials: FactorTrial[] = [];
  const search: { stable?: FactorTrial; failed?: FactorTrial } = {};
  const attempt = (factor: number): void => {
    const pulse = (): void => report(1 - Math.exp((-1.5 * trials.length) / USUAL_TRIALS));
    const trial = tryFactor(loaded, factor, search.stable?.state ?? loaded.elastic, iteration, pulse);
    trials.push(trial);
    search[trial.outcome === 'stable' ? 'stable' : 'failed'] = trial;
  };
  /** The multiple of the precision that is nearest a factor and inside the bracket, if there is one. */
  const inside = (factor: number): number | undefined => {
    const lowest = Math.floor((search.stable?.factor ?? 0) / precision + 1e-6) + 1;
    const highest = Math.ceil((search.failed?.factor ?? greatestFactor + precision) / precision - 1e-6) - 1;
    return lowest > highest
      ? undefined
      : roundTo(precision * clamp(Math.round(factor / precision), lowest, highest), 9);
  };

  attempt(1);
  // Rising in a few easy steps costs little, and gives the curve of displacement its shape.
  for (const factor of approachTo(guess, search.stable !== undefined)) {
    const next = inside(factor);
    if (next !== undefined && (search.failed?.factor ?? 1) === 1) attempt(next);
  }
  let step = guess === undefined ? BLIND_STEP : FIRST_STEP;
  for (let creep = precision; ; step *= 2) {
    const { stable, failed } = search;
    const isClose = stable !== undefined && stable.iterations > SLOW_TO_SETTLE;
    const wide = stable
      ? stable.factor + (isClose ? creep : step * stable.factor)
      : failed!.factor / (1 + step);
    const next = inside(stable && failed ? Math.min(wide, (stable.factor + failed.factor) / 2) : wide);
    if (isClose) creep *= 2;
    if (next !== undefined) attempt(next);
    else if (!stable || failed?.outcome !== 'unsettled' || failed.start === stable.state) break;
    else {
      // It may only have had too far to go, so it is tried again from the state next to it.
      const higher = trials.filter(({ outcome, factor }) => outcome !== 'stable' && factor > failed.factor);
      search.failed = higher.sort((a, b) => a.factor - b.factor)[0];
      attempt(failed.factor);
      [step, creep] = [FIRST_STEP / 4, precision];
    }
  }
  return { trials, stable: search.stable, failed: search.failed };
}

function approachTo(guess: number | undefined, stands: boolean): number[] {
  const under = (guess ?? NaN) * (1 - 2 * FIRST_STEP);
  if (stands) return under > 1 ? APPROACH.map((share) => 1 + share * (under - 1)) : [];
  return under < 1 ? [under] : [];
}
