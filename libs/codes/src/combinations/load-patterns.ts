import { sortedEntries } from '@berm/fields';
import type { FactorLedger, PsiKey } from '../factor-ledger.ts';
import { isVariable, type LoadCase, type LoadCases, type VariableCase } from '../schema/load-case-schema.ts';
import type { Design } from '../standards/standard.ts';

export type ServiceState = 'characteristic' | 'frequent' | 'quasi-permanent';

/** Which load cases act together, and with what share (ψ, or 1), before any partial factor. */
export interface LoadPattern {
  /** What tells it from the other patterns of its design. */
  readonly labels: readonly string[];
  readonly shares: ReadonlyMap<string, number>;
  readonly serviceState?: ServiceState;
  /** The id of the own combination that it comes from. */
  readonly own?: string;
  readonly leading?: string;
}

type Variable = readonly [id: string, loadCase: VariableCase];

/** The load cases that may act together: one exclusion group, with group 0. */
export interface Scenario {
  readonly labels: readonly string[];
  readonly permanent: readonly string[];
  readonly variable: readonly Variable[];
  readonly accidental: readonly string[];
}

export function isPermanent(loadCase: LoadCase): boolean {
  return !isVariable(loadCase) && loadCase.kind !== 'accidental';
}

export function scenarios(loadCases: LoadCases): Scenario[] {
  const entries = sortedEntries(loadCases);
  const groups = [...new Set(entries.map(([, { group }]) => group))].filter((group) => group !== 0);
  return (groups.length === 0 ? [0] : groups.sort((a, b) => a - b)).map((group) => {
    const members = entries.filter(([, loadCase]) => loadCase.group === 0 || loadCase.group === group);
    return {
      labels: groups.length > 1 ? [`group ${group}`] : [],
      permanent: members.filter(([, loadCase]) => isPermanent(loadCase)).map(([id]) => id),
      variable: members.flatMap(([id, loadCase]) => (isVariable(loadCase) ? [[id, loadCase] as const] : [])),
      accidental: members.filter(([, { kind }]) => kind === 'accidental').map(([id]) => id),
    };
  });
}

/**
 * The patterns of one design, after EN 1990 6.4.3 and 6.5.3 and NTC 2.5.3:
 * ultimate and characteristic, G + Q1 + Σ ψ0 Qi; frequent, G + ψ1 Q1 + Σ ψ2 Qi;
 * quasi-permanent, seismic and accidental, G + Σ ψ2 Qi.
 */
export function loadPatterns(
  ledger: FactorLedger,
  design: Design,
  scenario: Scenario,
  seismicForEveryPattern: boolean,
): LoadPattern[] {
  const builder = new PatternBuilder(ledger, scenario, design.withoutPsi ?? false);
  switch (design.situation) {
    case 'static':
      return builder.ultimate();
    case 'service':
      return builder.service();
    case 'accidental':
      return scenario.accidental.map((id) => builder.accidental(id));
    case 'seismic':
      return seismicForEveryPattern ? builder.ultimate().map(builder.sustainedPartOf) : [builder.sustained()];
    case 'seismic-service':
      return seismicForEveryPattern ? builder.service().map(builder.sustainedPartOf) : [builder.sustained()];
  }
}

class PatternBuilder {
  readonly #ledger: FactorLedger;
  readonly #scenario: Scenario;
  readonly #withoutPsi: boolean;

  constructor(ledger: FactorLedger, scenario: Scenario, withoutPsi: boolean) {
    this.#ledger = ledger;
    this.#scenario = scenario;
    this.#withoutPsi = withoutPsi;
  }

  ultimate(): LoadPattern[] {
    const { variable } = this.#scenario;
    if (variable.length === 0) return [this.#inFull([], [])];
    const permanentOnly = this.#inFull(['permanent only'], []);
    if (this.#ledger.code.generate === 'all-subsets') {
      const labelled = (subset: readonly Variable[]): LoadPattern =>
        this.#inFull([`with ${subset.map(([id]) => `"${id}"`).join(' + ')}`], subset);
      return [permanentOnly, ...nonEmptySubsets(variable).map(labelled)];
    }
    if (this.#ledger.standard.variableActions === 'together')
      return [permanentOnly, this.#inFull([], variable)];
    return [permanentOnly, ...this.#leadingInTurn(undefined, 'psi0')];
  }

  service(): LoadPattern[] {
    if (this.#ledger.standard.variableActions === 'together') {
      return [{ ...this.#inFull([], this.#scenario.variable), serviceState: 'characteristic' }];
    }
    const named = (serviceState: ServiceState, patterns: LoadPattern[]): LoadPattern[] =>
      patterns.map((pattern) => ({ ...pattern, labels: [serviceState, ...pattern.labels], serviceState }));
    return [
      ...named('characteristic', this.#leadingInTurn(undefined, 'psi0')),
      ...named('frequent', this.#leadingInTurn('psi1', 'psi2')),
      ...named('quasi-permanent', [this.sustained()]),
    ];
  }

  sustained(variable = this.#scenario.variable): LoadPattern {
    if (this.#withoutPsi) return this.#inFull([], variable);
    return this.#pattern([], variable, ([id, loadCase]) => this.#ledger.psi(id, loadCase, 'psi2'));
  }

  readonly sustainedPartOf = ({ labels, shares }: LoadPattern): LoadPattern => ({
    ...this.sustained(this.#scenario.variable.filter(([id]) => shares.has(id))),
    labels,
  });

  accidental(id: string): LoadPattern {
    const { labels, shares } = this.sustained();
    return { labels: [...labels, `with "${id}"`], shares: new Map(shares).set(id, 1) };
  }

  #leadingInTurn(leadingPsi: PsiKey | undefined, otherPsi: PsiKey): LoadPattern[] {
    const { variable } = this.#scenario;
    if (variable.length === 0) return [this.#inFull([], [])];
    return variable.map(([leader]) => ({
      leading: leader,
      ...this.#pattern([`leading "${leader}"`], variable, ([id, loadCase]) => {
        const psi = id === leader ? leadingPsi : otherPsi;
        return psi === undefined ? 1 : this.#ledger.psi(id, loadCase, psi);
      }),
    }));
  }

  #inFull(labels: string[], variable: readonly Variable[]): LoadPattern {
    return this.#pattern(labels, variable, () => 1);
  }

  #pattern(labels: string[], variable: readonly Variable[], share: (entry: Variable) => number): LoadPattern {
    const shares = new Map(this.#scenario.permanent.map((id) => [id, 1]));
    for (const entry of variable) shares.set(entry[0], share(entry));
    return { labels: [...this.#scenario.labels, ...labels], shares };
  }
}

function nonEmptySubsets<Item>(items: readonly Item[]): Item[][] {
  return Array.from({ length: 2 ** items.length - 1 }, (_, index) =>
    items.filter((_item, bit) => ((index + 1) >> bit) & 1),
  );
}
