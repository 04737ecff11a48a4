import { error, info, type Message, warning } from '@berm/analysis';
import {
  type ChainRow,
  type ChosenCode,
  codeForConcrete,
  codeForUplift,
  type Combination,
  type FactorRow,
  generateCombinations,
  GLOBAL_CODE,
  NTC_PASSIVE_SHARE_IN_SLIDING,
  seismicCoefficients,
  type Work,
} from '@berm/codes';
import type { ConcreteStandard } from '@berm/structures';
import { WALL_LIMITS } from '../geometry/diagnose-shape.ts';
import type { WallDefinition } from '../schema/wall-schema.ts';
import type { WallInput } from '../wall-input.ts';

/** The combinations of each kind of check. A list that no check of this wall needs is empty. */
export interface WallCombinations {
  readonly code: ChosenCode;
  readonly concreteStandard: ConcreteStandard;
  readonly stability: readonly Combination[];
  readonly overturning: readonly Combination[];
  readonly structural: readonly Combination[];
  readonly service: readonly Combination[];
  readonly piles: readonly Combination[];
  readonly anchors: readonly Combination[];
  readonly piping: readonly Combination[];
  readonly uplift: readonly Combination[];
  /** The peak acceleration at the surface, in g. */
  readonly amax: number;
  readonly factors: readonly FactorRow[];
  readonly seismicChain: readonly ChainRow[];
  readonly messages: readonly Message[];
}

export function isAtRest({ wall, theory }: WallDefinition): boolean {
  return wall.kind === 'restrained' || theory === 'at-rest';
}

export function wallCombinations({ options, loadCases, ground }: WallInput): WallCombinations {
  const { designCode, wall, piles } = options;
  const code = designCode && designCode.kind !== 'none' ? designCode : GLOBAL_CODE;
  const isNtc = code.kind === 'ntc-2018' || code.kind === 'ntc-2008';
  const concrete =
    'concrete' in wall ? wall.concrete : piles?.kind === 'concrete' ? piles.concrete : undefined;
  const concreteStandard = concrete?.standard ?? (isNtc ? 'ntc' : 'eurocode-2');
  const hasMembers = 'concrete' in wall || piles !== undefined;
  const structuralCode = hasMembers ? codeForConcrete(code, concreteStandard) : code;

  const messages = diagnoseChoices(options, code, structuralCode !== code);
  const factors = new Map<string, FactorRow>();
  const seismicChain: ChainRow[] = [];
  const related = Object.keys(loadCases).map((id) => ['loadCases', id]);
  const report = (problems: readonly Message[]): void => {
    for (const problem of problems)
      if (!messages.some(({ text }) => text === problem.text)) messages.push({ ...problem, related });
  };
  const earthquakeFor = (overturning: boolean): { kh: number; kv: number; amax: number } | undefined => {
    const { seismic } = options;
    if (!seismic?.site) return seismic && { kh: seismic.kh, kv: seismic.kv, amax: seismic.kh };
    const work = { kind: 'retaining-wall', ...freedomOf(options), overturning } as const;
    const { coefficients, chain, problems } = seismicCoefficients(seismic.site, work, code);
    report(problems);
    const isNew = !overturning || (coefficients && coefficients.kh !== earthquake?.kh);
    if (isNew)
      seismicChain.push(
        ...chain.map((row) => (overturning ? { ...row, limitState: `${row.limitState}, overturning` } : row)),
      );
    return coefficients;
  };
  const earthquake = earthquakeFor(false);
  const generate = (chosen: ChosenCode, work: Work, shaken = earthquake): Combination[] => {
    const isForWater = work === 'piping';
    const service = work === 'retaining-wall' && chosen === structuralCode;
    const found = generateCombinations({
      code: chosen,
      work,
      loadCases: isForWater ? {} : loadCases,
      earthquake: isForWater || work === 'uplift' ? undefined : shaken,
      service,
    });
    report(isForWater ? [] : found.problems);
    for (const row of found.factors) factors.set(`${row.set} ${row.symbol} ${row.title}`, row);
    return found.combinations;
  };

  const own = generate(code, 'retaining-wall');
  const forMembers = structuralCode === code ? own : generate(structuralCode, 'retaining-wall');
  const isUltimate = ({ situation }: Combination): boolean => situation !== 'service';
  const canOverturn = wall.kind !== 'restrained' && (!piles || wall.kind === 'gravity');
  const lists = {
    stability: own.filter(isUltimate),
    overturning: canOverturn ? generate(code, 'wall-overturning', earthquakeFor(true)) : [],
    structural: hasMembers ? forMembers.filter(isUltimate) : [],
    service: forMembers.filter((combination) => !isUltimate(combination)),
    piles: piles ? generate(code, 'pile') : [],
    anchors: Object.keys(options.tiebacks ?? {}).length > 0 ? generate(code, 'anchor') : [],
    // AASHTO has no factors for piping.
    piping: ground.section.waterTable
      ? generate(
          code.kind === 'aashto-lrfd' ? GLOBAL_CODE : { ...code, generate: 'standard', combinations: {} },
          'piping',
        )
      : [],
    uplift: ground.section.waterTable && !piles ? generate(codeForUplift(code), 'uplift') : [],
  };
  if (Object.values(lists).some(({ length }) => length > WALL_LIMITS.combinations))
    messages.push(
      error(
        'too-many-combinations',
        `These load cases give more than ${WALL_LIMITS.combinations} combinations. Merge cases, or write your own combinations.`,
      ),
    );
  if (lists.service.length === 0 && own.length > 0)
    messages.push(
      warning(
        'service-unchecked',
        'There is no service combination, so settlement, stresses and cracks are not checked. Add one.',
      ),
    );
  return {
    code,
    concreteStandard,
    ...lists,
    amax: earthquake?.amax ?? 0,
    factors: [...factors.values()],
    seismicChain,
    messages,
  };
}

function freedomOf(options: WallDefinition): { canMove: boolean; r: 1 | 1.5 | 2 } {
  const { movement } = options.seismic!;
  const isHeld =
    isAtRest(options) || options.piles !== undefined || Object.keys(options.tiebacks ?? {}).length > 0;
  const r =
    'concrete' in options.wall
      ? 1
      : ({ yield: 1, none: 1, 'slide-200': 1.5, 'slide-300': 2 } as const)[movement];
  return { canMove: !isHeld && movement !== 'none', r };
}

function diagnoseChoices(
  { designCode, front, seismic }: WallDefinition,
  code: ChosenCode,
  borrowsActions: boolean,
): Message[] {
  const messages: Message[] = [];
  if (!designCode)
    messages.push(
      info('global-factors-assumed', 'There is no design code, so the wall is checked with global factors.'),
    );
  if (borrowsActions) {
    const text =
      'The concrete and the service states are checked to the concrete’s own standard, under that standard’s combinations.';
    messages.push(
      code.kind === 'aashto-lrfd'
        ? warning('concrete-not-aashto', `Berm does not hold AASHTO’s rules for concrete. ${text}`)
        : info('concrete-own-actions', text),
    );
  }
  if (code.kind.startsWith('ntc') && front.passiveShare > NTC_PASSIVE_SHARE_IN_SLIDING)
    messages.push(
      error(
        'passive-share-too-great',
        'NTC lets a wall count at most half of the passive resistance. Lower the share.',
      ),
    );
  if (seismic?.site && (seismic.kh !== 0 || seismic.kv !== 0))
    messages.push(
      warning(
        'typed-coefficients-unused',
        'kh and kv come from the site, so the typed values are not used. Set them to 0, or remove the site.',
      ),
    );
  if (seismic && !seismic.site && seismic.kh > 0 && code.kind === 'ntc-2018')
    messages.push(
      warning(
        'typed-kh-in-overturning',
        'NTC 2018 raises kh by half for overturning, but a typed kh is used as it is. Give the site instead.',
      ),
    );
  return messages;
}
