import {
  type ChartFigure,
  type DetailFigure,
  lengthOf,
  middleOf,
  minus,
  plus,
  type Point,
  type Solid,
  type SpacePoint,
  unit,
  viewSolid,
} from '@berm/drawing';
import { sortedEntries } from '@berm/fields';
import { evenlySpaced } from '@berm/numerics';
import { crackPositionChart } from '../crack-position-chart.ts';
import { directionOf, intersectionOf, lineationOf, normalOf } from '../orientations.ts';
import type { WedgeDefinition } from '../schema/wedge-schema.ts';
import { Net } from '../stereonet/net.ts';
import { factorWithCrackAt, type SolvedWedge, type WedgeInput } from './analyse-wedge.ts';
import { TOE, traceLength } from './wedge-shape.ts';

/** The wedge is first seen from in front of the face, a little to one side and above. */
const FIRST_VIEW = { aside: 35, elevation: 25 };
const CRACK_POSITIONS = 80;

export function wedgeView({ wedge, contact }: SolvedWedge, options: WedgeDefinition): DetailFigure {
  const { a, b, c, line, normalA, normalB } = wedge.whole;
  const { t = c, u = c, v = c } = wedge.crack ?? {};
  const distinct = (...corners: SpacePoint[]): SpacePoint[] => [...new Set(corners)];
  const size = Math.max(...[a, b, t, u].map(lengthOf));
  const middle = middleOf(distinct(TOE, a, b, t, u, v));
  const crest = unit(minus(b, a));
  const [left, right] = [plus(a, crest, -0.15 * size), plus(b, crest, 0.15 * size)];
  const down = minus(TOE, middleOf([a, b]));
  const slip = {
    both: line,
    A: plus(wedge.resultant, normalA, contact.normalA),
    B: plus(wedge.resultant, normalB, contact.normalB),
    neither: wedge.resultant,
  }[contact.on];
  const slipTip = plus(TOE, unit(slip), 0.25 * size);
  const north = plus(plus(left, down), [0, 1, 0], 0.2 * size);
  const applied = sortedEntries(options.forces).map(([, { force, plunge, trend }]) => ({
    force,
    tail: plus(middle, directionOf(plunge, trend), -0.45 * size),
  }));

  const solid: Solid = {
    view: { bearing: options.face.dipDirection + FIRST_VIEW.aside, elevation: FIRST_VIEW.elevation },
    faces: [
      { role: 'structure', title: 'Face', corners: [TOE, a, b] },
      { role: 'structure', title: 'Top', corners: distinct(a, t, u, b) },
      { role: 'earth-pressure', title: 'Joint A', corners: distinct(TOE, a, t, v) },
      { role: 'reaction', title: 'Joint B', corners: distinct(TOE, b, u, v) },
      ...(wedge.crack ? [{ role: 'water-pressure' as const, title: 'Crack', corners: [t, u, v] }] : []),
    ],
    lines: [
      { role: 'dimension', points: [left, right, plus(right, down), plus(left, down), left] },
      ...(wedge.crack ? [t, u, v].map((corner) => ({ role: 'rejected' as const, points: [corner, c] })) : []),
      { role: 'construction', points: [TOE, v] },
      { role: 'critical', points: [TOE, slipTip], isArrow: true },
      { role: 'dimension', points: [plus(left, down), north], isArrow: true },
      ...applied.map(({ tail }) => ({ role: 'force' as const, points: [tail, middle], isArrow: true })),
    ],
    notes: [
      { role: 'dimension', at: plus(north, [0, 1, 0], 0.04 * size), note: ['N'] },
      { role: 'dimension', at: plus(a, [0, 0, 1], 0.04 * size), note: ['A'] },
      { role: 'dimension', at: plus(b, [0, 0, 1], 0.04 * size), note: ['B'] },
      { role: 'critical', at: plus(slipTip, unit(slip), 0.06 * size), note: [lineationText(slip)] },
      ...applied.map(({ force, tail }) => ({
        role: 'force' as const,
        at: tail,
        note: [{ value: force, quantity: 'force' as const }],
      })),
    ],
  };
  return { kind: 'detail', id: 'wedge', title: 'Wedge', isUnscaled: true, solid, shapes: viewSolid(solid) };
}

function lineationText(line: SpacePoint): string {
  const { plunge, trend } = lineationOf(line);
  return `${plunge.toFixed(1)}° towards ${trend.toFixed(1)}°`;
}

/** It can be drawn whether or not the planes form a wedge, and shows why they do not. */
export function wedgeNet({ face, top, jointA, jointB }: WedgeDefinition): DetailFigure {
  const net = new Net('equal-area');
  const [a, b] = [normalOf(jointA.dip, jointA.dipDirection), normalOf(jointB.dip, jointB.dipDirection)];
  const line = intersectionOf(a, b);
  return net.figure('polar', [
    ...net.plane('ground', face, 'Face'),
    ...(top.dip > 0
      ? net.plane('hidden', { dip: top.dip, dipDirection: top.dipDirection ?? face.dipDirection }, 'Top')
      : []),
    ...net.plane('force', jointA, 'Joint A'),
    ...net.plane('reaction', jointB, 'Joint B'),
    ...(Number.isNaN(line[0]) ? [] : net.point('critical', line, lineationText(line))),
  ]);
}

export function crackChart(
  { wedge: { whole, crack }, factor }: SolvedWedge,
  input: WedgeInput,
): ChartFigure[] {
  if (!crack) return [];
  const points = evenlySpaced(0, 1, CRACK_POSITIONS).map((share): Point => [
    share * traceLength(whole),
    factorWithCrackAt(input, whole, share),
  ]);
  return [
    crackPositionChart('Crack from the crest, along joint A', points, [
      lengthOf(minus(crack.t, whole.a)),
      factor,
    ]),
  ];
}
