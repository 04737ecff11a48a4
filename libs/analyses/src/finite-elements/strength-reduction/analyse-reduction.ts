import type { Progress } from '@berm/analysis';
import type { SlopeCombination } from '@berm/codes';
import { compileSection, type Tiling } from '@berm/ground';
import { dotProduct } from '@berm/numerics';
import { lastingLoads } from '../../resolve-actions.ts';
import { Refusal } from '../../refusal.ts';
import { reliefOf } from '../mesh/relief.ts';
import { seepingGround } from '../seepage/seeping-ground.ts';
import { type ElasticModel, elasticModel } from './elastic-model.ts';
import { type FactorSearch, findFactor } from './find-factor.ts';
import { limitEquilibrium, type Slip } from './limit-equilibrium.ts';
import { groundForces, type LoadForces, loadForces } from './nodal-forces.ts';
import { elasticState } from './plastic-state.ts';
import type { ReductionInput } from './reduction-input.ts';
import { reductionMesh } from './reduction-mesh.ts';
import { withRockFit } from './rock-sheet.ts';
import { strengthsOf } from './soil-points.ts';
import type { LoadedModel } from './try-factor.ts';

/** The share of a run that comes before the first trial. */
const PREPARATION = 0.1;
/** A load drives a mechanism if it does more than this share of the work that it would on the greatest movement. */
const DRIVES = 0.01;

/** One combination, in the direction of earthquake and with the factors on loads that are worst for it. */
export interface ReductionRun extends FactorSearch {
  readonly combination: SlopeCombination;
  readonly loaded: LoadedModel;
  readonly slip: Slip | undefined;
  /** Zero if nothing stands. */
  readonly factor: number;
}

export interface ReductionAnalysis {
  readonly input: ReductionInput;
  readonly tiling: Tiling;
  readonly model: ElasticModel;
  /** The least margin over what is required comes first. */
  readonly runs: readonly ReductionRun[];
  readonly iterations: number;
}

/** One mesh and one factorisation serve every combination. What cannot be solved is a `Refusal`. */
export function analyseReduction(
  input: ReductionInput,
  tiling: Tiling,
  combinations: readonly SlopeCombination[],
  progress: Progress = () => {},
): ReductionAnalysis {
  const { options } = input;
  const wet = seepingGround(withRockFit(input.ground, options.rockFit), input.seepage, (share) =>
    progress((share * PREPARATION) / 2),
  );
  if ('errors' in wet) throw new Refusal(wet.errors[0]!);
  const { ground } = wet;
  const slips = limitEquilibrium(input, ground, (share) => progress(((1 + share) * PREPARATION) / 2));
  const pulse = (): void => progress(PREPARATION);
  const compiled = compileSection(ground, tiling, {
    lastingLoads: lastingLoads(ground, input.loadCases),
    cuts: [],
  });
  const meshed = reductionMesh(input, ground, tiling, compiled, [...slips.values()], pulse);
  const model = elasticModel(ground, compiled, meshed, combinations[0]!, pulse);

  const cases = combinations.flatMap((combination) =>
    (combination.kh > 0 ? quakeDirections(input, tiling) : [0]).map((way) => ({ combination, way })),
  );
  let [iterations, done] = [0, PREPARATION];
  const runs = cases.flatMap(({ combination, way }, index): ReductionRun[] => {
    const shaking = { across: way * combination.kh, down: combination.kv };
    const strengths = strengthsOf(model, options, combination);
    const ofGround = groundForces(model, strengths, combination.soilWeight.unfavourable, shaking);
    const loads = loadForces(model, combination, shaking);
    const slip = slips.get(combination.id);
    const report = (share: number): void =>
      progress((done = Math.max(done, PREPARATION + ((1 - PREPARATION) * (index + share)) / cases.length)));
    const runWith = (factorOn: (load: LoadForces) => number): ReductionRun => {
      const forces = ofGround.map((force, at) =>
        loads.reduce((sum, load) => sum + factorOn(load) * load.forces[at]!, force),
      );
      const loaded = { model, strengths, forces, elastic: elasticState(model, forces) };
      const search = findFactor(loaded, options.iteration, slip?.factor, report);
      for (const trial of search.trials) iterations += trial.iterations;
      return { ...search, combination, loaded, slip, factor: search.stable?.factor ?? 0 };
    };
    const heavy = runWith(({ unfavourable }) => unfavourable);
    const idle = loads.filter((load) => load.favourable !== load.unfavourable && !drives(load, heavy));
    return idle.length > 0
      ? [heavy, runWith((load) => (idle.includes(load) ? load.favourable : load.unfavourable))]
      : [heavy];
  });
  const worst = combinations.map((combination) =>
    runs.filter((run) => run.combination === combination).reduce((a, b) => (b.factor < a.factor ? b : a)),
  );
  return { input, tiling, model, iterations, runs: worst.sort((a, b) => marginOf(a) - marginOf(b)) };
}

export function marginOf({ factor, combination }: ReductionRun): number {
  return factor / (combination.requiredFactor ?? 1);
}

/** The signs of x, in the tiling's frame, towards which an earthquake is tried. */
function quakeDirections({ options: { direction } }: ReductionInput, tiling: Tiling): number[] {
  if (direction !== 'either') return [(direction === 'right' ? 1 : -1) * tiling.frame.sign];
  const downhill = new Set(reliefOf(tiling).faces.map(([from, to]) => Math.sign(from[1] - to[1])));
  return downhill.size === 1 ? [...downhill] : [-1, 1];
}

/** One that does not may be holding up this mechanism or another, so the run is made again with its favourable factor. */
function drives({ forces }: LoadForces, { failed }: ReductionRun): boolean {
  if (!failed) return false;
  const movement = failed.state.displacements.map((now, at) => now - failed.start.displacements[at]!);
  const greatest = movement.reduce((most, each) => Math.max(most, Math.abs(each)), 0);
  return (
    dotProduct(forces, movement) > DRIVES * greatest * forces.reduce((sum, force) => sum + Math.abs(force), 0)
  );
}
