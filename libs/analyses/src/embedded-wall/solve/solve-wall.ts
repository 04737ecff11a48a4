import { type Progress, utilisationOf } from '@berm/analysis';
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
import { collapseOf, finalFloor, type SolvedWall } from './solved-wall.ts';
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

/**
 * The shortest wall that the ground holds sideways and upright, and that water does not undermine. A check that the
 * longest wall fails too is passed over. If no wall is held sideways, it is the one that comes nearest.
 */
function shortestOnSprings(wall: BuiltWall, method: SpringMethod, progress?: Progress): SolvedWall {
  const { site } = wall.loader;
  const floor = finalFloor(wall);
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
  const failedIn = (solved: SolvedWall): string[] =>
    [...hydraulicTrials(solved), ...verticalTrials(solved)].flatMap((trial) =>
      passes(trial) ? [] : trial.id,
    );
  const butFor = (hopeless: readonly string[]): SolvedWall | undefined =>
    shortest((solved) => stands(solved) && failedIn(solved).every((id) => hopeless.includes(id)));
  const utilisation = (solved: SolvedWall): number =>
    collapseOf(solved) ? Infinity : Math.max(...passiveTrials(solved).map(utilisationOf));
  const nearest = (): SolvedWall =>
    [...known.values()].reduce(
      (best, solved) => (utilisation(solved) < utilisation(best) ? solved : best),
      ofSteps(most),
    );
  return butFor([]) ?? butFor(failedIn(ofSteps(most))) ?? shortest(stands) ?? nearest();
}
