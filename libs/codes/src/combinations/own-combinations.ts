import { entityOf, sortedEntries } from '@berm/fields';
import { FactorLedger } from '../factor-ledger.ts';
import { type Problem, problem } from '../problem.ts';
import type { ChosenCode, OwnCombination } from '../schema/design-code-schema.ts';
import type { LoadCases } from '../schema/load-case-schema.ts';
import type { Design } from '../standards/standard.ts';
import type { Work } from '../standards/works.ts';
import type { Combination } from './combination.ts';
import { isPermanent, type LoadPattern, loadPatterns, scenarios } from './load-patterns.ts';
import { sizeProblems } from './size-problems.ts';

/** The engineer's own patterns for one design. A case that this analysis does not load is passed over. */
export function ownPatterns(
  code: ChosenCode,
  loadCases: LoadCases,
  { situation, tags }: Design,
  work?: Work,
): LoadPattern[] {
  const alwaysActing = sortedEntries(loadCases)
    .filter(([, loadCase]) => isPermanent(loadCase) && loadCase.group === 0)
    .map(([id]) => [id, 1] as const);
  return enabledCombinations(code)
    .filter(([, combination]) => combination.situation === situation)
    .filter(
      ([, { limitState }]) =>
        !limitState || situation === 'service' || tags.includes(limitState) || limitState === stateOf(work),
    )
    .map(([id, { loads, serviceState }]) => {
      const listed = Object.values(loads).map(({ loadCase, share }) => [loadCase, share] as const);
      const state = situation === 'service' ? serviceState : undefined;
      return {
        labels: [...(state ? [state] : []), `own "${id}"`],
        shares: new Map([...alwaysActing, ...listed]),
        own: id,
        ...(state && { serviceState: state }),
      };
    });
}

/** Some codes check overturning and uplift with the sets that they have for the ground. */
function stateOf(work: Work | undefined): OwnCombination['limitState'] {
  return work === 'wall-overturning' ? 'EQU' : work === 'uplift' ? 'UPL' : undefined;
}

/** Uplift always takes the code's combinations, and with them those of the engineer's that are meant for it. */
export function codeForUplift(code: ChosenCode): ChosenCode {
  const meant = enabledCombinations(code).filter(
    ([, { limitState, situation }]) => limitState === 'UPL' && situation === 'static',
  );
  return { ...code, generate: 'standard', combinations: Object.fromEntries(meant) };
}

/** A combination with the factors on the soil and the side pressure that its own combination chooses. */
export function withOwnChoices(combination: Combination, design: Design, ledger: FactorLedger): Combination {
  const { own, materials, clause } = combination;
  if (own === undefined) return combination;
  const { soilFactors = {}, sidePressure } = ledger.code.combinations[own]!;
  const chosen = { ...combination, ...(sidePressure && { sidePressure }) };
  const replaced = (Object.keys(soilFactors) as (keyof typeof soilFactors)[]).sort().flatMap((key) => {
    const value = soilFactors[key];
    if (design.situation === 'service' || value === undefined || value === materials[key]) return [];
    return [[key, ledger.replace(design.materials, key, own, value)] as const];
  });
  if (replaced.length === 0) return chosen;
  return {
    ...chosen,
    design: `${design.title} with the soil of "${own}"`,
    clause: `${clause}, own factors on the soil`,
    materials: { ...materials, ...Object.fromEntries(replaced) },
    codeMaterials: materials,
  };
}

export function ownCombinationProblems(code: ChosenCode, loadCases: LoadCases): Problem[] {
  return enabledCombinations(code).flatMap(([id, { loads, situation, limitState }]) => {
    const problems: Problem[] = [];
    if (limitState === 'UPL' && (situation === 'seismic' || situation === 'accidental')) {
      const text = `Combination "${id}" is for uplift, which is not checked in the ${situation} situation. Make it ultimate.`;
      problems.push(problem('warning', 'uplift-not-static', text));
    }
    const listed = new Set<string>();
    const groups = new Set<number>();
    for (const [, { loadCase: caseId, share }] of sortedEntries(loads)) {
      const loadCase = entityOf(loadCases, caseId);
      const subject = `Combination "${id}" lists load case "${caseId}"`;
      if (listed.has(caseId)) {
        problems.push(problem('error', 'load-case-repeated', `${subject} twice. Remove one of them.`));
      } else if (!loadCase) {
        problems.push(problem('info', 'load-case-absent', `${subject}, which has no load in this analysis.`));
      } else if (share > 0 && loadCase.kind === 'accidental' && situation !== 'accidental') {
        const text = `${subject}, which is accidental. Make the combination accidental too.`;
        problems.push(problem('error', 'accidental-case-misplaced', text));
      } else if (share > 0 && loadCase.group !== 0) {
        groups.add(loadCase.group);
      }
      listed.add(caseId);
    }
    if (groups.size > 1) {
      const text = `Combination "${id}" puts cases of different exclusion groups together.`;
      problems.push(problem('warning', 'exclusion-groups-mixed', text));
    }
    return problems;
  });
}

/**
 * The generated patterns as own combinations, to store in `combinations` and then rename, change or delete.
 * Service states are left out under a code that has only one, since concrete then takes those of its own standard.
 */
export function copyGeneratedCombinations(
  code: ChosenCode,
  loadCases: LoadCases,
): { combinations: Record<string, OwnCombination>; problems: Problem[] } {
  const problems = sizeProblems(code, loadCases);
  if (problems.length > 0) return { combinations: {}, problems };
  const ledger = new FactorLedger(code);
  const service = ledger.standard.variableActions === 'together' ? [] : (['service'] as const);
  const copies = (['static', 'seismic', 'accidental', ...service] as const).flatMap((situation) => {
    const design = ledger.standard.designs.find((candidate) => candidate.situation === situation);
    if (!design) return [];
    return scenarios(loadCases)
      .flatMap((scenario) => loadPatterns(ledger, design, scenario, false))
      .map(({ shares, serviceState }, index): [string, OwnCombination] => {
        const loads = [...shares].map(([loadCase, share]) => [loadCase, { loadCase, share }] as const);
        const copy = { situation, enabled: true, loads: Object.fromEntries(loads) };
        return [`${situation}-${index + 1}`, { ...copy, ...(serviceState && { serviceState }) }];
      });
  });
  return { combinations: Object.fromEntries(copies), problems };
}

function enabledCombinations(code: ChosenCode): [string, OwnCombination][] {
  return sortedEntries(code.combinations).filter(([, { enabled }]) => enabled);
}
