import type { Progress } from '@berm/analysis';
import { roundTo } from '@berm/numerics';
import { passes } from '@berm/structures';
import { hydraulicTrials } from '../checks/hydraulic.ts';
import { passiveTrials } from '../checks/passive.ts';
import { verticalTrials } from '../checks/vertical.ts';
import { UNDER_TOE } from '../ground/diagnose-ground.ts';
import type { BuiltWall } from '../prepare-embedded.ts';
import { EMBEDDED_LIMITS, type SpringMethod } from '../schema/embedded-schema.ts';
import { segmentsOf } from '../wall-elements.ts';
import { limitEquilibrium } from './limit-equilibrium.ts';
import type { SolvedWall } from './solved-wall.ts';
import { StagedWall } from './staged-springs.ts';

/** Lengths are tried in steps of this many metres. */
const LENGTH_STEP = 0.1;

export function solveWall(wall: BuiltWall, progress?: Progress): SolvedWall {
  const { options } = wall.input;
  const { method, length } = options;
  if (method.kind === 'springs')
    return length === undefined ? shortestOnSprings(wall, method, progress) : onSprings(wall, method, length);
  const found = limitEquilibrium(wall, method);
  return { ...wall, ...found, segments: segmentsOf(options, found.length, wall.runs.standard) };
}

function onSprings(wall: BuiltWall, method: SpringMethod, length: number): SolvedWall {
  const staged = new StagedWall(wall, method, length);
  const { mesh, segments, stiffnesses } = staged;
  return {
    ...wall,
    length,
    mesh,
    segments,
    stiffnesses,
    steps: wall.runs.runs.flatMap((run) => staged.stepsOf(run)),
  };
}

/** The shortest wall that the ground holds sideways and upright, and that water does not undermine; failing that, sideways alone. */
function shortestOnSprings(wall: BuiltWall, method: SpringMethod, progress?: Progress): SolvedWall {
  const { site } = wall.loader;
  const floor = Math.max(wall.input.options.excavation, -site.front(wall.states.at(-1)!).surface[0]![1]);
  const deepest = Math.min(
    -site.bottom - UNDER_TOE,
    4 * floor + 5,
    EMBEDDED_LIMITS.elements * method.elementLength,
  );
  const [least, most] = [Math.ceil((floor + 0.55) / LENGTH_STEP), Math.floor(deepest / LENGTH_STEP + 1e-6)];
  const known = new Map<number, SolvedWall>();
  const ofSteps = (steps: number): SolvedWall => {
    progress?.(0);
    if (!known.has(steps)) known.set(steps, onSprings(wall, method, roundTo(steps * LENGTH_STEP, 4)));
    return known.get(steps)!;
  };
  const shortest = (holds: (solved: SolvedWall) => boolean): SolvedWall | undefined => {
    let [failing, trial] = [least - 1, Math.min(most, Math.ceil(1.3 * least))];
    while (!holds(ofSteps(trial))) {
      if (trial >= most) return undefined;
      [failing, trial] = [trial, Math.min(most, Math.ceil(1.25 * trial))];
    }
    while (trial - failing > 1) {
      const middle = (trial + failing) >> 1;
      if (holds(ofSteps(middle))) trial = middle;
      else failing = middle;
    }
    return ofSteps(trial);
  };
  const stands = (solved: SolvedWall): boolean => passiveTrials(solved).every(passes);
  const isFounded = (solved: SolvedWall): boolean =>
    stands(solved) && hydraulicTrials(solved).every(passes) && verticalTrials(solved).every(passes);
  return shortest(isFounded) ?? shortest(stands) ?? ofSteps(most);
}
