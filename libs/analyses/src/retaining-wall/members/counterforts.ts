import { given, type Verdict } from '@berm/analysis';
import { barArea, type ConcreteRules, type Forces, type Member, type Station, tee } from '@berm/structures';
import type { ReinforcedShape } from '../schema/shape-schema.ts';
import type { WallMember } from './wall-member.ts';

/** The moment and shear on the fixed short edge of a long clamped plate, over p L² and p L (Timoshenko's Table 35). */
const EDGE = { moment: 0.0571, shear: 0.46 };
/** The flange of a counterfort reaches this share of its height to each side. */
const FLANGE_REACH = 0.2;
const TIE_SIZES = [0.008, 0.01, 0.012, 0.014, 0.016, 0.02].flatMap((diameter) =>
  [0.3, 0.25, 0.2, 0.15, 0.1].map((spacing) => ({ diameter, spacing })),
);

/** Pairs of legs that hang the stem or the heel from a counterfort. */
export interface Ties {
  readonly holds: 'stem' | 'heel';
  readonly diameter: number;
  readonly spacing: number;
  readonly verdict: Verdict;
}

type Cases = 'ultimate' | 'service';

/**
 * With counterforts, the stem and the heel span between them as strips with fixed ends, p L²/12, and each counterfort is
 * a T-section that carries one bay. The stem and heel keep the local moment where they meet. `stem` and `base` are the
 * members as they would be with no counterforts.
 */
export function withCounterforts(
  stem: WallMember,
  base: WallMember | undefined,
  shape: Extract<ReinforcedShape, { kind: 'cantilever' }>,
  rules: ConcreteRules,
): { members: WallMember[]; ties: Ties[] } {
  const { spacing } = shape.counterforts!;
  const { others } = shape.bars;
  const onStem = pressuresAlong(stem.member.stations);
  const heel = base?.member.stations.filter(({ part }) => part === 'Heel') ?? [];
  const onHeel = pressuresAlong(heel);
  const members: WallMember[] = [
    { ...stem, member: { ...stem.member, stations: edgeStations(onStem, spacing) } },
    spanOf(stem, onStem, spacing, 'stem-span', 'Stem, between counterforts', others.stemSpan),
    counterfortOf(stem, shape),
  ];
  if (base) {
    const stations = [
      ...base.member.stations.filter(({ part }) => part === 'Toe'),
      ...edgeStations(onHeel, spacing),
    ];
    members.push(
      { ...base, member: { ...base.member, stations } },
      spanOf(base, onHeel, spacing, 'heel-span', 'Heel, between counterforts', others.heelSpan),
    );
  }
  const ties = [
    tiesFor('stem', onStem, 1, spacing, rules),
    ...(base ? [tiesFor('heel', onHeel, -1, spacing, rules)] : []),
  ];
  return { members, ties };
}

/**
 * The stations of a cantilever with, as each `shear`, the net pressure there: the greater change in its shear to either
 * side. A force at its free end is spread over the last stretch. Stations that are almost at one place count as one.
 */
function pressuresAlong(all: readonly Station[]): Station[] {
  const stations = all.filter(
    ({ at }, index) =>
      index === 0 ||
      index === all.length - 1 ||
      Math.min(at - all[index - 1]!.at, all[index + 1]!.at - at) > 0.01,
  );
  const shearAt = (index: number, key: Cases, place: number): number =>
    index === stations.length - 1 ? 0 : stations[index]![key][place]!.shear;
  const over = (index: number, key: Cases, place: number): number =>
    index < 0 || index + 1 >= stations.length
      ? 0
      : (shearAt(index, key, place) - shearAt(index + 1, key, place)) /
        (stations[index + 1]!.at - stations[index]!.at);
  return stations.map((station, index) =>
    mapForces(station, (forces, key, place) => {
      const [before, after] = [over(index - 1, key, place), over(index, key, place)];
      return { ...forces, shear: Math.abs(before) > Math.abs(after) ? before : after };
    }),
  );
}

function mapForces(station: Station, change: (forces: Forces, key: Cases, place: number) => Forces): Station {
  const each = (key: Cases): Forces[] => station[key].map((forces, place) => change(forces, key, place));
  return { ...station, ultimate: each('ultimate'), service: each('service') };
}

/** The edge's moment and shear die away within half a span. */
function edgeStations(pressures: readonly Station[], span: number): Station[] {
  const root = pressures[0]!;
  return pressures.map((station) => {
    const share = Math.max(0, 1 - (2 * (station.at - root.at)) / span);
    return mapForces(station, ({ axial }, key, place) => {
      const load = share * span * root[key][place]!.shear;
      return { axial, moment: EDGE.moment * load * span, shear: EDGE.shear * load };
    });
  });
}

function spanOf(
  { member, names }: WallMember,
  pressures: readonly Station[],
  span: number,
  id: 'stem-span' | 'heel-span',
  title: string,
  own: WallMember['own']['positive'],
): WallMember {
  const stations = pressures.map((station) => ({
    ...mapForces(station, ({ shear: pressure }) => ({
      axial: 0,
      moment: (pressure * span * span) / 12,
      shear: (pressure * span) / 2,
    })),
    part: title,
  }));
  const spanning: Member = {
    ...member,
    form: 'span',
    stations,
    runOn: [1, 1],
    isSymmetric: true,
    poorBond: undefined,
  };
  return { names: { ...names, id, title }, member: spanning, own: { positive: own } };
}

function counterfortOf(
  { member, names }: WallMember,
  { counterforts, heel, backBatter, bars }: Extract<ReinforcedShape, { kind: 'cantilever' }>,
): WallMember {
  const { spacing, thickness } = counterforts!;
  const flange = Math.min(spacing, thickness + 2 * FLANGE_REACH * member.length);
  const stations = member.stations.map((station) => ({
    ...mapForces(station, ({ moment, shear }) => ({
      axial: 0,
      moment: spacing * moment,
      shear: spacing * shear,
    })),
    part: 'Counterfort',
    outline: tee(
      flange,
      station.outline.depth,
      thickness,
      station.outline.depth + heel * (1 - station.at / member.length),
    ),
  }));
  const obliquity = member.length / Math.hypot(member.length, heel + backBatter);
  return {
    names: { ...names, id: 'counterfort', title: 'Counterfort' },
    member: {
      ...member,
      form: 'beam',
      width: thickness,
      stations,
      obliquity,
      runOn: [member.runOn[0] + heel, member.runOn[1]],
    },
    own: { positive: bars.others.counterfort },
  };
}

/** `sign` picks the pressures that pull the slab off the counterfort. */
function tiesFor(
  holds: Ties['holds'],
  pressures: readonly Station[],
  sign: 1 | -1,
  span: number,
  { fyd }: ConcreteRules,
): Ties {
  const pressure = Math.max(
    0,
    ...pressures.flatMap(({ ultimate }) => ultimate.map(({ shear }) => sign * shear)),
  );
  const strengthOf = ({ diameter, spacing }: Omit<Ties, 'holds' | 'verdict'>): number =>
    (2 * barArea(diameter) * fyd) / spacing;
  const size = TIE_SIZES.find((each) => strengthOf(each) >= pressure * span) ?? TIE_SIZES.at(-1)!;
  const working: Verdict['working'] = () => ({
    formula: 'p L ≤ 2 A fyd / s',
    inputs: [
      given('p', `Net pressure on the ${holds}`, pressure, 'pressure'),
      given('L', 'Spacing of the counterforts', span, 'length'),
      given('A', 'Area of one leg', barArea(size.diameter), 'steelArea'),
      given('s', 'Spacing of the ties', size.spacing, 'detail'),
      given('fyd', 'Design strength of the steel', fyd, 'strength'),
    ],
  });
  return {
    holds,
    ...size,
    verdict: { effect: pressure * span, resistance: strengthOf(size), quantity: 'forcePerLength', working },
  };
}
