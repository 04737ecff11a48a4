import type { Progress } from '@berm/analysis';
import type { OverallStability } from '../overall-stability.ts';
import { type JointTrial, jointTrials } from './checks/joints.ts';
import { overallStability } from './checks/overall-stability.ts';
import { designPiles, type PileDesign } from './checks/piles.ts';
import { projectionTrials } from './checks/plain-projections.ts';
import { stabilityTrials } from './checks/stability.ts';
import { tiebackTrials } from './checks/tiebacks.ts';
import type { Trial } from './checks/trial.ts';
import { type ConcreteDesign, designMembers } from './members/design-members.ts';
import type { BuiltWall } from './prepare-wall.ts';

export interface WallAnalysis extends BuiltWall {
  readonly stability: readonly Trial[];
  readonly joints: readonly JointTrial[];
  readonly piles: PileDesign | undefined;
  readonly concrete: ConcreteDesign | undefined;
  readonly overall: OverallStability | undefined;
  /** Every check under every case. */
  readonly trials: readonly Trial[];
}

/** `inFull` keeps the tables and figures of overall stability. */
export function analyseWall(wall: BuiltWall, inFull: boolean, progress?: Progress): WallAnalysis {
  const stability = stabilityTrials(wall);
  const joints = jointTrials(wall);
  progress?.(0);
  const piles = designPiles(wall.loaded);
  const concrete = designMembers(wall.loaded, piles?.group);
  const overall = wall.input.options.overall.enabled ? overallStability(wall, inFull, progress) : undefined;
  const trials = [
    ...stability,
    ...(overall?.trials ?? []),
    ...tiebackTrials(wall.tiebacks, wall.loaded),
    ...(piles?.trials ?? []),
    ...joints,
    ...projectionTrials(wall.loaded, piles?.group),
    ...(concrete?.trials ?? []),
  ];
  return { ...wall, stability, joints, piles, concrete, overall, trials };
}
