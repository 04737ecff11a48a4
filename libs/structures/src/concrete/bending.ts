import { brent, clamp } from '@berm/numerics';
import type { ConcreteRules } from './concrete-rules.ts';
import { type CrossSection, upsideDown } from './cross-section.ts';

/** εc2 and εcu of the parabola and rectangle. */
const PEAK_STRAIN = 0.002;
const ULTIMATE_STRAIN = 0.0035;
const DIAGRAM_POINTS = 40;
/** The neutral axis is sought as x/(x + h), which runs from 0 to 1. */
const EDGE = 1e-9;

/** A point on the boundary of the interaction diagram. The axial force is positive in compression. */
export interface Ultimate {
  readonly axial: number;
  readonly moment: number;
  /** From the top. */
  readonly neutralAxis: number;
}

/** N and M at failure with the neutral axis at the depth x (EN 1992-1-1 6.1). */
function ultimateAt({ outline, steel }: CrossSection, rules: ConcreteRules, x: number): Ultimate {
  const { depth } = outline;
  const { fcd, fyd, es, strainCap } = rules;
  let curvature = x <= depth ? ULTIMATE_STRAIN / x : PEAK_STRAIN / (x - (3 * depth) / 7);
  if (strainCap !== undefined)
    for (const layer of steel)
      if (layer.depth > x) curvature = Math.min(curvature, strainCap / (layer.depth - x));

  const plateauEnd = x - PEAK_STRAIN / curvature;
  const stressAt = (z: number): number => {
    const share = (curvature * (x - z)) / PEAK_STRAIN;
    return fcd * share * (2 - share);
  };
  let axial = 0;
  let firstMoment = 0;
  for (const { top, bottom, width } of outline.bands) {
    if (top >= x) break;
    const from = clamp(plateauEnd, top, bottom);
    const to = Math.min(x, bottom);
    const flat = fcd * width * (from - top);
    axial += flat;
    firstMoment += (flat * (top + from)) / 2;
    if (to <= from) continue;
    // Simpson's rule is exact for the parabola and for its moment.
    const middle = (from + to) / 2;
    const weight = (width * (to - from)) / 6;
    const upper = stressAt(from);
    const central = 4 * stressAt(middle);
    const lower = stressAt(to);
    axial += weight * (upper + central + lower);
    firstMoment += weight * (upper * from + central * middle + lower * to);
  }
  for (const layer of steel) {
    const force = layer.area * clamp(es * curvature * (x - layer.depth), -fyd, fyd);
    axial += force;
    firstMoment += force * layer.depth;
  }
  return { axial, moment: (axial * depth) / 2 - firstMoment, neutralAxis: x };
}

function ultimateAlong(section: CrossSection, rules: ConcreteRules, share: number): Ultimate {
  return ultimateAt(section, rules, (section.outline.depth * share) / (1 - share));
}

/** The greatest tension, as a negative number, and the greatest compression. */
export function axialLimits(
  { outline, steel }: CrossSection,
  { fcd, fyd, es }: ConcreteRules,
): [number, number] {
  const area = steel.reduce((sum, layer) => sum + layer.area, 0);
  return [-area * fyd, outline.area * fcd + area * Math.min(fyd, PEAK_STRAIN * es)];
}

/** MRd at a given axial force, with the top compressed. There is none for a force outside the diagram. */
export function bendingResistance(
  section: CrossSection,
  rules: ConcreteRules,
  axial: number,
): Ultimate | undefined {
  const [tension, compression] = axialLimits(section, rules);
  if (axial < tension || axial > compression) return undefined;
  const excess = (share: number): number => ultimateAlong(section, rules, share).axial - axial;
  const [low, high] = [excess(EDGE), excess(1 - EDGE)];
  const share = low >= 0 ? EDGE : high <= 0 ? 1 - EDGE : brent(excess, EDGE, 1 - EDGE, low, high, 1e-8);
  return ultimateAlong(section, rules, share);
}

/** The closed boundary, as [N, M]. Unequal steel makes it unsymmetric. */
export function interactionDiagram(section: CrossSection, rules: ConcreteRules): [number, number][] {
  const half = (turned: CrossSection, sign: number): [number, number][] =>
    Array.from({ length: DIAGRAM_POINTS + 1 }, (_, index) => {
      const share = clamp((index / DIAGRAM_POINTS) ** 1.5, EDGE, 1 - EDGE);
      const { axial, moment } = ultimateAlong(turned, rules, share);
      return [axial, sign * moment];
    });
  return [...half(section, 1), ...half(upsideDown(section), -1).reverse()];
}

/** What N and M can be multiplied by together before they reach the boundary. It is 1 where MRd/MEd is. */
export function rayFactor(
  section: CrossSection,
  rules: ConcreteRules,
  axial: number,
  moment: number,
): number {
  if (axial === 0 && moment === 0) return Infinity;
  const turned = upsideDown(section);
  const resistance = (side: CrossSection, force: number): number =>
    bendingResistance(side, rules, force)!.moment;
  if (axial === 0) return Math.max(0, resistance(moment > 0 ? section : turned, 0)) / Math.abs(moment);
  const margin = (factor: number): number =>
    Math.min(
      resistance(section, factor * axial) - factor * moment,
      resistance(turned, factor * axial) + factor * moment,
    );
  const farthest = ((1 - EDGE) * axialLimits(section, rules)[axial < 0 ? 0 : 1]) / axial;
  const nearest = Math.min(1e-6, farthest / 2);
  const [near, far] = [margin(nearest), margin(farthest)];
  if (near <= 0) return 0;
  return far >= 0 ? farthest : brent(margin, nearest, farthest, near, far, 1e-5);
}

/** The steel to add at a depth for the section to carry N with a positive M. There is none past 4 % of the concrete. */
export function requiredSteel(
  section: CrossSection,
  rules: ConcreteRules,
  depth: number,
  axial: number,
  moment: number,
): number | undefined {
  const reserve = (area: number): number => {
    const steel = [...section.steel, { depth, area }];
    return (bendingResistance({ ...section, steel }, rules, axial)?.moment ?? -1) - moment;
  };
  const most = 0.04 * section.outline.area;
  const [low, high] = [reserve(0), reserve(most)];
  if (low >= 0) return 0;
  return high < 0 ? undefined : brent(reserve, 0, most, low, high, 1e-8);
}
