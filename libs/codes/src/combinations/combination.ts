import type { MaterialKey, ResistanceKey } from '../standards/factor-names.ts';
import type { Situation, Tag } from '../standards/standard.ts';
import type { ServiceState } from './load-patterns.ts';

/** The solver picks one of the two for each action and check. 0 means that the action is absent. */
export interface FactorPair {
  readonly unfavourable: number;
  readonly favourable: number;
}

/** The permanent actions that a solver works out itself. Only AASHTO tells them apart. */
export const PERMANENT_ROLES = [
  'structure',
  'earthActive',
  'earthAtRest',
  'earthApparent',
  'earthVertical',
  'coverRigid',
  'coverFrame',
  'coverFlexible',
  'water',
] as const;

export type PermanentRole = (typeof PERMANENT_ROLES)[number];

export interface ActionFactors {
  /** For a load with no load case. */
  readonly permanent: FactorPair;
  readonly roles: Readonly<Record<PermanentRole, FactorPair>>;
  /** γ times ψ, for every load case of the request. */
  readonly loadCases: Readonly<Record<string, FactorPair>>;
}

export type MaterialFactors = Readonly<Record<MaterialKey, number>>;

/** Every number that one run of a solver needs from the code. */
export interface Combination {
  /** Unique in its list. */
  readonly id: string;
  readonly title: string;
  /** The sets of factors alone, such as "DA1-2". Combinations that share it have the same factors on the soil. */
  readonly design: string;
  readonly situation: Situation;
  readonly serviceState?: ServiceState;
  readonly tags: readonly Tag[];
  readonly clause: string;
  /** The id of the own combination that it comes from. */
  readonly own?: string;
  /** The id of the variable case that leads, if one does. */
  readonly leading?: string;
  readonly actions: ActionFactors;
  /** For actions that come from a structure and not through the ground. They differ only in DA3. */
  readonly structuralActions: ActionFactors;
  /** Divisors. */
  readonly materials: MaterialFactors;
  /** Those of the code's set, where an own combination has replaced any. */
  readonly codeMaterials?: MaterialFactors;
  /** On the sides of a culvert, where an own combination chooses it. */
  readonly sidePressure?: 'at-rest' | 'active';
  /** Divisors; AASHTO's φ appears as 1/φ. A resistance is missing where the table has no factor for it. */
  readonly resistances: Readonly<Partial<Record<ResistanceKey, number>>>;
  /** Signed by the direction of the earthquake. */
  readonly kh: number;
  /** Positive downward. */
  readonly kv: number;
}
