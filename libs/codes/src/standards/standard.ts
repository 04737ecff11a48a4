import type { FactorKey } from './factor-names.ts';
import type { Provenance } from './provenance.ts';
import type { Work } from './works.ts';

/** One edition of a design code, as data. */
export interface Standard {
  readonly title: string;
  /** Raised whenever a number or a rule of this table changes. */
  readonly revision: number;
  /** Whether variable actions lead in turn, the rest taking ψ0, or all act together in full. */
  readonly variableActions: 'leading-in-turn' | 'together';
  /** The ids of the sets are stored in projects, under `overrides`. */
  readonly sets: Readonly<Record<string, FactorSet>>;
  readonly designs: readonly Design[];
}

export interface Factor {
  readonly value: number;
  readonly provenance: Provenance;
}

export type Factors = Readonly<Partial<Record<FactorKey, Factor>>>;

export interface FactorSet {
  readonly title: string;
  /** Resistance factors divide, unless they are AASHTO's φ, which multiplies. F is a global factor. */
  readonly notation?: 'φ' | 'F';
  readonly factors: Factors;
}

export type Situation = 'static' | 'seismic' | 'accidental' | 'service' | 'seismic-service';
export type Tag = 'GEO' | 'STR' | 'EQU' | 'UPL' | 'HYD' | 'SLS';

/** The sets of factors that a standard applies together to some kinds of work, such as A2 + M2 + R1. */
export interface Design {
  readonly title: string;
  readonly situation: Situation;
  /** The clause for each kind of work to which it applies. */
  readonly clauses: Readonly<Partial<Record<Work, string>>>;
  /** Left out, it belongs to every approach. */
  readonly approach?: string;
  readonly tags: readonly Tag[];
  readonly actions: string;
  /** The set for actions that come from a structure, where it differs. */
  readonly structuralActions?: string;
  readonly materials: string;
  readonly resistances?: string;
  /** The action set already holds the share of the variable loads that acts, so ψ2 is left out. */
  readonly withoutPsi?: boolean;
}

/** Gives several factors one provenance. */
export function sourced(provenance: Provenance, values: Partial<Record<FactorKey, number>>): Factors {
  return Object.fromEntries(Object.entries(values).map(([key, value]) => [key, { value, provenance }]));
}

export function factorSet(title: string, ...parts: Factors[]): FactorSet {
  return { title, factors: parts.reduce((all, part) => ({ ...all, ...part }), {}) };
}

export function factorKeys(set: FactorSet): FactorKey[] {
  return Object.keys(set.factors) as FactorKey[];
}
