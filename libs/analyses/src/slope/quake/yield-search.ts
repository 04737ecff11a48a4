import { error, type Message } from '@berm/analysis';
import { slopeCombinations } from '@berm/codes';
import { brent } from '@berm/numerics';
import { SliceEngine } from '../engine/slice-engine.ts';
import type { SlopeSection } from '../engine/slope-section.ts';
import { SAFE_REASONS, type SolvedRun, solvedRun } from '../results/verdict.ts';
import { findSurfaces } from '../search/find-surfaces.ts';
import type { ProgressMeter } from '../search/progress-meter.ts';
import type { Trial } from '../search/trial.ts';
import type { SlopeInput } from '../slope-input.ts';

export const MOST_YIELD = 2;
/** About so many searches find it. */
export const YIELD_SEARCHES = 3;
const MOST_SEARCHES = 12;
/** A search that comes no farther below 1 than this has found nothing worse. */
const AT_FAILURE = 5e-4;
const FIRST_STEP = 0.1;

/** `run` is the last search, made at the yield coefficient or, where there is none, at rest. */
export type YieldFindings =
  | {
      readonly coefficient: number;
      readonly staticFactor: number;
      readonly run: SolvedRun;
      readonly factorAt: (kh: number) => number;
    }
  | { readonly refusal: Message; readonly staticFactor: number };

/**
 * The least kh that brings any surface to F = 1, with no partial factors and no kv. The surface that is worst at rest
 * need not govern, so each search is made at the least coefficient known so far, until one finds nothing that fails.
 */
export function findYield(
  input: SlopeInput,
  sections: readonly SlopeSection[],
  meter: ProgressMeter,
): YieldFindings {
  const { loadCases } = input;
  const options = { ...input.options, designCode: undefined, requiredFactor: undefined };
  const [unfactored] = slopeCombinations({ code: undefined, loadCases }).combinations;
  const combinationAt = (kh: number): SliceEngine['combination'] => ({
    ...unfactored!,
    situation: 'seismic',
    kh,
  });
  const searchAt = (kh: number): SolvedRun | undefined => {
    const combination = combinationAt(kh);
    const engines = sections.map((section) => new SliceEngine(section, options, combination));
    return solvedRun({ combination, ...findSurfaces(engines, options.surface, meter) }, options);
  };
  const factorOn =
    ({ source, surface }: Trial) =>
    (kh: number): number => {
      const engine = new SliceEngine(source.engine.section, options, combinationAt(kh));
      const rejection = engine.analyse(surface);
      return !rejection ? engine.score : SAFE_REASONS.includes(rejection) ? Infinity : NaN;
    };

  let kh = 0;
  let run = searchAt(kh);
  const staticFactor = run?.factor ?? NaN;
  const refuse = (code: string, text: string): YieldFindings => ({
    refusal: error(code, text),
    staticFactor,
  });
  if (staticFactor <= 1)
    return refuse(
      'fails-at-rest',
      `The slope fails with no shaking, at F = ${staticFactor.toFixed(3)}, so it has no yield coefficient.`,
    );

  for (let searches = 1; searches < MOST_SEARCHES; searches++) {
    const roots = (run?.modes ?? [])
      .map((mode) => yieldOn(factorOn(mode), kh, mode.score))
      .filter(Number.isFinite);
    // Where no surface could be followed to failure, a search at a stronger or weaker shaking gives others.
    const blind = run && run.factor < 1 ? 0.8 * kh : Math.min(MOST_YIELD, Math.max(FIRST_STEP, 2 * kh));
    if (roots.length === 0 && blind === kh) break;
    kh = roots.length > 0 ? Math.min(...roots) : blind;
    const known = run;
    run = searchAt(kh);
    if (!run || roots.length === 0 || run.factor < 1 - AT_FAILURE) continue;
    if (run.factor > 1 + AT_FAILURE) run = withSurfaces(run, known!);
    const factorAt = factorOn(run.critical);
    const coefficient = run.factor < 1 ? Math.min(kh, yieldOn(factorAt, kh, run.factor) || kh) : kh;
    return { coefficient, staticFactor, run, factorAt };
  }
  return refuse(
    'no-yield',
    `No kh up to ${MOST_YIELD} was found that brings a surface to F = 1. Check the search, or try another method.`,
  );
}

/** A search may miss a surface that an earlier one found. It is tried again, so that the result shows it. */
function withSurfaces(run: SolvedRun, earlier: SolvedRun): SolvedRun {
  const retried = earlier.modes.flatMap(({ source, surface }) => {
    const trials = run.directions[earlier.directions.indexOf(source)];
    return trials?.keep(trials.attempt(surface)) ?? [];
  });
  const critical = retried.reduce(
    (worst, trial) => (trial.score < worst.score ? trial : worst),
    run.critical,
  );
  return { ...run, critical, factor: critical.score };
}

/** The kh at which one surface has F = 1, or NaN. 1/F is nearly straight in kh, so each step aims a little past the root. */
function yieldOn(factorAt: (kh: number) => number, start: number, factor: number): number {
  const excess = (kh: number): number => Math.min(1 / factorAt(kh), 1e3) - 1;
  let [near, atNear] = [start, Math.min(1 / factor, 1e3) - 1];
  let step = atNear < 0 ? FIRST_STEP : -Math.min(FIRST_STEP, start);
  for (let probes = 0; probes < 20 && Math.abs(step) > 1e-5; probes++) {
    const far = Math.max(0, Math.min(near + step, MOST_YIELD));
    const atFar = excess(far);
    if (atNear * atFar <= 0) return brent(excess, near, far, atNear, atFar, 1e-6);
    if (Number.isNaN(atFar)) step /= 2;
    else if (far === 0 || far === MOST_YIELD) break;
    else
      [near, atNear, step] = [
        far,
        atFar,
        Math.sign(step) * Math.min(0.5, Math.abs((1.2 * step * atFar) / (atNear - atFar)) + 0.005),
      ];
  }
  return NaN;
}
