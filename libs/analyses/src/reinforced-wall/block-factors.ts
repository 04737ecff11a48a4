import { type Message, warning } from '@berm/analysis';
import type { Combination, FactorPair } from '@berm/codes';
import type { WallCombinations } from '../retaining-wall/forces/wall-combinations.ts';
import { productsInUse, type ReinforcedWallInput } from './reinforced-wall-input.ts';

export const RESISTANCES = {
  rupture: 'Rupture and connection',
  pullOut: 'Pull-out',
  sliding: 'Sliding',
  overturning: 'Overturning',
  bearing: 'Bearing',
} as const;
export type Resistance = keyof typeof RESISTANCES;

type Factors = Readonly<Record<Resistance, number>>;

/** The customary factors of safety of reinforced earth. Rupture is 1, since a product's strength is already allowable. */
const USUAL: Readonly<Record<'static' | 'seismic', Factors>> = {
  static: { rupture: 1, pullOut: 1.5, sliding: 1.5, overturning: 2, bearing: 2.5 },
  seismic: { rupture: 1, pullOut: 1.125, sliding: 1.125, overturning: 1.5, bearing: 1.875 },
};

/** BS 8006-1, load combinations A and B for a wall of the highest category. They are recalled. */
export const BS_8006 = {
  permanent: { unfavourable: 1.5, favourable: 1 },
  variable: 1.5,
  cohesion: 1.6,
  resistances: { rupture: 1.1, pullOut: 1.43, sliding: 1.3, overturning: 1, bearing: 1.35 },
} as const;

/** Under a code with partial factors and none of its own for pull-out. */
const PULL_OUT_OTHERWISE = 1.3;

/** The least factor on the yield of steel under unfactored loads. FHWA's allowable stress, as recalled, has 1/0.55. */
const LEAST_ON_STEEL = 1.5;

export interface Divisor {
  readonly value: number;
  readonly source: string;
}

export function isBs8006({ options }: ReinforcedWallInput, { code }: WallCombinations): boolean {
  return code.kind === 'global' && options.preset === 'bs-8006';
}

/** γR on one resistance under one of the code's combinations. */
export function divisorOf(
  input: ReinforcedWallInput,
  all: WallCombinations,
  { situation, resistances }: Combination,
  key: Resistance,
): Divisor {
  const { factors, layers } = input.options;
  const isSeismic = situation === 'seismic';
  const own = isSeismic ? undefined : factors?.[key];
  if (own !== undefined) return { value: own, source: 'The wall’s own' };
  if (isBs8006(input, all) && !isSeismic)
    return { value: BS_8006.resistances[key], source: 'BS 8006. Recalled; confirm it before use' };

  const rupture = (
    { extensible: 'geosyntheticRupture', strips: 'stripRupture', mats: 'gridRupture' } as const
  )[layers.stiffness];
  const bearing = resistances.reinforcedBearing === undefined ? 'wallBearing' : 'reinforcedBearing';
  const name = (
    {
      rupture,
      pullOut: 'reinforcementPullOut',
      sliding: 'wallSliding',
      overturning: 'wallOverturning',
      bearing,
    } as const
  )[key];
  const tabulated = resistances[name];
  if (all.code.kind === 'global') {
    const edits: Record<string, Record<string, number | undefined> | undefined> = all.code.overrides ?? {};
    const isEdited = edits[isSeismic ? 'seismicRequired' : 'required']?.[name] !== undefined;
    if (!isEdited)
      return {
        value: USUAL[isSeismic ? 'seismic' : 'static'][key],
        source: 'Customary for reinforced earth',
      };
  }
  if (tabulated !== undefined) return { value: tabulated, source: 'The design code' };
  return key === 'pullOut' && !isSeismic
    ? { value: PULL_OUT_OTHERWISE, source: 'Berm’s choice: the code has none' }
    : { value: 1, source: 'The code has none' };
}

/** The strength of steel is its yield, which is no allowable stress until something divides it. */
export function diagnoseSteel(input: ReinforcedWallInput, all: WallCombinations): Message[] {
  if (all.code.kind !== 'global' || isBs8006(input, all)) return [];
  const rupture = divisorOf(input, all, all.stability[0]!, 'rupture').value;
  return productsInUse(input.options).flatMap((id) => {
    const { element, damage, creep, chemical, weathering, extrapolation } = input.library[id]!;
    const total = rupture * damage * creep * chemical * weathering * extrapolation;
    const text = `The steel of "${id}" may work at ${Math.round(100 / total)} % of its yield under unfactored loads. About 55 % is usual: give the wall a factor on rupture.`;
    return element && total < LEAST_ON_STEEL
      ? warning('steel-near-yield', text, { related: [['products', id]] })
      : [];
  });
}

/** The code's combinations, with the factors of a reinforced block in the places of a rigid wall's. */
export function blockCombinations(input: ReinforcedWallInput, all: WallCombinations): WallCombinations {
  const adapted = (combination: Combination): Combination => {
    const divisor = (key: Resistance): number => divisorOf(input, all, combination, key).value;
    const resistances = {
      wallSliding: divisor('sliding'),
      wallOverturning: divisor('overturning'),
      wallBearing: divisor('bearing'),
      geosyntheticRupture: divisor('rupture'),
      reinforcementPullOut: divisor('pullOut'),
    };
    const isFactored = isBs8006(input, all) && combination.situation === 'static';
    return { ...(isFactored ? toBs8006(combination, input) : combination), resistances };
  };
  return { ...all, stability: all.stability.map(adapted), overturning: all.overturning.map(adapted) };
}

function toBs8006(combination: Combination, { loadCases }: ReinforcedWallInput): Combination {
  const { actions, materials, title } = combination;
  const { permanent, variable, cohesion } = BS_8006;
  const hasOwnCohesion = materials.cohesion !== (combination.codeMaterials ?? materials).cohesion;
  const raised = ({ unfavourable, favourable }: FactorPair, id: string): FactorPair => ({
    unfavourable: unfavourable * (loadCases[id]?.kind === 'permanent' ? permanent.unfavourable : variable),
    favourable,
  });
  const roles = Object.fromEntries(
    Object.keys(actions.roles).map((role) => [role, permanent]),
  ) as typeof actions.roles;
  const factored = {
    permanent,
    roles,
    loadCases: Object.fromEntries(
      Object.entries(actions.loadCases).map(([id, pair]) => [id, raised(pair, id)]),
    ),
  };
  return {
    ...combination,
    title: title.replace('Global', 'BS 8006'),
    design: combination.design.replace('Global', 'BS 8006'),
    clause: 'BS 8006-1, section 6',
    actions: factored,
    structuralActions: factored,
    materials: { ...materials, cohesion: hasOwnCohesion ? Math.max(materials.cohesion, cohesion) : cohesion },
  };
}
