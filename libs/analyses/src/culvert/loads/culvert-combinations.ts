import { error, info, type Message, warning } from '@berm/analysis';
import {
  type ChainRow,
  type ChosenCode,
  codeForConcrete,
  codeForUplift,
  type Combination,
  type Earthquake,
  type FactorRow,
  generateCombinations,
  GLOBAL_CODE,
  seismicCoefficients,
  type Work,
} from '@berm/codes';
import { sortedEntries } from '@berm/fields';
import type { ConcreteStandard } from '@berm/structures';
import type { CulvertInput } from '../culvert-input.ts';
import { CULVERT_LIMITS } from '../geometry/diagnose-shape.ts';

/** What a combination is for: bearing and sliding, the strength of the members, or the service states. */
export type Purpose = 'ground' | 'members' | 'service';

export interface CulvertCombination {
  readonly combination: Combination;
  readonly purposes: readonly Purpose[];
  /** From 1, in the table of combinations. */
  readonly number: number;
}

export interface CulvertCombinations {
  readonly concreteStandard: ConcreteStandard;
  readonly list: readonly CulvertCombination[];
  readonly uplift: readonly Combination[];
  readonly factors: readonly FactorRow[];
  readonly seismicChain: readonly ChainRow[];
  readonly messages: readonly Message[];
}

/** A buried culvert cannot move against the soil, so it takes the whole acceleration. */
const RESTRAINED = { kind: 'retaining-wall', canMove: false, r: 1 } as const;

export function culvertCombinations({ options, loadCases, ground }: CulvertInput): CulvertCombinations {
  const { designCode, material, seismic, groundwater } = options;
  const code = designCode && designCode.kind !== 'none' ? designCode : GLOBAL_CODE;
  const named = material.kind === 'concrete' ? material.concrete.standard : undefined;
  const concreteStandard = named ?? (code.kind.startsWith('ntc') ? 'ntc' : 'eurocode-2');
  const forMembers = material.kind === 'concrete' ? codeForConcrete(code, concreteStandard) : code;

  const related = Object.keys(loadCases).map((id) => ['loadCases', id]);
  const messages = new Map<string, Message>();
  const report = (...problems: readonly Message[]): void =>
    problems.forEach((problem) => messages.set(problem.text, { ...problem, related }));
  const { earthquake, serviceEarthquake, chain, problems } = earthquakesOf(seismic, code);
  report(...problems);

  const factors = new Map<string, FactorRow>();
  const generate = (chosen: ChosenCode, work: Work): Combination[] => {
    const shaken = work === 'footing' && { earthquake, serviceEarthquake, service: chosen === forMembers };
    const found = generateCombinations({ code: chosen, work, loadCases, ...shaken });
    report(...found.problems.filter(({ severity }) => work === 'footing' || severity === 'error'));
    for (const row of found.factors) factors.set(`${row.set} ${row.symbol} ${row.title}`, row);
    return found.combinations;
  };
  const isService = ({ tags }: Combination): boolean => tags.includes('SLS');
  const forGround = forMembers === code ? [] : generate(code, 'footing').filter((each) => !isService(each));
  const list = [
    ...forGround.map((combination) => ({ combination, purposes: ['ground'] as const })),
    ...generate(forMembers, 'footing').map((combination) => {
      const ultimate: Purpose[] = forMembers === code ? ['ground', 'members'] : ['members'];
      return { combination, purposes: isService(combination) ? (['service'] as const) : ultimate };
    }),
  ].map((each, index): CulvertCombination => ({ ...each, number: index + 1 }));
  const isWet = ground.section.waterTable !== undefined || groundwater.levelBeforeBackfill !== undefined;
  const uplift = isWet ? generate(codeForUplift(code), 'uplift') : [];

  if (!designCode)
    report(
      info(
        'global-factors-assumed',
        'There is no design code, so the culvert is checked with global factors.',
      ),
    );
  if (forMembers !== code) {
    const text = 'The members take the combinations of the concrete’s own standard.';
    report(
      code.kind === 'aashto-lrfd'
        ? warning('concrete-not-aashto', `Berm does not hold AASHTO’s rules for concrete. ${text}`)
        : info('concrete-own-actions', text),
    );
  }
  for (const [id, { enabled, limitState, situation }] of sortedEntries(code.combinations))
    if (enabled && limitState === 'EQU' && situation !== 'service')
      report(
        warning(
          'equilibrium-combination-unused',
          `Combination "${id}" is for EQU, so it is not run: a culvert’s overturning is checked with the GEO combinations.`,
        ),
      );
  if (list.length > CULVERT_LIMITS.combinations)
    report(
      error(
        'too-many-combinations',
        `These load cases give more than ${CULVERT_LIMITS.combinations} combinations. Merge cases, or write your own combinations.`,
      ),
    );
  if (list.length > 0 && !list.some(({ purposes }) => purposes.includes('members')))
    report(
      error(
        'no-ultimate-combination',
        'There is no ultimate combination to check the culvert with. Add one.',
      ),
    );
  if (list.length > 0 && !list.some(({ purposes }) => purposes.includes('service')))
    report(
      warning(
        'service-unchecked',
        'There is no service combination, so stresses, cracks and the allowable pressure are not checked. Add one.',
      ),
    );
  return {
    concreteStandard,
    list,
    uplift,
    factors: [...factors.values()],
    seismicChain: chain,
    messages: [...messages.values()],
  };
}

interface Earthquakes {
  readonly earthquake?: Earthquake | undefined;
  readonly serviceEarthquake?: Earthquake | undefined;
  readonly chain: readonly ChainRow[];
  readonly problems: readonly Message[];
}

function earthquakesOf(seismic: CulvertInput['options']['seismic'], code: ChosenCode): Earthquakes {
  if (!seismic) return { chain: [], problems: [] };
  const either = (shaking: Earthquake | undefined): Earthquake | undefined =>
    shaking && { kh: shaking.kh, kv: shaking.kv, bothDirections: true };
  const { site, kh, kv, serviceKh } = seismic;
  const lesser = (main: Earthquake): Earthquake => ({
    kh: serviceKh,
    kv: main.kh > 0 ? (serviceKh * main.kv) / main.kh : 0,
  });
  if (!site)
    return {
      earthquake: either(seismic),
      serviceEarthquake: either(lesser(seismic)),
      chain: [],
      problems: [],
    };

  const { coefficients, chain, problems } = seismicCoefficients(site, RESTRAINED, code);
  const inService =
    site.kind === 'ntc' && site.limitStates.SLD
      ? seismicCoefficients({ ...site, limitState: 'SLD' }, RESTRAINED, code).coefficients
      : coefficients && lesser(coefficients);
  const unused = warning(
    'typed-coefficients-unused',
    'The site gives kh and kv, so those that are typed are not used. Clear them, or remove the site.',
  );
  return {
    earthquake: either(coefficients),
    serviceEarthquake: either(inService),
    chain,
    problems: kh > 0 || kv > 0 ? [...problems, unused] : problems,
  };
}
