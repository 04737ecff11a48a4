import type { Combination } from '@berm/codes';
import type { CulvertInput } from '../culvert-input.ts';
import { CULVERT_LIMITS } from '../geometry/diagnose-shape.ts';
import { type Arrangement, FactoredActions, isTransient, type Terms } from './arrangement.ts';
import type { CulvertActions } from './culvert-actions.ts';
import type { CulvertCombination, CulvertCombinations } from './culvert-combinations.ts';
import type { RoofLoad } from './roof-loads.ts';

/** Up to this many accompanying cases, every subset is left out in turn. Past it: none, each one, and all. */
const EVERY_SUBSET = 3;

/** One set of loads for which the frame is solved. */
export interface DesignCase extends CulvertCombination {
  readonly title: string;
  readonly arrangement: Arrangement;
  readonly terms: Terms;
  /** Of the subgrade below. */
  readonly modulus: number;
  /** The same for cases that load the frame alike. */
  readonly key: string;
}

type Option = readonly [label: string | undefined, change: Partial<Arrangement>];

const PLAIN: Arrangement = {
  isHeavy: true,
  isSqueezed: true,
  isBackfilled: true,
  fullCells: undefined,
  isContrary: false,
  isShortTerm: false,
  warmth: 1,
  dropped: [],
  vehicle: undefined,
};

/** The spans are worst with the roof high and the sides low, the walls the other way, and the corners with both high. */
const BALANCES: readonly Option[] = [
  ['roof and sides high', {}],
  ['roof high, sides low', { isSqueezed: false }],
  ['roof low, sides high', { isHeavy: false }],
];

/** Every arrangement of every combination, each once. There are none if they are too many. */
export function designCases(
  input: CulvertInput,
  { list }: CulvertCombinations,
  actions: CulvertActions,
  vehicles: readonly RoofLoad[],
): DesignCase[] | undefined {
  const { modulus, upperModulus = modulus } = input.options.foundation;
  const moduli = [...new Set([modulus, upperModulus])];
  const cases = new Map<string, DesignCase>();
  let tried = 0;
  for (const each of list) {
    const { combination } = each;
    const family = [combination.design, combination.serviceState, combination.own, ...each.purposes].join();
    for (const [labels, variant] of variantsOf(input, actions, combination, vehicles)) {
      const balanced = BALANCES.map(([label, change]) => {
        const arrangement = { ...variant, ...change };
        const { terms } = new FactoredActions(input, actions, combination, arrangement);
        return { label, arrangement, terms, key: `${arrangement.isBackfilled} ${keyOf(terms)}` };
      });
      const areAlike = balanced.every(({ key }) => key === balanced[0]!.key);
      for (const { label, arrangement, terms, key } of balanced)
        for (const bed of moduli) {
          const id = `${family} ${bed} ${key}`;
          if (cases.has(id)) continue;
          const ground =
            moduli.length > 1 && (bed === Math.min(...moduli) ? 'softer ground' : 'stiffer ground');
          const title = [combination.title, !areAlike && label, ...labels, ground].filter(Boolean).join(', ');
          cases.set(id, { ...each, title, arrangement, terms, modulus: bed, key: `${bed} ${key}` });
        }
      if (cases.size > CULVERT_LIMITS.cases || ++tried > 10 * CULVERT_LIMITS.cases) return undefined;
    }
  }
  return [...cases.values()];
}

/** The vehicle in all its positions, in the combination that makes most of it. */
export function pilotCases(
  input: CulvertInput,
  { list }: CulvertCombinations,
  actions: CulvertActions,
): DesignCase[] {
  const { foundation } = input.options;
  const { loadCase } = input.options.vehicle!;
  const factorIn = ({ combination }: CulvertCombination): number =>
    combination.structuralActions.loadCases[loadCase]!.unfavourable;
  const [pilot] = [...list].sort((a, b) => factorIn(b) - factorIn(a));
  if (!pilot) return [];
  return actions.roofLoads.ofVehicle.flatMap((vehicle) =>
    BALANCES.map(([, change]) => {
      const arrangement = { ...PLAIN, ...change, vehicle };
      const { terms } = new FactoredActions(input, actions, pilot.combination, arrangement);
      return { ...pilot, title: '', arrangement, terms, modulus: foundation.modulus, key: keyOf(terms) };
    }),
  );
}

function keyOf(terms: Terms): string {
  let key = '';
  for (const [{ index }, factor] of terms) key += `${index}:${Math.round(factor * 1e9)} `;
  return key;
}

/** All that may vary within a combination, but for the balance of roof and sides. */
function variantsOf(
  input: CulvertInput,
  actions: CulvertActions,
  combination: Combination,
  vehicles: readonly RoofLoad[],
): [string[], Arrangement][] {
  const { contents, vehicle, foundation, loads = {}, supports = {} } = input.options;
  const fillings = fillingsOf(input);
  // On a frame that nothing holds, the loads balance only while they share a factor.
  const mayOppose =
    (foundation.modulus > 0 || Object.keys(supports).length > 0) &&
    Object.values(loads).some(({ loadCase }) => !isTransient(input, loadCase));
  const acting = Object.keys(input.loadCases)
    .filter((id) => combination.actions.loadCases[id]!.unfavourable > 0)
    .sort();
  const droppable = acting.filter(
    (id) =>
      combination.own === undefined &&
      id !== combination.leading &&
      isTransient(input, id) &&
      input.loadCases[id]!.kind !== 'accidental',
  );
  const variants = subsetsOf(droppable).flatMap((dropped) => {
    const acts = (id: string | undefined): boolean =>
      id === undefined || (acting.includes(id) && !dropped.includes(id));
    const isReversible = Object.values(loads).some(
      (load) =>
        load.kind === 'temperature' &&
        load.reversible &&
        isTransient(input, load.loadCase) &&
        acts(load.loadCase),
    );
    const without =
      dropped.length > 0 ? `without ${dropped.map((id) => `"${id}"`).join(' and ')}` : undefined;
    const choices: readonly (readonly Option[] | false | undefined)[] = [
      [[without, { dropped }]],
      vehicle && acts(vehicle.loadCase) && vehicles.map((load): Option => [load.label, { vehicle: load }]),
      isReversible && [
        [undefined, {}],
        ['temperature reversed', { warmth: -1 }],
      ],
      contents && acts(contents.loadCase) && [['empty', {}], ...fillings],
      mayOppose && [
        [undefined, {}],
        ['own permanent loads the other way', { isContrary: true }],
      ],
      actions.earth.hasTwoStrengths && [
        [undefined, {}],
        ['undrained beside', { isShortTerm: true }],
      ],
    ];
    return choices.reduce<[string[], Arrangement][]>(
      (sofar, options) =>
        options
          ? sofar.flatMap(([labels, arrangement]) =>
              options.map(([label, change]): [string[], Arrangement] => [
                label ? [...labels, label] : labels,
                { ...arrangement, ...change },
              ]),
            )
          : sofar,
      [[[], PLAIN]],
    );
  });
  const isTested =
    contents?.beforeBackfill && (combination.situation === 'static' || combination.situation === 'service');
  const hasSoil = actions.sides.some(({ level }) => level > 0);
  const bare = fillings.map(([label, change]): [string[], Arrangement] => [
    [`${label} before backfilling`],
    { ...PLAIN, ...change, isBackfilled: false },
  ]);
  return isTested && hasSoil && (contents.loadCase === undefined || acting.includes(contents.loadCase))
    ? [...variants, ...bare]
    : variants;
}

/** One cell that is full beside an empty one is what bends a middle wall. */
function fillingsOf({ options: { contents, shape } }: CulvertInput): Option[] {
  const cells = shape.kind === 'twin' && contents ? contents.cells : 'both';
  if (cells !== 'any') return [['full', { fullCells: cells }]];
  return [
    ['full', { fullCells: 'both' }],
    ['left cell full', { fullCells: 'left' }],
    ['right cell full', { fullCells: 'right' }],
  ];
}

function subsetsOf(ids: readonly string[]): string[][] {
  if (ids.length > EVERY_SUBSET) return [[], ...ids.map((id) => [id]), [...ids]];
  return Array.from({ length: 2 ** ids.length }, (_, bits) =>
    ids.filter((_id, index) => (bits >> index) & 1),
  );
}
