import type { Result } from '@berm/analysis';
import { mirrored, shifted } from '../support/move-project.ts';
import { projectOf, type Slope, solveFile, valuesOf } from '../support/slopes.ts';

/** Solves a slope, and throws unless its mirror image and a copy 10 km away give the same factor. */
export function solveAnywhere(slope: Slope, analysis: object): Result {
  const file = projectOf(slope, analysis);
  const results = [file, mirrored(file), shifted(file, 10_000, 1000)].map((each) => solveFile(each));
  const factors = results.map(valuesOf).map((values) => values.factorOfSafety ?? values.loadFactor);
  if (Math.max(...factors) - Math.min(...factors) > 1e-4 * factors[0]) {
    throw new Error(`As given, mirrored and moved, the slope gives ${factors.join(', ')}.`);
  }
  return results[0];
}

export function valuesAnywhere(slope: Slope, analysis: object) {
  return solveAnywhere(slope, analysis).values;
}

export function factorAnywhere(slope: Slope, analysis: object): number {
  return valuesAnywhere(slope, analysis).factorOfSafety;
}
