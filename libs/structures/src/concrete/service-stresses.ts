import { clamp } from '@berm/numerics';
import type { CrossSection } from './cross-section.ts';

/** Cracked concrete keeps this share of its stiffness, so that a section with no steel gives a huge stress and not NaN. */
const RESIDUE = 1e-10;
const MOST_STEPS = 60;

/** The stress that concrete would have at the depth z is `top + gradient · z`, positive in compression. */
export interface StressPlane {
  readonly top: number;
  readonly gradient: number;
}

/** The transformed section with all its concrete. */
export function uncrackedPlane(
  section: CrossSection,
  modularRatio: number,
  axial: number,
  moment: number,
): StressPlane {
  return planeFor(section, modularRatio, axial, moment, 0, section.outline.depth);
}

/**
 * The linear section with no tension in the concrete, whether it is wholly compressed, cracked, or wholly in tension.
 * Each step solves the section that the last one left uncracked, which is Newton's method on a convex energy.
 */
export function crackedPlane(
  section: CrossSection,
  modularRatio: number,
  axial: number,
  moment: number,
): StressPlane {
  const { depth } = section.outline;
  let [from, to] = [0, depth];
  for (let step = 0; ; step++) {
    const plane = planeFor(section, modularRatio, axial, moment, from, to);
    const zero =
      plane.gradient === 0 ? (plane.top >= 0 ? 0 : depth) : clamp(-plane.top / plane.gradient, 0, depth);
    const nextFrom = plane.gradient < 0 ? 0 : zero;
    const nextTo = plane.gradient < 0 ? zero : depth;
    if (Math.abs(nextFrom - from) + Math.abs(nextTo - to) < 1e-6 * depth || step === MOST_STEPS) return plane;
    from = nextFrom;
    to = nextTo;
  }
}

/** With the concrete between two depths at work. */
function planeFor(
  { outline, steel }: CrossSection,
  modularRatio: number,
  axial: number,
  moment: number,
  from: number,
  to: number,
): StressPlane {
  let area = RESIDUE * outline.area;
  let first = (area * outline.depth) / 2;
  let second = (area * outline.depth ** 2) / 3;
  for (const { top, bottom, width } of outline.bands) {
    const a = Math.max(top, from);
    const b = Math.min(bottom, to);
    if (b <= a) continue;
    area += width * (b - a);
    first += (width * (b * b - a * a)) / 2;
    second += (width * (b * b * b - a * a * a)) / 3;
  }
  for (const layer of steel) {
    const transformed = modularRatio * layer.area;
    area += transformed;
    first += transformed * layer.depth;
    second += transformed * layer.depth * layer.depth;
  }
  const aboutTop = (axial * outline.depth) / 2 - moment;
  const determinant = area * second - first * first;
  return {
    top: (axial * second - aboutTop * first) / determinant,
    gradient: (aboutTop * area - axial * first) / determinant,
  };
}

export function stressAt({ top, gradient }: StressPlane, depth: number): number {
  return top + gradient * depth;
}

/** The positive moment at which the bottom fibre reaches a tension. */
export function crackingMoment(
  section: CrossSection,
  modularRatio: number,
  axial: number,
  tensileStrength: number,
): number {
  const atBottom = (force: number, moment: number): number =>
    stressAt(uncrackedPlane(section, modularRatio, force, moment), section.outline.depth);
  return -(tensileStrength + atBottom(axial, 0)) / atBottom(0, 1);
}
