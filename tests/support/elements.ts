import type { Result } from '@berm/analysis';
import { projectOf, type Slope, solveFile, valuesOf } from './slopes.ts';

export function reductionProject(slope: Slope, analysis: object = {}) {
  return projectOf(slope, { kind: 'strength-reduction', ...analysis });
}

export function reduce(slope: Slope, analysis: object = {}): Result {
  return solveFile(reductionProject(slope, analysis));
}

export function reducedFactor(slope: Slope, analysis: object = {}): number {
  return valuesOf(reduce(slope, analysis)).factorOfSafety;
}

export function seepageProject(slope: Slope, analysis: object = {}) {
  return projectOf(slope, { kind: 'seepage', ...analysis });
}

export function seep(slope: Slope, analysis: object = {}): Result {
  return solveFile(seepageProject(slope, analysis));
}

/** A project whose analysis `main` takes its water from the seepage analysis `flow`. */
export function withSeepage<File extends { analyses: Record<string, object> }>(
  file: File,
  seepage: object = {},
) {
  const flow = { kind: 'seepage', section: 'main', ...seepage };
  return { ...file, analyses: { flow, main: { ...file.analyses.main, seepage: 'flow' } } };
}
