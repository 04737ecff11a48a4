import type { ChosenCode, DesignCode } from './schema/design-code-schema.ts';
import type { VariableCase } from './schema/load-case-schema.ts';
import { FACTOR_NAMES, type FactorKey } from './standards/factor-names.ts';
import type { Provenance } from './standards/provenance.ts';
import { THERMAL_PSI, TRAFFIC_CATEGORIES, VARIABLE_CATEGORIES } from './standards/psi-factors.ts';
import { factorKeys, type FactorSet, type Standard } from './standards/standard.ts';
import { STANDARDS } from './standards/standards.ts';

/** One factor, as a result shows it. */
export interface FactorRow {
  /** The title of its set, which ends in "(edited)" once any factor of the set differs from the table. */
  readonly set: string;
  readonly symbol: string;
  readonly title: string;
  readonly value: number;
  readonly standardValue: number;
  readonly edited: boolean;
  /** Where the standard's value was taken from, in words. */
  readonly provenance: string;
  readonly basis: Provenance['basis'];
}

const PSI_NAMES = {
  psi0: ['ψ0', 'Combination factor'],
  psi1: ['ψ1', 'Frequent factor'],
  psi2: ['ψ2', 'Quasi-permanent factor'],
} as const;

export type PsiKey = keyof typeof PSI_NAMES;

/** Reads the factors of a code with their overrides, and lists each one read, so that none is used unseen. */
export class FactorLedger {
  readonly code: ChosenCode;
  readonly standard: Standard;
  readonly #rows = new Map<string, Map<string, FactorRow>>();

  constructor(code: ChosenCode) {
    this.code = code;
    this.standard = STANDARDS[code.kind];
  }

  has(setId: string, key: FactorKey): boolean {
    return this.#set(setId).factors[key] !== undefined;
  }

  isEdited(setId: string): boolean {
    const { factors } = this.#set(setId);
    const overrides = Object.entries(this.code.overrides?.[setId] ?? {});
    return overrides.some(
      ([key, value]) => value !== undefined && value !== factors[key as FactorKey]?.value,
    );
  }

  row(setId: string, key: FactorKey): FactorRow {
    return this.#record(`set ${setId}`, key, () => {
      const set = this.#set(setId);
      const factor = set.factors[key];
      if (!factor) throw new RangeError(`The set ${setId} of ${this.standard.title} has no factor ${key}.`);
      const [symbol, title] = FACTOR_NAMES[key];
      const value = this.code.overrides?.[setId]?.[key] ?? factor.value;
      return {
        set: this.isEdited(setId) ? `${set.title} (edited)` : set.title,
        symbol: set.notation ?? symbol,
        title,
        ...compared(value, factor.value, factor.provenance),
      };
    });
  }

  value(setId: string, key: FactorKey): number {
    return this.row(setId, key).value;
  }

  /** What a characteristic resistance is divided by, however the standard writes it. */
  divisor(setId: string, key: FactorKey): number {
    const value = this.value(setId, key);
    return this.#set(setId).notation === 'φ' ? 1 / value : value;
  }

  psi(id: string, loadCase: VariableCase, key: PsiKey): number {
    return this.#record(`case ${id}`, key, () => {
      const tabulated =
        loadCase.kind === 'thermal'
          ? THERMAL_PSI
          : { ...VARIABLE_CATEGORIES, ...TRAFFIC_CATEGORIES }[loadCase.category];
      const [symbol, title] = PSI_NAMES[key];
      const value = loadCase[key] ?? tabulated[key];
      return {
        set: `Load case "${id}"`,
        symbol,
        title,
        ...compared(value, tabulated[key], tabulated.provenance),
      };
    }).value;
  }

  /** Lists a factor that an own combination puts in the place of a set's. */
  replace(setId: string, key: FactorKey, combination: string, value: number): number {
    const row = this.row(setId, key);
    return this.#record(`own ${combination} ${setId}`, key, () => ({
      ...row,
      set: `Combination "${combination}", for ${this.#set(setId).title}`,
      value,
      edited: value !== row.standardValue,
    })).value;
  }

  /** Every factor read so far, set by set. */
  rows(): FactorRow[] {
    return [...this.#rows.values()].flatMap((set) => [...set.values()]);
  }

  #set(setId: string): FactorSet {
    const set = this.standard.sets[setId];
    if (!set) throw new RangeError(`${this.standard.title} has no set ${setId}.`);
    return set;
  }

  #record(owner: string, key: string, make: () => FactorRow): FactorRow {
    const rows = this.#rows.get(owner) ?? new Map<string, FactorRow>();
    const row = rows.get(key) ?? make();
    this.#rows.set(owner, rows.set(key, row));
    return row;
  }
}

function compared(
  value: number,
  standardValue: number,
  { text, basis }: Provenance,
): Omit<FactorRow, 'set' | 'symbol' | 'title'> {
  return { value, standardValue, edited: value !== standardValue, provenance: text, basis };
}

/** Every factor of a code, whether or not an analysis uses it. */
export function factorTable(code: ChosenCode): FactorRow[] {
  const ledger = new FactorLedger(code);
  return Object.entries(ledger.standard.sets).flatMap(([id, set]) =>
    factorKeys(set).map((key) => ledger.row(id, key)),
  );
}

/** The code, edition and approach, for the head of a result: "Eurocode 7 and 8 (2004), DA1, edited". */
export function codeTitle(code: DesignCode | undefined): string {
  if (!code || code.kind === 'none') return 'No design code';
  const ledger = new FactorLedger(code);
  const parts = [ledger.standard.title];
  if (code.kind === 'eurocode-7') parts.push(code.approach);
  if (code.kind === 'ntc-2008') parts.push(`Approach ${code.approach}`);
  if (Object.keys(ledger.standard.sets).some((id) => ledger.isEdited(id))) parts.push('edited');
  return parts.join(', ');
}
