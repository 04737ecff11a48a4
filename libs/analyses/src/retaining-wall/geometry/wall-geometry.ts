import { between, type Point, signedArea } from '@berm/drawing';
import { DEGREE, tanDegrees } from '@berm/numerics';
import type { CoursedShape, StemShape, WallShape } from '../schema/shape-schema.ts';
import type { Piles, Tieback } from '../schema/supports-schema.ts';
import type { WallLoad } from '../schema/loads-schema.ts';

/* The origin is at the back of the crest. x runs into the retained soil, and y upward. */

const GRAVITY_SECTIONS = 8;

/** The part of a wall above a cut. */
export interface Block {
  /** Each runs from the crest down to the underside. */
  readonly front: readonly Point[];
  readonly back: readonly Point[];
  /** What it stands on, from front to back. */
  readonly cut: readonly [Point, Point];
}

export interface Stem {
  /** The level of the top of the base. */
  readonly foot: number;
  readonly frontAt: (level: number) => number;
  readonly backAt: (level: number) => number;
}

export interface Shelf {
  readonly top: number;
  readonly bottom: number;
  readonly root: number;
  readonly tip: number;
  readonly polygon: readonly Point[];
}

export interface WallGeometry extends Block {
  readonly toe: Point;
  readonly heel: Point;
  /** Anticlockwise, with the key and the shelf. */
  readonly outline: readonly Point[];
  readonly unitWeight: number;
  /** Whether soil stands on a heel. */
  readonly hasHeel: boolean;
  readonly stem?: Stem;
  /** Its corners, anticlockwise from the front of its root. */
  readonly key?: readonly [Point, Point, Point, Point];
  readonly shelf?: Shelf;
  /** `share` is their thickness over their spacing. */
  readonly counterforts?: { readonly polygon: readonly Point[]; readonly share: number };
  /** The level sections of a wall with no bars, from the top down. */
  readonly joints: readonly Block[];
}

export function wallGeometry(shape: WallShape): WallGeometry {
  return 'courses' in shape ? coursedGeometry(shape) : stemGeometry(shape);
}

export function polygonOf({ front, back }: Block): Point[] {
  return [...front, ...back.toReversed()];
}

/** Of the material in each metre run. */
export function areaOf({ outline, counterforts }: WallGeometry): number {
  return signedArea(outline) + (counterforts ? counterforts.share * signedArea(counterforts.polygon) : 0);
}

export function blockAbove({ frontAt, backAt }: Stem, level: number): Block {
  const cut: [Point, Point] = [
    [frontAt(level), level],
    [backAt(level), level],
  ];
  return { front: [[frontAt(0), 0], cut[0]], back: [[0, 0], cut[1]], cut };
}

export function undersideAt({ toe, heel }: Pick<WallGeometry, 'toe' | 'heel'>, x: number): Point {
  return between(toe, heel, (x - toe[0]) / (heel[0] - toe[0]));
}

function stemGeometry(shape: StemShape): WallGeometry {
  const { height, topWidth, frontBatter, backBatter, baseThickness } = shape;
  const foot = baseThickness - height;
  const stem: Stem = {
    foot,
    frontAt: (level) => -topWidth - (frontBatter * level) / foot,
    backAt: (level) => (backBatter * level) / foot,
  };
  const toe: Point = [-topWidth - frontBatter - shape.toe, -height];
  const heelX = backBatter + shape.heel;
  const heel: Point = [heelX, -height - (heelX - toe[0]) * tanDegrees(shape.baseSlope)];
  const front = distinct([[-topWidth, 0], [-topWidth - frontBatter, foot], [toe[0], foot], toe]);
  const back = distinct([[0, 0], [backBatter, foot], [heelX, foot], heel]);

  const key = shape.key && keyOf({ toe, heel }, shape.key);
  const shelf = 'shelf' in shape && shape.shelf ? shelfOf(stem, shape.shelf) : undefined;
  const ribs = 'counterforts' in shape ? shape.counterforts : undefined;
  const levels = Array.from(
    { length: GRAVITY_SECTIONS },
    (_, index) => (foot * (index + 1)) / GRAVITY_SECTIONS,
  );
  return {
    front,
    back,
    cut: [toe, heel],
    toe,
    heel,
    outline: distinct([
      ...front,
      ...(key ?? []),
      ...back.slice(1).reverse(),
      ...(shelf?.polygon ?? []),
      [0, 0],
    ]),
    unitWeight: shape.unitWeight,
    hasHeel: shape.heel > 0,
    stem,
    key,
    shelf,
    counterforts: ribs && {
      polygon: [
        [0, 0],
        [backBatter, foot],
        [heelX, foot],
      ],
      share: ribs.thickness / ribs.spacing,
    },
    joints:
      shape.kind === 'gravity'
        ? levels.slice(0, baseThickness > 0 ? undefined : -1).map((level) => blockAbove(stem, level))
        : [],
  };
}

function keyOf(
  base: Pick<WallGeometry, 'toe' | 'heel'>,
  { depth, width, fromHeel }: NonNullable<StemShape['key']>,
): WallGeometry['key'] {
  const back = undersideAt(base, base.heel[0] - fromHeel);
  const front = undersideAt(base, back[0] - width);
  return [front, [front[0], back[1] - depth], [back[0], back[1] - depth], back];
}

function shelfOf(
  { backAt }: Stem,
  { depth, length, thickness }: { depth: number; length: number; thickness: number },
): Shelf {
  const [top, bottom] = [-depth, -depth - thickness];
  const [root, tip] = [backAt(top), backAt(top) + length];
  return {
    top,
    bottom,
    root,
    tip,
    polygon: [
      [backAt(bottom), bottom],
      [tip, bottom],
      [tip, top],
      [root, top],
    ],
  };
}

/** The corners of each course, anticlockwise from its top front one. */
export function coursesOf({ courses, tilt }: CoursedShape): [Point, Point, Point, Point][] {
  const turn = tilted(tilt);
  let [top, back] = [0, 0];
  return courses.map(([height = 0, width = 0, step = 0], index) => {
    back += index === 0 ? 0 : step;
    const corners: [Point, Point, Point, Point] = [
      turn([back - width, top]),
      turn([back - width, top - height]),
      turn([back, top - height]),
      turn([back, top]),
    ];
    top -= height;
    return corners;
  });
}

/** Turns a point about the crest so that the wall leans into the soil. */
export function tilted(tilt: number): (point: Point) => Point {
  const [cos, sin] = [Math.cos(tilt * DEGREE), Math.sin(tilt * DEGREE)];
  return ([x, y]) => [x * cos + y * sin, y * cos - x * sin];
}

function coursedGeometry(shape: CoursedShape): WallGeometry {
  const courses = coursesOf(shape);
  const blocks = courses.map(([, frontFoot, backFoot], index): Block => {
    const above = courses.slice(0, index + 1);
    const under = courses[index + 1];
    return {
      front: distinct(above.flatMap(([top, bottom]) => [top, bottom])),
      back: distinct(above.flatMap(([, , bottom, top]) => [top, bottom])),
      cut: [frontFoot, under && under[3][0] < backFoot[0] ? under[3] : backFoot],
    };
  });
  const whole = blocks.at(-1) ?? {
    front: [[0, 0]],
    back: [[0, 0]],
    cut: [
      [0, 0],
      [0, 0],
    ],
  };
  return {
    ...whole,
    toe: whole.cut[0],
    heel: whole.cut[1],
    outline: polygonOf(whole),
    unitWeight: shape.kind === 'gabion' ? shape.stoneWeight * (1 - shape.porosity) : shape.unitWeight,
    hasHeel: false,
    joints: blocks.slice(0, -1),
  };
}

function distinct(points: readonly Point[]): Point[] {
  return points.filter(
    ([x, y], index) => index === 0 || Math.hypot(x - points[index - 1]![0], y - points[index - 1]![1]) > 1e-9,
  );
}

/** The head of a tieback on the face, and the two ends of its bond. */
export function tiebackLine(
  { front }: WallGeometry,
  { depth, inclination, freeLength, bondLength }: Tieback,
): [Point, Point, Point] {
  const next = Math.max(
    1,
    front.findIndex(([, y]) => y < -depth),
  );
  const [upper, lower = upper] = [front[next - 1]!, front[next]];
  const head =
    upper[1] === lower[1] ? upper : between(upper, lower, (upper[1] + depth) / (upper[1] - lower[1]));
  const along = (length: number): Point => [
    head[0] + length * Math.cos(inclination * DEGREE),
    head[1] - length * Math.sin(inclination * DEGREE),
  ];
  return [head, along(freeLength), along(freeLength + bondLength)];
}

/** The head of each row of piles, from the toe back. */
export function pileHeads(geometry: WallGeometry, { rows, edge }: Piles): Point[] {
  const [first, last] = [geometry.toe[0] + edge, geometry.heel[0] - edge];
  return Array.from({ length: rows }, (_, row) =>
    undersideAt(geometry, first + ((last - first) * row) / Math.max(1, rows - 1)),
  );
}

export function loadPoint({ front }: WallGeometry, { offset, depth }: WallLoad): Point {
  return [front[0]![0] / 2 + offset, -depth];
}
