import type { ConcreteRules } from './concrete-rules.ts';
import { type StressPlane, stressAt } from './service-stresses.ts';

/** The bars at the bottom of a section. For mixed bars the diameter is ΣnØ²/ΣnØ. */
export interface TensionBars {
  readonly area: number;
  readonly diameter: number;
  readonly spacing: number;
  /** Clear. */
  readonly cover: number;
  /** d. */
  readonly depth: number;
}

export interface Crack {
  readonly width: number;
  readonly steelStress: number;
  /** εsm − εcm, or εsm in the older method. */
  readonly strain: number;
  /** sr,max, or srm in the older method. */
  readonly spacing: number;
  /** ρp,eff. */
  readonly ratio: number;
}

/** A cracked section with its bottom in tension. */
export interface CrackedSection {
  readonly width: number;
  readonly depth: number;
  readonly bars: TensionBars;
  readonly plane: StressPlane;
}

/** wk by EN 1992-1-1 7.3.4. `duration` is kt: 0.4 for lasting loads and 0.6 for short ones. */
export function crackWidth(
  { width, depth, bars, plane }: CrackedSection,
  rules: ConcreteRules,
  duration = 0.4,
): Crack {
  const steelStress = Math.max(0, -rules.service.modularRatio * stressAt(plane, bars.depth));
  const [atTop, atBottom] = [-plane.top, -stressAt(plane, depth)];
  const isAllInTension = atTop > 0;
  const cracked = isAllInTension ? depth : (depth * atBottom) / (atBottom - atTop);
  const effectiveDepth = Math.min(
    2.5 * (depth - bars.depth),
    isAllInTension ? Infinity : cracked / 3,
    depth / 2,
  );
  const ratio = bars.area / (width * effectiveDepth);
  const gradientFactor = isAllInTension ? (atTop + atBottom) / (2 * Math.max(atTop, atBottom)) : 0.5;
  const isWide = bars.spacing > 5 * (bars.cover + bars.diameter / 2) + 1e-9;
  const spacing = isWide ? 1.3 * cracked : closeCrackSpacing(bars, ratio, rules, gradientFactor);
  const strain = meanStrain(steelStress, ratio, rules, duration);
  return { width: spacing * strain, steelStress, strain, spacing, ratio };
}

/** (7.11), with k2 as `gradientFactor`. */
export function closeCrackSpacing(
  { cover, diameter }: Pick<TensionBars, 'cover' | 'diameter'>,
  ratio: number,
  rules: ConcreteRules,
  gradientFactor = 0.5,
): number {
  return 3.4 * cover + (0.425 * (rules.service.plainBars ? 1.6 : 0.8) * gradientFactor * diameter) / ratio;
}

/** (7.9). It takes αe = Es/Ecm, which is not the modular ratio of the stresses. */
export function meanStrain(
  steelStress: number,
  ratio: number,
  { fctm, es, ecm }: ConcreteRules,
  duration: number,
): number {
  const stiffening = (duration * fctm * (1 + (es / ecm) * ratio)) / ratio;
  return Math.max(steelStress - stiffening, 0.6 * steelStress) / es;
}

/** wk = 1.7 εsm srm by D.M. 1996, for lasting loads. `firstCrackShare` is σsr/σs. */
export function olderCrackWidth(
  { width, depth, bars, plane }: CrackedSection,
  rules: ConcreteRules,
  firstCrackShare: number,
): Crack {
  const { plainBars, modularRatio } = rules.service;
  const steelStress = Math.max(0, -modularRatio * stressAt(plane, bars.depth));
  const [atTop, atBottom] = [-plane.top, -stressAt(plane, depth)];
  const cracked = atTop > 0 ? depth : (depth * atBottom) / (atBottom - atTop);
  const ratio = bars.area / (width * Math.min(bars.cover + 7.5 * bars.diameter, cracked / 2));
  const between = Math.min(bars.spacing, 14 * bars.diameter);
  const bond = (plainBars ? 0.8 : 0.4) * (atTop > 0 ? 0.25 : 0.125);
  const spacing = 2 * (bars.cover + between / 10) + (bond * bars.diameter) / ratio;
  const strain =
    (steelStress / rules.es) * Math.max(0.4, 1 - (plainBars ? 0.5 : 1) * 0.5 * firstCrackShare ** 2);
  return { width: 1.7 * strain * spacing, steelStress, strain, spacing, ratio };
}

/** A width in metres; no tension at all; or no tension past fctm/1.2. */
export type CrackLimit = number | 'decompression' | 'formation';

/** NTC Table 4.1.IV, frequent and quasi-permanent, for ordinary and for sensitive steel. */
const NTC_LIMITS = {
  ordinary: [
    [4e-4, 3e-4],
    [3e-4, 2e-4],
  ],
  aggressive: [
    [3e-4, 2e-4],
    [2e-4, 'decompression'],
  ],
  'very-aggressive': [
    [2e-4, 2e-4],
    ['formation', 'decompression'],
  ],
} as const;

export function crackLimit(
  { standard, environment, service }: ConcreteRules,
  state: string,
): CrackLimit | undefined {
  const [frequent, sustained] =
    standard === 'ntc' ? NTC_LIMITS[environment][service.sensitiveSteel ? 1 : 0] : [undefined, 3e-4];
  if (state === 'frequent') return service.frequentCrack ?? frequent;
  return state === 'quasi-permanent' ? (service.sustainedCrack ?? sustained) : undefined;
}
