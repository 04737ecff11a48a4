import type { FactorPair } from '../combinations/combination.ts';

/** One of the numbers whose product is the required factor. */
export interface RequiredPart {
  readonly symbol: string;
  readonly title: string;
  readonly value: number;
}

/** The design values for one search of a slope. Water is never factored. */
export interface SlopeCombination {
  readonly id: string;
  /** Load cases appear as their id in double quotes: `DA1-2, leading "road"`. */
  readonly title: string;
  /** The sets of factors alone, such as "DA1-2". */
  readonly design: string;
  readonly situation: 'static' | 'seismic' | 'accidental';
  readonly clause?: string;
  readonly soilWeight: FactorPair;
  /** For loads with no load case. */
  readonly permanent: FactorPair;
  /** γ times ψ. 0 means that the load is absent. */
  readonly loadCases: Readonly<Record<string, FactorPair>>;
  /** Divisors. */
  readonly materials: {
    readonly friction: number;
    readonly cohesion: number;
    readonly undrained: number;
    readonly rock: number;
  };
  /** Divisors. */
  readonly supports: {
    readonly rupture: number;
    readonly pullOut: number;
    readonly sliding: number;
    readonly shear: number;
  };
  /**
   * γG, which `requiredFactor` includes and every action above is divided by. Divide by it, too, any support
   * force that is not divided by F: such a force lessens the driving effect, and would be credited γG times.
   */
  readonly effectFactor: number;
  readonly kh: number;
  /** Positive downward. */
  readonly kv: number;
  /** What F, computed with these design values, must reach. Without it there is no check. */
  readonly requiredFactor?: number;
  readonly requiredParts: RequiredPart[];
}

export function requirement(
  parts: RequiredPart[],
): Pick<SlopeCombination, 'requiredFactor' | 'requiredParts'> {
  if (parts.length === 0) return { requiredParts: [] };
  return { requiredFactor: parts.reduce((product, { value }) => product * value, 1), requiredParts: parts };
}

/** A required factor that the engineer set, if any. */
export function designersFactor(value: number | undefined): RequiredPart[] {
  return value === undefined ? [] : [{ symbol: 'F', title: 'Required factor', value }];
}
