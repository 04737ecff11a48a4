import { sortedEntries } from '@berm/fields';
import type { FactorLedger } from '../factor-ledger.ts';
import type { LoadCase, LoadCases } from '../schema/load-case-schema.ts';
import type { ActionKey, ResistanceKey } from '../standards/factor-names.ts';
import type { Design } from '../standards/standard.ts';
import { type Work, WORKS } from '../standards/works.ts';
import {
  type ActionFactors,
  type Combination,
  type FactorPair,
  type MaterialFactors,
  PERMANENT_ROLES,
} from './combination.ts';
import type { LoadPattern } from './load-patterns.ts';

const ABSENT: FactorPair = { unfavourable: 0, favourable: 0 };

/** The factors that apply to each kind of load case, when it harms and when it helps. */
const KEYS: Readonly<Record<LoadCase['kind'], readonly [ActionKey, ActionKey | undefined]>> = {
  permanent: ['permanent', 'permanentFavourable'],
  'non-structural': ['nonStructural', 'nonStructuralFavourable'],
  variable: ['variable', 'variableFavourable'],
  traffic: ['traffic', 'variableFavourable'],
  thermal: ['thermal', 'variableFavourable'],
  prestress: ['prestress', 'prestress'],
  accidental: ['accidental', undefined],
};

/** The designs of the chosen approach that apply to one kind of work. */
export function designsFor({ code, standard }: FactorLedger, work: Work): Design[] {
  const chosen = 'approach' in code ? code.approach : undefined;
  return standard.designs.filter(
    ({ clauses, approach }) => clauses[work] !== undefined && (approach === undefined || approach === chosen),
  );
}

export function actionFactors(
  ledger: FactorLedger,
  setId: string,
  loadCases: LoadCases,
  { shares }: LoadPattern,
): ActionFactors {
  // AASHTO 1.3.2.1: η multiplies a maximum load factor, and 1/η, at most 1, a minimum.
  const modifier = ledger.has(setId, 'loadModifier') ? ledger.value(setId, 'loadModifier') : 1;
  const pair = (unfavourable: ActionKey, favourable: ActionKey | undefined, share = 1): FactorPair => ({
    unfavourable: ledger.value(setId, unfavourable) * modifier * share,
    favourable: favourable ? (ledger.value(setId, favourable) / Math.max(modifier, 1)) * share : 0,
  });
  const permanent = pair(...KEYS.permanent);
  const roles = PERMANENT_ROLES.map((role) => [
    role,
    ledger.has(setId, role) ? pair(role, `${role}Favourable`) : permanent,
  ]);
  const cases = sortedEntries(loadCases).map(([id, { kind }]) => {
    const share = shares.get(id) ?? 0;
    return [id, share === 0 ? ABSENT : pair(...KEYS[kind], share)] as const;
  });
  return {
    permanent,
    roles: Object.fromEntries(roles) as ActionFactors['roles'],
    loadCases: Object.fromEntries(cases),
  };
}

export function materialFactors(ledger: FactorLedger, setId: string): MaterialFactors {
  return {
    friction: ledger.value(setId, 'friction'),
    cohesion: ledger.value(setId, 'cohesion'),
    undrained: ledger.value(setId, 'undrained'),
    rock: ledger.value(setId, 'rock'),
    unitWeight: ledger.value(setId, 'unitWeight'),
  };
}

export function resistanceFactors(
  ledger: FactorLedger,
  setId: string | undefined,
  work: Work,
): Combination['resistances'] {
  if (setId === undefined) return {};
  const keys: readonly ResistanceKey[] = WORKS[work].resistances;
  const tabulated = keys.filter((key) => ledger.has(setId, key));
  return Object.fromEntries(
    tabulated.map((key) => [key, ledger.divisor(setId, key === 'overall' ? overallKey(ledger, setId) : key)]),
  );
}

/** AASHTO has a second factor on overall stability, for ground that is poorly known. */
export function overallKey(ledger: FactorLedger, setId: string): ResistanceKey {
  const { code } = ledger;
  const limited = code.kind === 'aashto-lrfd' && code.groundKnowledge === 'limited';
  return limited && ledger.has(setId, 'overallLimitedKnowledge') ? 'overallLimitedKnowledge' : 'overall';
}

/** The clause of a design, which says so when its factors are no longer the standard's. */
export function clauseOf(ledger: FactorLedger, design: Design, work: Work): string {
  const clause = design.clauses[work] ?? ledger.standard.title;
  const sets = [design.actions, design.structuralActions, design.materials, design.resistances];
  return sets.some((id) => id !== undefined && ledger.isEdited(id)) ? `${clause}, edited factors` : clause;
}
