import {
  type Distribution,
  exponential,
  histogram,
  lognormal,
  normal,
  triangular,
  truncatedNormal,
  uniform,
} from '@berm/numerics';
import type { DistributionDefinition } from './distribution-schema.ts';

const NO_WIDTH = 'has a least value that is not below its greatest. Widen it';
const NO_CENTRE = 'needs its mean or most likely value. Give it';
/** Cuts this many deviations out leave less of a normal distribution than can be drawn from. */
const FARTHEST_CUT = 7;

/** A distribution, or words that complete "The distribution of…". `centre` stands in for a mean or mode that is left out. */
export function makeDistribution(definition: DistributionDefinition, centre?: number): Distribution | string {
  if (definition.kind === 'histogram')
    return faultOfClasses(definition.classes) ?? histogram(definition.classes);
  const { least = -Infinity, most = Infinity } = definition as { least?: number; most?: number };
  if (least >= most) return NO_WIDTH;
  if (definition.kind === 'uniform') return uniform(least, most);
  if (definition.kind === 'exponential') return exponential(definition.decay, definition.least ?? 0, most);
  if (definition.kind === 'triangular') {
    const mode = definition.mode ?? centre;
    if (mode === undefined) return NO_CENTRE;
    if (mode < least || mode > most) return 'has its most likely value outside its range. Move one of them';
    return triangular(least, mode, most);
  }

  const { mean = centre, deviation } = definition;
  if (mean === undefined) return NO_CENTRE;
  if (definition.kind === 'lognormal')
    return mean > 0 ? lognormal(mean, deviation) : 'is lognormal, and so needs a mean above 0';
  if (Math.max(least - mean, mean - most) > FARTHEST_CUT * deviation)
    return 'is cut off so far from its mean that nothing is left. Move the cuts';
  const isCut = definition.kind === 'truncated-normal' && deviation > 0;
  return isCut ? truncatedNormal(mean, deviation, least, most) : normal(mean, deviation);
}

function faultOfClasses(classes: readonly (readonly number[])[]): string | undefined {
  for (const [index, [from, to, weight]] of classes.entries()) {
    if (from! >= to!) return `has a class with no width in row ${index + 1}. Put its lower end first`;
    if (weight! < 0) return `has a weight below 0 in row ${index + 1}`;
    if (index > 0 && from! < classes[index - 1]![1]! - 1e-9 * (to! - from!))
      return `has classes that overlap at row ${index + 1}. Put them in rising order`;
  }
  return classes.some((row) => row[2]! > 0) ? undefined : 'needs a class with a weight above 0';
}
