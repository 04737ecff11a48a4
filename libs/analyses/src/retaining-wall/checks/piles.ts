import { given, governing, type Verdict } from '@berm/analysis';
import { type Combination, correlationFactors } from '@berm/codes';
import {
  blockCapacity,
  bromsInClay,
  bromsInSand,
  bulbResistance,
  type Column,
  designColumn,
  effectiveWeight,
  pileCapacity,
  pileFlexibility,
  strataBetween,
  whenUndrained,
} from '@berm/ground';
import { DEGREE } from '@berm/numerics';
import { checkTube, clauseOf, designPile, type PileSection } from '@berm/structures';
import type { LoadedWall } from '../forces/loaded-wall.ts';
import { PileGroup, type PileLoading, sectionCases } from './pile-group.ts';
import { conditionsOf } from './sliding.ts';
import { type Trial, trialOf } from './trial.ts';

const CONCRETE_WEIGHT = 25;
/** The soil within this many diameters of the head gives a pile its side resistance. */
const SIDE_DEPTH = 6;
const SECTION_TITLES = {
  bending: 'axial force with bending',
  shear: 'shear',
  detailing: 'detailing',
} as const;

export interface PileDesign {
  readonly group: PileGroup;
  readonly section: PileSection;
  readonly loadings: readonly PileLoading[];
  readonly trials: readonly Trial[];
}

/** The ground is taken as it is in front of the wall, where it presses least on the piles. */
export function designPiles(wall: LoadedWall): PileDesign | undefined {
  const { piles } = wall.options;
  if (!piles) return undefined;
  const group = new PileGroup(wall, piles);
  const under = (combinations: readonly Combination[]): PileLoading[] =>
    wall.cases(combinations).map((designCase) => group.loading(designCase));
  const [loadings, service] = [under(wall.combinations.piles), under(wall.combinations.service)];
  const cases = under(wall.combinations.structural).flatMap(sectionCases);
  const section =
    piles.kind === 'micropile'
      ? checkTube(piles.tube, cases)
      : designPile(piles.diameter, cases, group.rules!, piles.cage);

  const each = (
    id: string,
    title: string,
    list: readonly PileLoading[],
    judge: (loading: PileLoading) => Verdict | undefined,
  ): Trial[] =>
    list.flatMap((loading) => {
      const verdict = judge(loading);
      return verdict ? trialOf(id, `Piles: ${title}`, loading.designCase, verdict) : [];
    });
  const inSection = (['bending', 'shear', 'detailing'] as const).flatMap((limit): Trial[] => {
    const verdict = section.verdicts[limit];
    const clause = group.rules ? clauseOf(limit, group.rules) : 'EN 1993-1-1 6.2.1';
    return verdict
      ? [
          {
            ...verdict,
            id: `pile-${limit}`,
            title: `Piles: ${SECTION_TITLES[limit]}`,
            clause,
            caseTitle: verdict.title,
          },
        ]
      : [];
  });
  const trials = [
    ...each('pile-compression', 'bearing', loadings, (loading) => axialVerdict(wall, group, loading, 1)),
    ...each('pile-tension', 'tension', loadings, (loading) => axialVerdict(wall, group, loading, -1)),
    ...each('pile-block', 'bearing as a block', loadings, (loading) => blockVerdict(wall, group, loading)),
    ...each('pile-lateral', 'side resistance', loadings, (loading) =>
      lateralVerdict(wall, group, section, loading),
    ),
    ...each('pile-deflection', 'deflection', service, (loading) => deflectionVerdict(group, loading)),
    ...each('pile-settlement', 'settlement', service, (loading) => settlementVerdict(wall, group, loading)),
    ...inSection,
  ];
  return { group, section, loadings, trials };
}

function levelsOf({ heads, piles }: PileGroup): { head: number; tip: number } {
  const head = heads[0]![1];
  return { head, tip: head - piles.length * Math.cos(piles.rake * DEGREE) };
}

/** ξ goes only with strengths that have not been factored, and only with partial factors. */
function correlationOf(
  { combinations: { code } }: LoadedWall,
  { piles }: PileGroup,
  { materials }: Combination,
  isTyped: boolean,
): number {
  if (code.kind === 'global' || (materials.friction !== 1 && !isTyped)) return 1;
  return correlationFactors(
    code.kind === 'eurocode-7' ? 'eurocode-pile-calculated' : 'ntc-pile-calculated',
    piles.profiles,
  ).mean;
}

/** Soils with both strengths are taken all drained, and then all undrained. */
function columnsOf({ site }: LoadedWall, { materials }: Combination): Column[] {
  const column = designColumn(site.front, materials);
  const hasBoth = column.strata.some((stratum) => conditionsOf(stratum).length > 1);
  return hasBoth ? [column, { ...column, strata: column.strata.map(whenUndrained) }] : [column];
}

/** `sign` is 1 for compression and −1 for tension, which has no base. An earthquake takes kh off the shaft (Okamoto). */
function axialVerdict(
  wall: LoadedWall,
  group: PileGroup,
  { axial, designCase: { combination } }: PileLoading,
  sign: 1 | -1,
): Verdict | undefined {
  const { piles } = group;
  const force = Math.max(...axial.map((each) => sign * each));
  if (sign < 0 && force <= 0) return undefined;
  const { head, tip } = levelsOf(group);
  const { resistances, actions, kh } = combination;
  const kind = piles.kind === 'micropile' ? 'bored' : piles.installation;
  const isTotal = piles.kind === 'concrete' && piles.factors === 'total';
  const baseFactor = resistances[isTotal ? (`${kind}Total` as const) : (`${kind}Base` as const)] ?? 1;
  const shaftFactor =
    resistances[sign < 0 ? 'pileTension' : isTotal ? (`${kind}Total` as const) : (`${kind}Shaft` as const)] ??
    1;
  const isTyped =
    piles.kind === 'micropile' || piles.shaftFriction !== undefined || piles.basePressure !== undefined;
  const correlation = correlationOf(wall, group, combination, isTyped);
  const submerged = Math.min(head - tip, Math.max(0, wall.site.waterInFront - tip));
  const area = (Math.PI * piles.diameter ** 2) / 4;
  const own =
    area * (CONCRETE_WEIGHT * piles.length - (sign < 0 ? wall.site.ground.waterUnitWeight * submerged : 0));
  const weight = own * (sign > 0 ? actions.roles.structure.unfavourable : actions.roles.structure.favourable);

  const verdicts = columnsOf(wall, combination).map((column): Verdict => {
    const found =
      piles.kind === 'micropile'
        ? {
            base: 0,
            shaft: bulbResistance(piles.diameter, piles.bondLength, piles.skinFriction, piles.expansion),
          }
        : pileCapacity(column, { ...piles, head, tip, isDriven: kind === 'driven' });
    const [base, shaft] = [sign > 0 ? found.base : 0, found.shaft * Math.max(0, 1 - kh)];
    return {
      effect: Math.max(0, force + sign * weight),
      resistance: (base / baseFactor + shaft / shaftFactor) / correlation,
      quantity: 'force',
      working: () => ({
        formula: sign > 0 ? 'N + W ≤ (Rb / γb + Rs / γs) / ξ' : 'N − W ≤ Rs / (γs ξ)',
        inputs: [
          given(
            'N',
            sign > 0 ? 'Greatest compression in a pile' : 'Greatest tension in a pile',
            force,
            'force',
          ),
          given('W', 'Design weight of the pile', weight, 'force'),
          ...(sign > 0
            ? [
                given('Rb', 'Resistance of the base', base, 'force'),
                given('γb', 'Factor on it', baseFactor, 'ratio'),
              ]
            : []),
          given(
            'Rs',
            kh > 0 ? 'Resistance of the shaft, times 1 − kh' : 'Resistance of the shaft',
            shaft,
            'force',
          ),
          given('γs', 'Factor on it', shaftFactor, 'ratio'),
          given('ξ', 'Correlation factor', correlation, 'ratio'),
        ],
      }),
    };
  });
  return governing(verdicts);
}

function blockVerdict(
  wall: LoadedWall,
  group: PileGroup,
  { designCase: { combination, resultant } }: PileLoading,
): Verdict | undefined {
  const { heads, piles } = group;
  const { head, tip } = levelsOf(group);
  const width = heads.at(-1)![0] - heads[0]![0] + piles.diameter;
  const capacity = blockCapacity(designColumn(wall.site.front, combination.materials), width, head, tip);
  if (capacity === undefined) return undefined;
  const kind = piles.kind === 'micropile' ? 'bored' : piles.installation;
  const divisor =
    (combination.resistances[`${kind}Total`] ?? 1) * correlationOf(wall, group, combination, false);
  return {
    effect: Math.max(0, resultant.downward),
    resistance: capacity / divisor,
    quantity: 'forcePerLength',
    working: () => ({
      formula: 'V ≤ R / γR, with R = 9 su Bg + 2 Σ τ h',
      inputs: [
        given('V', 'Vertical force', resultant.downward, 'forcePerLength'),
        given('Bg', 'Width of the group', width, 'length'),
        given('R', 'Resistance of the block', capacity, 'forcePerLength'),
        given('γR', 'Factor on it, with ξ', divisor, 'ratio'),
      ],
    }),
  };
}

/** By Broms, in the weakest of the soils near the head. A single row has a free head. */
function lateralVerdict(
  wall: LoadedWall,
  group: PileGroup,
  section: PileSection,
  { axial, shear, headMoment, designCase: { combination } }: PileLoading,
): Verdict | undefined {
  const { diameter, length, rows } = group.piles;
  const { head } = levelsOf(group);
  const effect = Math.abs(shear);
  const yieldMoment = Math.min(...axial.map((force) => section.yieldMoment(force)));
  const pile = {
    diameter,
    length,
    yieldMoment,
    freeHeight: rows > 1 ? undefined : Math.max(0, headMoment / shear || 0),
  };
  const column = designColumn(wall.site.front, combination.materials);
  // EN 1997-1 has no factor of its own for this, so that on the shaft is used.
  const factor = combination.resistances.pileTransverse ?? combination.resistances.boredShaft ?? 1;
  const divisor = factor * correlationOf(wall, group, combination, false);
  const soils = strataBetween(column, head, head - Math.min(length, SIDE_DEPTH * diameter)).flatMap(
    conditionsOf,
  );
  const verdicts = soils
    .filter(({ behaviour }) => behaviour !== 'rock' && effect > 1e-9)
    .map((soil): Verdict => {
      const loads =
        soil.friction > 0
          ? bromsInSand(pile, soil.friction, effectiveWeight(column, soil))
          : bromsInClay(pile, soil.cohesion);
      return {
        effect,
        resistance: Math.min(loads.short, loads.intermediate, loads.long) / divisor,
        quantity: 'force',
        working: () => ({
          formula: 'H ≤ the least of Broms’s loads / γR',
          inputs: [
            given('H', 'Shear on one pile', effect, 'force'),
            soil.friction > 0
              ? given('φ', 'Design friction angle', soil.friction, 'angle')
              : given('su', 'Design undrained strength', soil.cohesion, 'pressure'),
            given('My', 'Yield moment', yieldMoment, 'moment'),
            ...Object.entries({ ...loads })
              .filter(([, load]) => Number.isFinite(load))
              .map(([mode, load]) =>
                given('', `As a${mode === 'intermediate' ? 'n' : ''} ${mode} pile`, load, 'force'),
              ),
            given('γR', 'Factor on the resistance, with ξ', divisor, 'ratio'),
          ],
        }),
      };
    });
  return governing(verdicts);
}

function deflectionVerdict({ piles }: PileGroup, { deflection, shear, headMoment }: PileLoading): Verdict {
  return {
    effect: Math.abs(deflection),
    resistance: piles.deflectionLimit,
    quantity: 'displacement',
    working: () => ({
      formula: 'y ≤ the limit, for a beam on springs kh D',
      inputs: [
        given('H', 'Shear on one pile', shear, 'force'),
        given('M', 'Moment at its head', headMoment, 'moment'),
        given('y', 'Deflection of the head', deflection, 'displacement'),
      ],
    }),
  };
}

/** Of one pile by itself, with its own shortening. */
function settlementVerdict(wall: LoadedWall, group: PileGroup, { axial }: PileLoading): Verdict | undefined {
  const { diameter, length } = group.piles;
  const { head, tip } = levelsOf(group);
  const soils = strataBetween(wall.site.front, head, tip - diameter).filter(
    ({ behaviour }) => behaviour !== 'rock',
  );
  const moduli = soils.map(
    ({ stiffness }) => (stiffness?.youngsModulus ?? NaN) / (2 * (1 + (stiffness?.poissonRatio ?? 0))),
  );
  if (soils.length === 0 || moduli.some(Number.isNaN)) return undefined;
  const shaftModulus =
    soils.reduce(
      (sum, { top, bottom }, index) => sum + moduli[index]! * Math.max(0, top - Math.max(bottom, tip)),
      0,
    ) /
    (head - tip);
  const force = Math.max(0, ...axial);
  const ofSoil =
    force *
    pileFlexibility(diameter, length, shaftModulus, moduli.at(-1)!, soils.at(-1)!.stiffness!.poissonRatio);
  const ofPile = (force * length) / (2 * group.axialStiffness);
  return {
    effect: ofSoil + ofPile,
    resistance: wall.options.foundation.settlementLimit,
    quantity: 'displacement',
    working: () => ({
      formula: 's1 + s2 ≤ the limit',
      inputs: [
        given('N', 'Greatest compression in a pile', force, 'force'),
        given('G', 'Mean shear modulus', shaftModulus, 'strength'),
        given('s1', 'Of a rigid pile, by Randolph and Wroth', ofSoil, 'displacement'),
        given('s2', 'Shortening, N L / 2 E A', ofPile, 'displacement'),
      ],
    }),
  };
}
