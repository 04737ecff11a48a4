import {
  between,
  boxOf,
  type DetailFigure,
  dimension,
  distance,
  type DrawnShape,
  note,
  placeShapes,
  type Point,
  polygon,
  polyline,
  ring,
  segmentsOf,
} from '@berm/drawing';
import { roundTo } from '@berm/numerics';
import { type BarRun, FACES, type MemberNames, type ScheduledBar } from '@berm/structures';
import type { WallAnalysis } from '../analyse-wall.ts';
import type { DesignedMember } from '../members/wall-member.ts';

/** Legs shorter than this share of the wall's height are too short to letter. */
const LEAST_LETTERED = 0.03;

/** The wall with its bars in place and each drawn out beside it, and sections across its members. */
export function barFigures(analysis: WallAnalysis, bars: readonly ScheduledBar[]): DetailFigure[] {
  const { sign } = analysis.loaded.site.tiling.frame;
  const figure = (id: string, title: string, shapes: readonly DrawnShape[], way: number): DetailFigure[] =>
    shapes.length === 0
      ? []
      : [
          {
            kind: 'detail',
            id,
            title,
            shapes: placeShapes(shapes, ([x, y]) => [roundTo(way * x, 4), roundTo(y, 4)]),
          },
        ];
  return [
    ...figure('bar-drawing', 'Bar drawing', analysis.concrete ? explodedBars(analysis, bars) : [], sign),
    ...figure('cross-sections', 'Cross-sections', crossSections(analysis), 1),
  ];
}

/** Upright bars are drawn out behind the wall, and level ones under it. The marks are those of the schedule. */
function explodedBars({ loaded: { geometry } }: WallAnalysis, bars: readonly ScheduledBar[]): DrawnShape[] {
  const wall = boxOf(geometry.outline)!;
  const height = wall.top - wall.bottom;
  const gap = 0.055 * Math.max(height, wall.right - wall.left);
  let [right, bottom] = [wall.right + gap, wall.bottom];
  const shapes: DrawnShape[] = [
    ...(geometry.counterforts ? [polygon('hidden', geometry.counterforts.polygon)] : []),
    polygon('structure', geometry.outline),
  ];
  bars.forEach(({ points, diameter, spacing }, index) => {
    if (!points) return;
    const box = boxOf(points)!;
    const isUpright = box.top - box.bottom > box.right - box.left || box.top > geometry.stem!.foot + 1e-6;
    const [dx, dy] = isUpright ? [right + gap - box.left, 0] : [0, bottom - 1.6 * gap - box.top];
    const moved = points.map(([x, y]): Point => [x + dx, y + dy]);
    if (isUpright) right += Math.max(box.right - box.left, 1.6 * gap) + 1.6 * gap;
    else bottom = box.bottom + dy;

    const legs = segmentsOf(moved, false).filter((leg) => distance(...leg) > LEAST_LETTERED * height);
    const lengths = legs.map(([a, b]) => {
      const [x, y] = between(a, b);
      const isLevel = Math.abs(b[0] - a[0]) > Math.abs(b[1] - a[1]);
      return note('dimension', isLevel ? [x, y + 0.4 * gap] : [x + 0.7 * gap, y], {
        value: distance(a, b),
        quantity: 'length',
        bare: true,
      });
    });
    const size = [
      ' Ø',
      { value: diameter, quantity: 'detail', bare: true },
      '/',
      { value: spacing!, quantity: 'detail', bare: true },
    ] as const;
    const tag: Point = isUpright
      ? [(box.left + box.right) / 2 + dx, box.bottom - (index % 2 === 0 ? 0.7 : 1.4) * gap]
      : [wall.right + 2.8 * gap, (box.top + box.bottom) / 2 + dy];
    shapes.push(
      polyline('bar', ...points),
      polyline('bar', ...moved),
      note('bar', tag, `(${index + 1})`, ...size),
      ...lengths,
    );
  });
  return shapes;
}

/** A metre of the stem at the chosen height, the toe and the heel at the stem, and a pile. */
function crossSections({ concrete, piles, input }: WallAnalysis): DrawnShape[] {
  const { wall } = input.options;
  const find = (id: string): DesignedMember | undefined =>
    concrete?.members.find(({ names }) => names.id === id);
  const [stem, base] = [find('stem'), find('base')];
  const rootOf = (part: string, end: 0 | -1): number | undefined =>
    base?.member.stations.filter((station) => station.part === part).at(end)?.at;
  const cuts = [
    [
      'Stem',
      stem,
      'bars' in wall && stem ? Math.min(wall.bars.others.sectionAt, stem.member.length) : undefined,
    ],
    ['Toe', base, rootOf('Toe', -1)],
    ['Heel', base, rootOf('Heel', 0)],
  ] as const;

  const shapes: DrawnShape[] = [];
  let left = 0;
  for (const [title, designed, at] of cuts) {
    if (!designed || at === undefined) continue;
    const shift = left;
    shapes.push(
      ...placeShapes(slabSection(title, designed, at, concrete!.rules.cover), ([x, y]) => [x + shift, y]),
    );
    left += 1.5;
  }
  const cage = piles?.section.cage;
  if (!cage) return shapes;
  const radius = piles.group.piles.diameter / 2;
  const middle: Point = [left + radius, -radius];
  const centres = ring(
    'bar',
    middle,
    radius - piles.group.rules!.cover - cage.diameter / 2,
    cage.count,
  ).points;
  return [
    ...shapes,
    ring('structure', middle, radius, 48),
    ...centres.map((centre) => ring('bar', centre, cage.diameter / 2, 10)),
    note('dimension', [middle[0], 0.24], 'Pile'),
    note('bar', [middle[0], 0.1], `${cage.count} Ø`, {
      value: cage.diameter,
      quantity: 'detail',
      bare: true,
    }),
  ];
}

/** A metre of a slab, cut across its main bars. */
export function slabSection(
  title: string,
  { member, design, names }: Pick<DesignedMember, 'member' | 'design'> & { readonly names: MemberNames },
  at: number,
  cover: number,
): DrawnShape[] {
  const after = member.stations.find((station) => station.at >= at - 1e-9) ?? member.stations.at(-1)!;
  const before = member.stations.findLast((station) => station.at <= at + 1e-9) ?? after;
  const share = after.at > before.at ? (at - before.at) / (after.at - before.at) : 0;
  const depth = before.outline.depth + share * (after.outline.depth - before.outline.depth);
  const bars = FACES.flatMap((face) => {
    const runs = design.bars[face].filter(({ from, to }) => from <= at && to >= at);
    const levelOf = ({ diameter }: BarRun): number =>
      face === 'negative' ? -cover - diameter / 2 : cover + diameter / 2 - depth;
    const dots = runs.flatMap((run, index) => {
      const first = run.spacing * (runs.length > 1 ? 0.25 + 0.5 * index : 0.5);
      return Array.from({ length: Math.ceil((1 - run.diameter - first) / run.spacing) }, (_, bar) =>
        ring('bar', [first + bar * run.spacing, levelOf(run)], run.diameter / 2, 10),
      );
    });
    const words = runs.flatMap(
      ({ diameter, spacing }, index) =>
        [
          index > 0 ? ' + Ø' : 'Ø',
          { value: diameter, quantity: 'detail', bare: true },
          '/',
          { value: spacing, quantity: 'detail', bare: true },
        ] as const,
    );
    return [
      ...dots,
      note(
        'bar',
        [0.5, face === 'negative' ? 0.1 : -depth - 0.1],
        ...(runs.length > 0 ? words : ['None']),
        `, ${names.faces[face]}`,
      ),
    ];
  });
  return [
    polygon('structure', [
      [0, 0],
      [0, -depth],
      [1, -depth],
      [1, 0],
    ]),
    ...bars,
    ...dimension([-0.08, 0], [-0.08, -depth], 0.015, [-0.14, 0]),
    note('dimension', [0.5, 0.24], `${title} at `, { value: at, quantity: 'length' }),
  ];
}
