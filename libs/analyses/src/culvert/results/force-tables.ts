import { type ColumnOf, numberColumn, type Table, tabulate, textColumn } from '@berm/analysis';
import { evenlySpaced } from '@berm/numerics';
import type { CulvertAnalysis } from '../analyse-culvert.ts';
import { type MeshedMember, placeNear } from '../geometry/culvert-mesh.ts';
import { MEMBER_TITLES } from '../schema/shape-schema.ts';
import { AXIAL, type Cut, cutsOf, MOMENT, SHEAR } from '../solve/end-forces.ts';
import type { Envelope } from '../solve/envelope.ts';
import type { SolvedCase } from '../solve/solve-cases.ts';

const SECTIONS = 9;
const FORCES = [
  ['moment', 'M', MOMENT, 'momentPerLength'],
  ['shear', 'V', SHEAR, 'forcePerLength'],
  ['axial', 'N', AXIAL, 'forcePerLength'],
] as const;

interface Row {
  readonly member: MeshedMember;
  readonly cut: Cut;
  readonly solved: SolvedCase;
}

const MEMBER = textColumn<Row>('member', 'Member', ({ member }) => MEMBER_TITLES[member.id]);
const AT_CUT: ColumnOf<Row>[] = [
  numberColumn('position', 'Along it', 'length', 2, ({ cut }) => cut.position),
  ...FORCES.map(([id, title, force, quantity]) =>
    numberColumn<Row>(id, title, quantity, 1, ({ cut, solved }) => solved.forces[cut.offset + force]),
  ),
];

/** Each extreme of each member, with the forces that go with it and the case that gives them. */
export function envelopeTable(
  { frame }: CulvertAnalysis,
  envelope: Envelope,
  state: 'ultimate' | 'service',
): Table {
  const rows = frame.mesh.members.flatMap((member) => {
    const cuts = cutsOf(member);
    return FORCES.slice(0, state === 'ultimate' ? 3 : 1).flatMap(([, symbol, force]) =>
      ([1, -1] as const).map((way) => ({
        member,
        extreme: `${way === 1 ? 'Greatest' : 'Least'} ${symbol}`,
        ...envelope.extreme(cuts, force, way),
      })),
    );
  });
  return tabulate<(typeof rows)[number]>(`envelope-${state}`, `Envelope of the ${state} states`, rows, [
    MEMBER,
    textColumn('extreme', 'Extreme', ({ extreme }) => extreme),
    ...AT_CUT,
    textColumn('case', 'Case', ({ solved }) => `${solved.number}. ${solved.title}`),
  ]);
}

/** At even steps along each member, and where others meet it. */
export function forceTable({ frame, input }: CulvertAnalysis, solved: SolvedCase): Table {
  const rows = frame.mesh.members.flatMap((member) => {
    const cuts = cutsOf(member);
    const positions = [
      ...evenlySpaced(0, member.axis.length, input.options.output?.sections ?? SECTIONS),
      ...member.joints.map(({ position }) => position),
    ];
    const places = [...new Set(positions.map((position) => placeNear(member, position)))].sort(
      (a, b) => a - b,
    );
    return places.map((place) => ({
      member,
      solved,
      place,
      cut: cuts[Math.min(2 * place, cuts.length - 1)]!,
    }));
  });
  return tabulate<(typeof rows)[number]>(
    'forces',
    `Forces and movements: ${solved.number}. ${solved.title}`,
    rows,
    [
      MEMBER,
      ...AT_CUT,
      numberColumn('x', 'Movement in x', 'displacement', 5, ({ cut }) => solved.motion[3 * cut.node]),
      numberColumn('y', 'Movement in y', 'displacement', 5, ({ cut }) => solved.motion[3 * cut.node + 1]),
      numberColumn(
        'pressure',
        'Springs',
        'pressure',
        1,
        ({ member, place }) =>
          solved.pressures[
            frame.soil.findIndex((spring) => spring.member === member && spring.place === place)
          ],
      ),
    ],
  );
}

/** What the supports put on the frame, over the ultimate cases. */
export function reactionTables({ frame, ultimate }: CulvertAnalysis): Table[] {
  if (frame.supports.length === 0) return [];
  const rows = frame.supports.flatMap(({ id, way }, index) =>
    [1, -1].map((sign) => {
      const solved = ultimate.reduce((best, each) =>
        sign * (each.reactions[index]! - best.reactions[index]!) > 1e-7 ? each : best,
      );
      return { id, way, sign, solved, value: solved.reactions[index]! };
    }),
  );
  const ways = { x: 'towards +x', y: 'upward', rotation: 'anticlockwise' };
  return [
    tabulate<(typeof rows)[number]>('reactions', 'Design reactions of the supports', rows, [
      textColumn('support', 'Support', ({ id }) => `"${id}"`),
      textColumn(
        'extreme',
        'Reaction',
        ({ way, sign }) => `${sign === 1 ? 'Greatest' : 'Least'}, ${ways[way]}`,
      ),
      numberColumn('force', 'Force', 'forcePerLength', 1, ({ way, value }) =>
        way === 'rotation' ? undefined : value,
      ),
      numberColumn('moment', 'Moment', 'momentPerLength', 1, ({ way, value }) =>
        way === 'rotation' ? value : undefined,
      ),
      textColumn('case', 'Case', ({ solved }) => `${solved.number}. ${solved.title}`),
    ]),
  ];
}
