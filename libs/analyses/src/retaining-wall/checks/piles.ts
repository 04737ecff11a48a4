import { given, governing, type Verdict } from '@berm/analysis';
import type { Combination } from '@berm/codes';
import {
  blockCapacity,
  bulbResistance,
  type Column,
  designColumn,
  pileCapacity,
  pileFlexibility,
  strataBetween,
  whenUndrained,
} from '@berm/ground';
import { checkTube, clauseOf, designPile, type PileSection } from '@berm/structures';
import type { LoadedWall } from '../forces/loaded-wall.ts';
import type { PileRow } from '../site/pile-rows.ts';
import { correlationOf, PileGroup, type PileLoading, sectionCases } from './pile-group.ts';
import { lateralVerdict } from './pile-side-resistance.ts';
import { conditionsOf } from './sliding.ts';
import { type Trial, trialOf } from './trial.ts';

const CONCRETE_WEIGHT = 25;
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

/** Each row is checked with its own force, in its own ground. */
export function designPiles(wall: LoadedWall): PileDesign | undefined {
  const { piles } = wall.options;
  if (!piles) return undefined;
  const group = new PileGroup(wall, piles);
  const under = (combinations: readonly Combination[]): PileLoading[] =>
    wall.bearingCases(combinations).map((designCase) => group.loading(designCase));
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
  const worstRow = (
    { axial }: PileLoading,
    judge: (row: PileRow, force: number) => Verdict | undefined,
  ): Verdict | undefined => governing(group.rows.flatMap((row, index) => judge(row, axial[index]!) ?? []));
  const alongAxis =
    (sign: 1 | -1) =>
    (loading: PileLoading): Verdict | undefined =>
      worstRow(loading, (row, force) => axialVerdict(wall, group, row, sign * force, loading, sign));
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
    ...each('pile-compression', 'bearing', loadings, alongAxis(1)),
    ...each('pile-tension', 'tension', loadings, alongAxis(-1)),
    ...each('pile-block', 'bearing as a block', loadings, (loading) =>
      worstRow(loading, (row) => blockVerdict(wall, group, row, loading)),
    ),
    ...each('pile-lateral', 'side resistance', loadings, (loading) =>
      lateralVerdict(wall, group, section, loading),
    ),
    ...each('pile-deflection', 'deflection', service, (loading) => deflectionVerdict(group, loading)),
    ...each('pile-settlement', 'settlement', service, (loading) =>
      worstRow(loading, (row, force) => settlementVerdict(wall, group, row, force)),
    ),
    ...inSection,
  ];
  return { group, section, loadings, trials };
}

/** Soils with both strengths are taken all drained, and then all undrained. */
function columnsOf(row: PileRow, { materials }: Combination): Column[] {
  const column = designColumn(row.column, materials);
  const hasBoth = column.strata.some((stratum) => conditionsOf(stratum).length > 1);
  return hasBoth ? [column, { ...column, strata: column.strata.map(whenUndrained) }] : [column];
}

/** `sign` is 1 for compression and −1 for tension, which has no base. An earthquake takes kh off the shaft (Okamoto). */
function axialVerdict(
  wall: LoadedWall,
  group: PileGroup,
  row: PileRow,
  force: number,
  { designCase: { combination } }: PileLoading,
  sign: 1 | -1,
): Verdict | undefined {
  const { piles } = group;
  if (sign < 0 && force <= 0) return undefined;
  const { head, tip } = row;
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

  const verdicts = columnsOf(row, combination).map((column): Verdict => {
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
            sign > 0 ? 'Compression in a pile of the worst row' : 'Tension in a pile of the worst row',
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
  { column, head, tip }: PileRow,
  { designCase: { combination, resultant } }: PileLoading,
): Verdict | undefined {
  const { heads, piles } = group;
  const width = heads.at(-1)![0] - heads[0]![0] + piles.diameter;
  const capacity = blockCapacity(designColumn(column, combination.materials), width, head, tip);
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
function settlementVerdict(
  wall: LoadedWall,
  group: PileGroup,
  { column, head, tip }: PileRow,
  axial: number,
): Verdict | undefined {
  const { diameter, length } = group.piles;
  const soils = strataBetween(column, head, tip - diameter).filter(({ behaviour }) => behaviour !== 'rock');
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
  const force = Math.max(0, axial);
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
        given('N', 'Compression in a pile of the worst row', force, 'force'),
        given('G', 'Mean shear modulus', shaftModulus, 'strength'),
        given('s1', 'Of a rigid pile, by Randolph and Wroth', ofSoil, 'displacement'),
        given('s2', 'Shortening, N L / 2 E A', ofPile, 'displacement'),
      ],
    }),
  };
}
