import type { FieldChange, Works } from '@berm/analysis';
import { arrow, between, dimension, type DrawnShape, type Point, polygon, polyline } from '@berm/drawing';
import { clamp, DEGREE, roundTo } from '@berm/numerics';
import { type Grip, placedWorks, sized } from '../../placed-works.ts';
import { type CoursedShape, LEAST_THICKNESS, type StemShape } from '../schema/shape-schema.ts';
import type { WallDefinition } from '../schema/wall-schema.ts';
import { WALL_LIMITS } from './diagnose-shape.ts';
import {
  coursesOf,
  loadPoint,
  pileHeads,
  tiebackLine,
  tilted,
  type WallGeometry,
  wallGeometry,
} from './wall-geometry.ts';

/** The wall as it is drawn and dragged. Its crest stays where it is while any dimension changes. */
export function wallWorks(definition: WallDefinition): Works {
  const { wall: given } = definition;
  const wall =
    'courses' in given ? { ...given, courses: given.courses.slice(0, WALL_LIMITS.courses) } : drawable(given);
  const geometry = wallGeometry(wall);
  const grips = [
    ...('courses' in wall ? courseGrips(wall) : stemGrips(wall, geometry)),
    ...supportGrips(definition, geometry),
  ];
  const shapes = [
    ...supportShapes(definition, geometry),
    ...bodyShapes(wall, geometry),
    ...loadShapes(definition, geometry),
  ];
  return placedWorks(definition, {
    title: 'Wall',
    outline: geometry.outline,
    shapes,
    dimensions: dimensionShapes(wall, geometry),
    grips,
  });
}

/** Two valid edits can leave no stem. It is refused, but must still be drawn. */
function drawable(wall: StemShape): StemShape {
  return { ...wall, baseThickness: Math.min(wall.baseThickness, wall.height - 0.01) };
}

function bodyShapes(wall: WallDefinition['wall'], { outline, counterforts }: WallGeometry): DrawnShape[] {
  if ('courses' in wall) return coursesOf(wall).map((corners) => polygon('structure', corners));
  return [...(counterforts ? [polygon('hidden', counterforts.polygon)] : []), polygon('structure', outline)];
}

function supportShapes({ piles, tiebacks = {} }: WallDefinition, geometry: WallGeometry): DrawnShape[] {
  const shafts = (piles && geometry.heel[0] > geometry.toe[0] ? pileHeads(geometry, piles) : []).map(
    ([x, y], row) => {
      const rake = row === 0 ? piles!.rake * DEGREE : 0;
      const [tipX, tipY] = [x - piles!.length * Math.sin(rake), y - piles!.length * Math.cos(rake)];
      const half = piles!.diameter / 2;
      return polygon('structure', [
        [x - half, y],
        [tipX - half, tipY],
        [tipX + half, tipY],
        [x + half, y],
      ]);
    },
  );
  const tendons = Object.values(tiebacks)
    .filter(({ enabled }) => enabled)
    .flatMap((tieback) => {
      const [head, bond, tip] = tiebackLine(geometry, tieback);
      return [polyline('support', bond, tip), polyline('tendon', head, tip)];
    });
  return [...shafts, ...tendons];
}

function loadShapes({ loads = {}, wall }: WallDefinition, geometry: WallGeometry): DrawnShape[] {
  const length = -geometry.toe[1] / 6;
  const applied = Object.values(loads)
    .filter(({ enabled }) => enabled)
    .flatMap((load) => {
      const [x, y] = loadPoint(geometry, load);
      const size = Math.hypot(load.outward, load.downward);
      return size === 0
        ? []
        : arrow(
            'force',
            [x + (length * load.outward) / size, y + (length * load.downward) / size],
            [x, y],
            length / 4,
          );
    });
  const [crest] = geometry.front;
  return wall.kind === 'restrained'
    ? [...applied, arrow('reaction', [crest![0] - length, 0], crest!, length / 4)]
    : applied;
}

function dimensionShapes(
  wall: WallDefinition['wall'],
  { toe, heel, stem, key, front }: WallGeometry,
): DrawnShape[] {
  const gap = Math.max(0.25, -toe[1] / 14);
  const under = Math.min(heel[1], key?.[1][1] ?? 0) - gap;
  const across = (from: number, to: number, y: number, side: number): DrawnShape[] =>
    dimension([from, y], [to, y], gap / 7, [0, 0.45 * gap * side]);
  const upright = (from: number, to: number, x: number): DrawnShape[] =>
    dimension([x, from], [x, to], gap / 7, [-0.75 * gap, 0]);
  const whole = [
    ...upright(toe[1], 0, toe[0] - 2.6 * gap),
    ...across(front[0]![0], 0, front[0]![1] + gap / 2, 1),
  ];
  if (!stem || 'courses' in wall) return [...whole, ...across(toe[0], heel[0], under, -1)];
  const breaks = [toe[0], stem.frontAt(stem.foot), stem.backAt(stem.foot), heel[0]];
  const isUpright = wall.frontBatter === 0 && wall.backBatter === 0;
  const parts =
    wall.toe + wall.heel > 0
      ? breaks
          .slice(1)
          .flatMap((to, index) => (index === 1 && isUpright ? [] : across(breaks[index]!, to, under, -1)))
      : [];
  return [
    ...whole,
    ...across(toe[0], heel[0], under - (parts.length > 0 ? 1.1 * gap : 0), -1),
    ...parts,
    ...upright(toe[1], stem.foot, toe[0] - 0.7 * gap),
  ];
}

function stemGrips(wall: StemShape, { toe, heel, stem, key, shelf }: WallGeometry): Grip[] {
  const set = (field: string, value: number, least = 0): FieldChange[] => [
    sized(['wall', ...field.split('.')], value, least),
  ];
  const { foot } = stem!;
  const [stemFront, stemBack] = [stem!.frontAt(foot), stem!.backAt(foot)];
  const isGravity = wall.kind === 'gravity';
  const grips: Grip[] = [
    ['topWidth', [-wall.topWidth, 0], ([x]) => set('topWidth', -x, LEAST_THICKNESS)],
    [
      'height',
      between(toe, heel),
      ([, y]) => set('height', wall.height + between(toe, heel)[1] - y, wall.baseThickness + 0.2),
    ],
    ['frontBatter', [stemFront, foot], ([x]) => set('frontBatter', -x - wall.topWidth)],
    [
      'backBatter',
      [stemBack, foot],
      ([x]) => set('backBatter', x, isGravity ? stemFront + LEAST_THICKNESS : 0),
    ],
  ];
  if (wall.baseThickness > 0) {
    const onBase: Point = [wall.heel >= wall.toe ? (stemBack + heel[0]) / 2 : (toe[0] + stemFront) / 2, foot];
    grips.push(
      ['toe', toe, ([x]) => set('toe', stemFront - x)],
      ['heel', heel, ([x]) => set('heel', x - stemBack)],
      [
        'baseThickness',
        onBase,
        ([, y]) => set('baseThickness', Math.min(y + wall.height, wall.height - 0.2), 0.1),
      ],
    );
  }
  if (key)
    grips.push([
      'key',
      key[2],
      ([x, y]) => [...set('key.fromHeel', heel[0] - x), ...set('key.depth', key[3][1] - y, LEAST_THICKNESS)],
    ]);
  if (shelf)
    grips.push([
      'shelf',
      [shelf.tip, shelf.top],
      ([x, y]) => [...set('shelf.length', x - shelf.root, 0.1), ...set('shelf.depth', -y, 0.1)],
    ]);
  return grips;
}

/** Each lower corner of a course moves that face, and the middle of its underside its height. */
function courseGrips(wall: CoursedShape): Grip[] {
  const upright = tilted(-wall.tilt);
  return coursesOf(wall).flatMap(([, front, back], index): Grip[] => {
    const change =
      (from: Point, by: (dx: number, dy: number) => Record<number, readonly number[]>) =>
      (to: Point): FieldChange[] => {
        const gains = by(upright(to)[0] - upright(from)[0], upright(to)[1] - upright(from)[1]);
        const courses = wall.courses.map((row, place) =>
          row.map((value, column) =>
            roundTo(
              Math.max(column < 2 ? LEAST_THICKNESS : -Infinity, value + (gains[place]?.[column] ?? 0)),
              4,
            ),
          ),
        );
        return [{ path: ['wall', 'courses'], value: courses }];
      };
    const grips: Grip[] = [
      [`front.${index}`, front, change(front, (dx) => ({ [index]: [0, -dx] }))],
      [
        `height.${index}`,
        between(front, back),
        change(between(front, back), (_, dy) => ({ [index]: [-dy] })),
      ],
    ];
    return index === 0
      ? grips
      : [
          ...grips,
          [`back.${index}`, back, change(back, (dx) => ({ [index]: [0, dx, dx], [index + 1]: [0, 0, -dx] }))],
        ];
  });
}

function supportGrips({ piles, tiebacks = {} }: WallDefinition, geometry: WallGeometry): Grip[] {
  const grips = Object.entries(tiebacks)
    .filter(([, { enabled }]) => enabled)
    .flatMap(([id, tieback]): Grip[] => {
      const [head, , tip] = tiebackLine(geometry, tieback);
      const aim = ([x, y]: Point): FieldChange[] => [
        {
          path: ['tiebacks', id, 'inclination'],
          value: roundTo(clamp(Math.atan2(head[1] - y, x - head[0]) / DEGREE, 0, 60), 1),
        },
        sized(
          ['tiebacks', id, 'freeLength'],
          roundTo(Math.hypot(x - head[0], y - head[1]) - tieback.bondLength, 2),
        ),
      ];
      return [
        [`head.${id}`, head, ([, y]) => [sized(['tiebacks', id, 'depth'], -y)]],
        [`tip.${id}`, tip, aim],
      ];
    });
  if (!piles || geometry.heel[0] <= geometry.toe[0]) return grips;
  const [x, y] = pileHeads(geometry, piles)[0]!;
  const rake = piles.rake * DEGREE;
  const tip: Point = [x - piles.length * Math.sin(rake), y - piles.length * Math.cos(rake)];
  return [
    ...grips,
    ['piles', tip, ([, to]) => [sized(['piles', 'length'], roundTo((y - to) / Math.cos(rake), 2), 1)]],
  ];
}
