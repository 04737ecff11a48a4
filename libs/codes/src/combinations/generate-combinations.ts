import { entityOf, sortedEntries } from '@berm/fields';
import { FactorLedger, type FactorRow } from '../factor-ledger.ts';
import { CODE_LIMITS } from '../limits.ts';
import { hasError, type Problem, problem } from '../problem.ts';
import type { ChosenCode } from '../schema/design-code-schema.ts';
import type { LoadCases } from '../schema/load-case-schema.ts';
import type { Design, Situation } from '../standards/standard.ts';
import { type Work, WORKS } from '../standards/works.ts';
import type { Combination } from './combination.ts';
import { actionFactors, clauseOf, designsFor, materialFactors, resistanceFactors } from './design-factors.ts';
import { type LoadPattern, loadPatterns, scenarios } from './load-patterns.ts';
import { ownCombinationProblems, ownPatterns, withOwnChoices } from './own-combinations.ts';
import { type Shaking, shakings, type Earthquake } from './shakings.ts';
import { sizeProblems, tooManyCombinations } from './size-problems.ts';

export interface CombinationRequest {
  readonly code: ChosenCode;
  readonly work: Work;
  readonly loadCases: LoadCases;
  /** The earthquake of the ultimate states. */
  readonly earthquake?: Earthquake;
  /** Adds the service states. */
  readonly service?: boolean;
  /** The earthquake of the service states, such as NTC's SLD. */
  readonly serviceEarthquake?: Earthquake;
  /** Shakes each static pattern, as some programs do, in place of one seismic pattern per exclusion group. */
  readonly seismicForEveryPattern?: boolean;
  readonly keepDuplicates?: boolean;
}

export interface Combinations {
  /** Empty when a problem is an error. */
  readonly combinations: Combination[];
  readonly factors: FactorRow[];
  readonly problems: Problem[];
}

/**
 * Every combination that a code asks of one kind of work.
 *
 *     generateCombinations({ code, work: 'retaining-wall', loadCases }).combinations.map((c) => c.title);
 *     // DA1-1, permanent only · DA1-1, leading "road" · DA1-2, permanent only · DA1-2, leading "road"
 */
export function generateCombinations(request: CombinationRequest): Combinations {
  const { code, work, loadCases } = request;
  const problems = [...sizeProblems(code, loadCases), ...ownCombinationProblems(code, loadCases)];
  const refused = (...reasons: Problem[]): Combinations => ({
    combinations: [],
    factors: [],
    problems: [...problems, ...reasons],
  });
  if (hasError(problems)) return refused();

  const ledger = new FactorLedger(code);
  const designs = designsFor(ledger, work);
  if (!designs.some(({ situation }) => situation === 'static')) {
    const text = `Berm holds no factors of ${ledger.standard.title} for this check: ${WORKS[work].title.toLowerCase()}. Choose another code for it.`;
    return refused(problem('error', 'work-not-covered', text));
  }

  const all: Combination[] = [];
  for (const design of designs) {
    const directions = shakingsOf(design.situation, request);
    if (directions.length === 0) continue;
    const patterns = patternsOf(ledger, design, request);
    if (all.length + patterns.length * directions.length > CODE_LIMITS.combinations) {
      return refused(tooManyCombinations(CODE_LIMITS.combinations));
    }
    for (const pattern of patterns) {
      all.push(...directions.map((shaking) => combine(ledger, design, pattern, shaking, request)));
    }
  }
  if (all.length === 0) {
    const text = 'No combination applies. Add one of your own, or let the code generate them.';
    return refused(problem('error', 'no-combinations', text));
  }

  const combinations = request.keepDuplicates ? all : withoutDuplicates(all);
  const factors = ledger.rows();
  problems.push(
    ...coverageProblems(combinations, request),
    ...stateProblems(all, designs, ledger),
    ...editProblems(factors),
  );
  return { combinations, factors, problems };
}

const AT_REST: Shaking = { labels: [], kh: 0, kv: 0 };

/** None where the request does not ask for the situation. */
function shakingsOf(situation: Situation, request: CombinationRequest): Shaking[] {
  if (situation === 'seismic') return shakings(request.earthquake);
  if (situation === 'seismic-service') return shakings(request.serviceEarthquake);
  return situation === 'service' && !request.service ? [] : [AT_REST];
}

function patternsOf(ledger: FactorLedger, design: Design, request: CombinationRequest): LoadPattern[] {
  const { code, loadCases, seismicForEveryPattern = false } = request;
  const generated =
    code.generate === 'none'
      ? []
      : scenarios(loadCases).flatMap((scenario) =>
          loadPatterns(ledger, design, scenario, seismicForEveryPattern),
        );
  return [...generated, ...ownPatterns(code, loadCases, design, request.work)];
}

function combine(
  ledger: FactorLedger,
  design: Design,
  pattern: LoadPattern,
  { labels, kh, kv }: Shaking,
  { work, loadCases }: CombinationRequest,
): Combination {
  const parts = [design.title, ...pattern.labels, ...labels];
  const actions = actionFactors(ledger, design.actions, loadCases, pattern);
  const combination: Combination = {
    id: parts.join('/'),
    title: parts.join(', '),
    design: design.title,
    situation: design.situation,
    ...(pattern.serviceState && { serviceState: pattern.serviceState }),
    ...(pattern.own !== undefined && { own: pattern.own }),
    ...(pattern.leading !== undefined && { leading: pattern.leading }),
    tags: design.tags,
    clause: clauseOf(ledger, design, work),
    actions,
    structuralActions: design.structuralActions
      ? actionFactors(ledger, design.structuralActions, loadCases, pattern)
      : actions,
    materials: materialFactors(ledger, design.materials),
    resistances: resistanceFactors(ledger, design.resistances, work),
    kh,
    kv,
  };
  return withOwnChoices(combination, design, ledger);
}

/** Keeps the first of those with the same numbers and purpose. An own combination is always kept. */
function withoutDuplicates(combinations: readonly Combination[]): Combination[] {
  const seen = new Set<string>();
  return combinations.filter(({ id, title, design, clause, leading, ...substance }) => {
    const key = JSON.stringify(substance);
    if (seen.has(key)) return false;
    seen.add(key);
    return true;
  });
}

function coverageProblems(combinations: readonly Combination[], request: CombinationRequest): Problem[] {
  const acts = (id: string): boolean =>
    combinations.some(({ actions }) => (entityOf(actions.loadCases, id)?.unfavourable ?? 0) > 0);
  const covers = (wanted: Situation): boolean => combinations.some(({ situation }) => situation === wanted);

  const problems = sortedEntries(request.loadCases)
    .filter(([id]) => !acts(id))
    .map(([id]) =>
      problem(
        'warning',
        'load-case-unused',
        `Load case "${id}" acts in no combination, so its loads are left out.`,
      ),
    );
  if (!covers('static')) {
    problems.push(problem('warning', 'static-unchecked', 'No static ultimate combination is checked.'));
  }
  if (shakings(request.earthquake).length > 0 && !covers('seismic')) {
    problems.push(problem('warning', 'earthquake-unused', 'The earthquake acts in no combination.'));
  }
  return problems;
}

/** Own combinations alone can leave out a set of factors, or the state in which cracks are checked. */
function stateProblems(
  all: readonly Combination[],
  designs: readonly Design[],
  { standard }: FactorLedger,
): Problem[] {
  const problems = designs
    .filter(({ title, situation }) => {
      const peers = all.filter((combination) => combination.situation === situation);
      return peers.length > 0 && !peers.some(({ design }) => design === title);
    })
    .map(({ title, tags }) =>
      problem(
        'warning',
        'limit-state-unchecked',
        `No combination takes the factors of ${title}, so they are not checked. Add one for ${tags.join(' or ')}.`,
      ),
    );
  const inService = all.filter(({ situation }) => situation === 'service');
  const lacksSustained =
    standard.variableActions === 'leading-in-turn' &&
    inService.length > 0 &&
    !inService.some(({ serviceState }) => serviceState === 'quasi-permanent');
  const text =
    'No service combination is quasi-permanent, so any concrete is not checked for cracks and stress in that state. Add one.';
  return lacksSustained ? [...problems, problem('warning', 'quasi-permanent-unchecked', text)] : problems;
}

function editProblems(factors: readonly FactorRow[]): Problem[] {
  const edits = factors
    .filter(({ edited }) => edited)
    .map(({ set, symbol, value, standardValue }) => `${symbol} in ${set} is ${value}, not ${standardValue}`);
  if (edits.length === 0) return [];
  return [
    problem('info', 'factors-edited', `These factors are no longer the standard's: ${edits.join('; ')}.`),
  ];
}
