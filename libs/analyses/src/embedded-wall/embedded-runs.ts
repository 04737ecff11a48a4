import { error, info, type Message, warning } from '@berm/analysis';
import {
  type ChainRow,
  type ChosenCode,
  type Combination,
  designCodeSchema,
  type FactorRow,
  generateCombinations,
  seismicCoefficients,
  type Work,
} from '@berm/codes';
import type { ConcreteStandard } from '@berm/structures';
import type { EmbeddedInput } from './embedded-input.ts';
import { EMBEDDED_LIMITS } from './schema/embedded-schema.ts';
import { supportsOf } from './stages/generate-stages.ts';

const GLOBAL = designCodeSchema.parse({ kind: 'global' }) as ChosenCode;
const FOR_SECTIONS = {
  'eurocode-2': designCodeSchema.parse({ kind: 'eurocode-7', approach: 'DA1' }) as ChosenCode,
  ntc: designCodeSchema.parse({ kind: 'ntc-2018' }) as ChosenCode,
};

/**
 * One pass through the stages. Soil and water cannot be made heavier without making the soil stronger too, so a run
 * leaves them as they are, divides the factors on loads by γG, and multiplies its effects by γG.
 */
export interface Run {
  readonly combination: Combination;
  /** `section` is for the wall's own strength alone, where the code has no factors on actions. */
  readonly purpose: 'ultimate' | 'section' | 'service';
  /** γG. */
  readonly factor: number;
  /** What the passive resistance is divided by, and the embedment multiplied by. */
  readonly passiveDivisor: number;
  readonly depthFactor: number;
  readonly overExcavates: boolean;
  /** The kh that weakens the passive pressure. */
  readonly passiveKh: number;
  /** At the surface, in g. */
  readonly amax: number;
  /** Whether the loads on the wall that point into the soil, or up, take their favourable factors. */
  readonly isUnhelped: boolean;
}

export interface EmbeddedRuns {
  /** There is none in an unfactored analysis. */
  readonly code: ChosenCode | undefined;
  readonly standard: ConcreteStandard;
  readonly runs: readonly Run[];
  /** The combinations of the checks that need no run of their own. */
  readonly anchors: readonly Combination[];
  readonly piles: readonly Combination[];
  readonly piping: readonly Combination[];
  readonly uplift: readonly Combination[];
  readonly amax: number;
  readonly factors: readonly FactorRow[];
  readonly seismicChain: readonly ChainRow[];
  readonly messages: readonly Message[];
}

export function embeddedRuns({ options, loadCases }: EmbeddedInput): EmbeddedRuns {
  const { designCode = GLOBAL, method, seismic, wall } = options;
  const isUnfactored = designCode.kind === 'none';
  const code = designCode.kind === 'none' ? GLOBAL : designCode;
  const standard =
    ('concrete' in wall ? wall.concrete.standard : undefined) ??
    (code.kind.startsWith('ntc') ? 'ntc' : 'eurocode-2');
  const messages = remarksOn(options);
  const factors = new Map<string, FactorRow>();
  const related = Object.keys(loadCases).map((id) => ['loadCases', id]);
  const report = (problems: readonly Message[]): void => {
    for (const problem of problems)
      if (!messages.some(({ text }) => text === problem.text)) messages.push({ ...problem, related });
  };

  const [shaking, onPassive] = [false, true].map(
    (passive) =>
      seismic?.site &&
      seismicCoefficients(
        seismic.site,
        { kind: 'embedded-wall', alpha: seismic.alpha, beta: seismic.beta, passive },
        code,
      ),
  );
  report(shaking?.problems ?? []);
  const earthquake = shaking
    ? shaking.coefficients
    : seismic && (seismic.kh > 0 || seismic.kv !== 0)
      ? { ...seismic, amax: seismic.kh }
      : undefined;
  const passiveShare = seismic?.reducesPassive
    ? (onPassive?.coefficients?.kh ?? 1) / (shaking?.coefficients?.kh || 1)
    : 0;
  const generate = (chosen: ChosenCode, work: Work, service = false): Combination[] => {
    const isForWater = work === 'piping' || work === 'uplift';
    const found = generateCombinations({
      code: isForWater ? { ...chosen, generate: 'standard', combinations: {} } : chosen,
      work,
      loadCases: isForWater ? {} : loadCases,
      earthquake: isForWater ? undefined : earthquake,
      service,
    });
    report(found.problems);
    for (const row of found.factors) factors.set(`${row.set} ${row.symbol} ${row.title}`, row);
    return isUnfactored ? found.combinations.map(unfactored) : found.combinations;
  };

  const runOf = (combination: Combination, purpose: Run['purpose']): Run => {
    const { actions, resistances, situation } = combination;
    const factor =
      actions.roles[options.pressure.theory === 'at-rest' ? 'earthAtRest' : 'earthActive'].unfavourable || 1;
    const { embeddedPassive = 1, embeddedDepth = 1 } = purpose === 'ultimate' ? resistances : {};
    const isOnDepth =
      method.kind === 'limit-equilibrium' && method.safety === 'depth' && code.kind === 'global';
    // Where the code puts no factor on it as a resistance, the passive pressure comes from one source with the active.
    const isResistance = purpose === 'ultimate' && (embeddedPassive !== 1 || code.kind === 'aashto-lrfd');
    const isPartial = code.kind === 'eurocode-7' || code.kind.startsWith('ntc');
    return {
      combination,
      purpose,
      factor,
      passiveDivisor: isResistance && !isOnDepth ? factor * embeddedPassive : 1,
      depthFactor: isOnDepth ? embeddedDepth : 1,
      overExcavates:
        options.pressure.overExcavation && isPartial && purpose === 'ultimate' && situation === 'static',
      passiveKh: passiveShare * combination.kh,
      amax: earthquake?.amax ?? 0,
      isUnhelped: false,
    };
  };

  const isService = ({ situation }: Combination): boolean => situation === 'service';
  const own = generate(code, 'embedded-wall', code.kind !== 'global' && code.kind !== 'aashto-lrfd');
  const borrowed = isUnfactored
    ? []
    : own.some(isService)
      ? own
      : generate(
          { ...FOR_SECTIONS[standard], generate: code.generate, combinations: code.combinations },
          'embedded-wall',
          true,
        );
  const forSections =
    code.kind === 'global'
      ? borrowed.filter(
          (each) => each.situation === 'static' && (each.codeMaterials ?? each.materials).friction === 1,
        )
      : [];
  const runs = [
    ...(isUnfactored
      ? own.filter(({ situation }) => situation === 'static')
      : borrowed.filter(isService)
    ).map((each) => runOf(each, 'service')),
    ...own.filter((each) => !isService(each)).map((each) => runOf(each, 'ultimate')),
    ...forSections.map((each) => runOf(each, 'section')),
  ].flatMap((run) => withUnhelped(run, options));
  if (runs.length > EMBEDDED_LIMITS.runs)
    messages.push(
      error(
        'too-many-combinations',
        `These load cases give more than ${EMBEDDED_LIMITS.runs} combinations. Merge cases, or write your own combinations.`,
      ),
    );

  // AASHTO has no factors for piles or water.
  const orGlobal = code.kind === 'aashto-lrfd' ? GLOBAL : code;
  return {
    code: isUnfactored ? undefined : code,
    standard,
    runs,
    anchors: supportsOf(options).some(([, { kind }]) => kind === 'anchor') ? generate(code, 'anchor') : [],
    piles: options.vertical.enabled ? generate(orGlobal, 'pile') : [],
    piping: generate(orGlobal, 'piping'),
    uplift: generate(orGlobal, 'uplift'),
    amax: earthquake?.amax ?? 0,
    factors: isUnfactored ? [] : [...factors.values()],
    seismicChain: shaking?.chain ?? [],
    messages,
  };
}

/** A load that pushes the wall back may help it or harm it, so a run that has one is made with each of its factors. */
function withUnhelped(run: Run, { loads = {} }: EmbeddedInput['options']): Run[] {
  const { combination } = run;
  const twin = {
    ...run,
    combination: {
      ...combination,
      id: `${combination.id} unhelped`,
      title: `${combination.title}, helpful loads at their least`,
    },
    isUnhelped: true,
  };
  const differs = Object.values(loads).some((load) => {
    const sizes =
      load.kind === 'force'
        ? [load.outward, load.moment, load.downward]
        : load.diagram.map(([, pressure]) => pressure!);
    return (
      sizes.some((size) => size < 0) &&
      wallScale(twin, load.loadCase, -1) !== wallScale(run, load.loadCase, -1)
    );
  });
  return differs ? [run, twin] : [run];
}

function unfactored(combination: Combination): Combination {
  const resistances = Object.fromEntries(Object.keys(combination.resistances).map((key) => [key, 1]));
  const renamed = (text: string): string => text.replace('Global', 'Unfactored');
  return {
    ...combination,
    resistances,
    title: renamed(combination.title),
    design: renamed(combination.design),
    clause: '',
  };
}

function remarksOn({ designCode, seismic, wall }: EmbeddedInput['options']): Message[] {
  const messages: Message[] = [];
  if (!designCode)
    messages.push(
      info(
        'global-factors-assumed',
        'There is no design code, so the wall is checked with global factors, and its section under the actions of its own standard.',
      ),
    );
  if (designCode?.kind === 'none')
    messages.push(
      info('unfactored', 'No load, soil or anchor is factored, so a check that passes has no margin.'),
    );
  if (designCode?.kind === 'aashto-lrfd' && 'concrete' in wall)
    messages.push(
      warning(
        'concrete-not-aashto',
        'Berm does not hold AASHTO’s rules for concrete. It is checked to its own standard, under AASHTO’s loads.',
      ),
    );
  if (seismic?.site && (seismic.kh !== 0 || seismic.kv !== 0))
    messages.push(
      warning(
        'typed-coefficients-unused',
        'kh and kv come from the site, so the typed values are not used. Set them to 0, or remove the site.',
      ),
    );
  return messages;
}

/** What a load on the ground is multiplied by in a run. One in front of the wall helps it. */
export function loadScale(
  { combination, factor }: Run,
  loadCase: string | undefined,
  side: 'behind' | 'front',
): number {
  const { permanent, loadCases } = combination.actions;
  const { unfavourable, favourable } = loadCase === undefined ? permanent : loadCases[loadCase]!;
  return side === 'behind' ? unfavourable / factor : Math.min(favourable, 1);
}

/** The same for a force, moment or pressure of some size on the wall itself. */
export function wallScale(
  { combination, factor, isUnhelped }: Run,
  loadCase: string | undefined,
  size: number,
): number {
  const { permanent, loadCases } = combination.structuralActions;
  const { unfavourable, favourable } = loadCase === undefined ? permanent : loadCases[loadCase]!;
  return (isUnhelped && size < 0 ? favourable : unfavourable) / factor;
}
