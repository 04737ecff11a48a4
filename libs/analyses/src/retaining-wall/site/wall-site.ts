import { error, type Message } from '@berm/analysis';
import {
  below,
  clipPolygon,
  type DrawnShape,
  levelOf,
  type Point,
  polygon,
  polyline,
  stretchOf,
} from '@berm/drawing';
import { LIMITS, sortedEntries } from '@berm/fields';
import {
  type Column,
  columnAlong,
  type Ground,
  type GroundLoad,
  groundLoads,
  JOIN_DISTANCE,
  materialAt,
  overlayTiling,
  type Patch,
  piecesWithin,
  Profile,
  stripsBetween,
  surfaceOf,
  type Tiling,
} from '@berm/ground';
import { atanDegrees, roundTo, tanDegrees } from '@berm/numerics';
import { undersideAt, type WallGeometry } from '../geometry/wall-geometry.ts';
import type { WallInput } from '../wall-input.ts';
import { drainedWaterTable } from './drain-front.ts';

/** The material of a gap under something that overhangs. Its id is longer than any in a project. */
export const GAP = 'gap'.padEnd(LIMITS.idLength + 1);
/** Just to one side of a boundary. */
export const HAIR = 1e-5;
/** The ground in front is looked at this many base widths out. */
const FRONT_REACH = 3;

/** The loads on the ground that are in one load case, or in none. */
export interface LoadGroup {
  readonly loadCase: string | undefined;
  readonly loads: readonly GroundLoad[];
}

/** The ground round a wall, in the wall's frame, as it is once the wall is built. The wall itself is not in it. */
export class WallSite {
  readonly tiling: Tiling;
  readonly surface: readonly Point[];
  /** Levels. Water is at −Infinity where there is none. */
  readonly groundBehind: number;
  readonly groundInFront: number;
  readonly waterBehind: number;
  readonly waterInFront: number;
  /** Above all the ground. */
  readonly sky: number;
  readonly groups: readonly LoadGroup[];
  readonly front: Column;
  /** The steepest fall of the ground from the toe outward, in degrees. */
  readonly frontSlope: number;
  /** With the water table that is left once a dig in front is drained. */
  readonly ground: Ground;
  readonly isDrained: boolean;
  #dig: { level: number; from: number } | undefined;
  readonly #water: Profile | undefined;
  readonly #earthworks: (() => DrawnShape[])[] = [];

  /** `natural` is the section's ground in the wall's frame, in which `diagnosePlace` finds nothing wrong. */
  constructor({ ground, options }: WallInput, natural: Tiling, geometry: WallGeometry) {
    const { toe, heel } = geometry;
    const { frame } = natural;
    this.tiling = natural;
    this.sky = surfaceOf(natural).reduce((highest, [, y]) => Math.max(highest, y), geometry.front[0]![1]) + 1;
    for (const patch of this.#patches(options, natural, geometry))
      this.tiling = overlayTiling(this.tiling, patch, GAP);
    this.surface = surfaceOf(this.tiling);
    this.groundBehind = Math.min(0, levelOf(this.surface, HAIR));
    this.groundInFront = levelOf(this.surface, toe[0] - HAIR);

    const given = ground.section.waterTable;
    const drained =
      given && this.#dig && drainedWaterTable(given.points, frame, surfaceOf(natural), this.#dig);
    const table = drained
      ? {
          ...given,
          points: drained
            .map(([x, y]): [number, number] => [frame.worldX(x), frame.worldY(y)])
            .sort((a, b) => a[0] - b[0]),
        }
      : given;
    this.ground = { ...ground, section: { ...ground.section, waterTable: table } };
    this.isDrained = drained !== undefined;
    if (drained) this.#earthworks.push(() => [polyline('water', ...stretchOf(drained, this.#dig!.from, 0))]);
    this.#water = table && Profile.inFrame(table.points, frame);
    this.waterBehind = Math.max(this.waterAt(HAIR), this.waterAt(heel[0] + HAIR));
    this.waterInFront = this.waterAt(toe[0] - HAIR);
    this.front = this.columnAt(toe[0] - HAIR, this.waterInFront);
    const outward = stretchOf(this.surface, toe[0] - FRONT_REACH * (heel[0] - toe[0]), toe[0] - HAIR);
    this.frontSlope = atanDegrees(
      outward.reduce((steepest, [x, y]) => Math.max(steepest, (this.groundInFront - y) / (toe[0] - x)), 0),
    );

    const loads = sortedEntries(ground.section.loads).map(([, load]) => load);
    const cases = [...new Set([undefined, ...loads.map(({ loadCase }) => loadCase).sort()])];
    this.groups = cases
      .map((loadCase) => ({
        loadCase,
        loads: loads
          .filter((load) => load.loadCase === loadCase)
          .flatMap((load) => groundLoads(load, frame, this.surface)),
      }))
      .filter((group) => group.loads.length > 0);
  }

  waterAt(x: number): number {
    return this.#water?.at(x) ?? -Infinity;
  }

  /** From the ground to the bottom of the section. */
  columnAt(x: number, waterLevel: number): Column {
    const bottom = Math.min(
      ...stripsBetween(this.tiling, x, x).flatMap(({ levels }) => [
        levels.at(-1)!.left,
        levels.at(-1)!.right,
      ]),
      0,
    );
    return columnAlong(
      this.tiling,
      this.ground,
      [
        [x, this.sky],
        [x, bottom - 1],
      ],
      waterLevel,
    );
  }

  /** What has been dug and filled, for the drawing. */
  earthworks(): DrawnShape[] {
    const shapes = this.#earthworks.flatMap((draw) => draw());
    return shapes.length > 0 ? [...shapes, polyline('ground', ...this.surface)] : [];
  }

  #patches(
    { front, backfill, freeboard }: WallInput['options'],
    natural: Tiling,
    geometry: WallGeometry,
  ): Patch[] {
    const { toe, heel } = geometry;
    const surface = surfaceOf(natural);
    const [sky, patches] = [this.sky, [] as Patch[]];
    const shade = (role: 'cut' | 'fill', outline: readonly Point[]): void =>
      void this.#earthworks.push(() =>
        piecesWithin(role === 'cut' ? natural : this.tiling, outline).map(({ piece, material }) => ({
          ...polygon(role, piece),
          ...(role === 'fill' && material !== GAP && { material }),
        })),
      );

    const dug = front.level === undefined ? Infinity : natural.frame.localY(front.level);
    if (levelOf(surface, -HAIR) > dug) {
      const end = reachOf(
        surface.filter(([x]) => x < 0).reverse(),
        [-HAIR, levelOf(surface, -HAIR)],
        (y) => dug - y,
      );
      const outline: Point[] = [
        [end, dug],
        [0, dug],
        [0, sky],
        [end, sky],
      ];
      patches.push({ polygon: outline });
      this.#dig = { level: dug, from: end };
      shade('cut', outline);
    }

    const lowBehind = levelOf(surface, HAIR);
    const crestGround = Math.max(lowBehind, -freeboard);
    const end =
      lowBehind < crestGround - HAIR
        ? reachOf(
            surface.filter(([x]) => x > HAIR),
            [HAIR, lowBehind],
            (y) => y - crestGround,
          )
        : 0;
    const soil =
      backfill?.material ??
      (stripsBetween(natural, end + HAIR, end + HAIR)[0] ?? natural.strips.at(-1)!).materials[0];
    if (end > 0) {
      const bed = stretchOf(surface, 0, end);
      const floor = Math.min(...bed.map(([, y]) => y)) - 1;
      patches.push({
        polygon: [
          [0, floor],
          [end, floor],
          [end, crestGround],
          [0, crestGround],
        ],
        material: soil,
        only: 'space',
      });
      this.#earthworks.push(() => [
        { ...polygon('fill', [...bed, [end, crestGround], [0, crestGround]]), material: soil },
      ]);
    }
    if (geometry.back.some(([x]) => x < -HAIR)) {
      const outline = clipPolygon(
        [...geometry.front, heel, [Math.max(0, heel[0]), heel[1]], [0, 0]],
        below(Math.min(0, crestGround)),
      );
      patches.push({ polygon: outline, material: soil, only: 'space' });
      shade('fill', outline);
    }

    const replace = (outline: readonly Point[], material: string): void => {
      patches.push({ polygon: outline, material, only: 'ground' });
      shade('fill', outline);
    };
    const overCrest: Point = [geometry.front[0]![0], sky];
    if (backfill)
      replace(
        [
          overCrest,
          ...geometry.front,
          heel,
          [heel[0] + (sky - heel[1]) / tanDegrees(backfill.cutAngle), sky],
        ],
        backfill.material,
      );
    if (front.material !== undefined) {
      // It reaches as far as a passive wedge does.
      replace(
        [[toe[0] - 2 * (sky - toe[1]), sky], ...geometry.front.toReversed(), overCrest],
        front.material,
      );
    }
    return patches;
  }
}

/** The x at which a line, from `start` on, first has no shortfall; or its end. */
function reachOf(line: readonly Point[], start: Point, excess: (level: number) => number): number {
  let from = start;
  for (const to of line) {
    if (excess(to[1]) >= 0)
      return from[0] + ((to[0] - from[0]) * excess(from[1])) / (excess(from[1]) - excess(to[1]));
    from = to;
  }
  return from[0];
}

/** Whether the wall stands in its section at all. */
export function diagnosePlace({ options }: WallInput, natural: Tiling, geometry: WallGeometry): Message[] {
  const { toe, heel, outline } = geometry;
  const { frame } = natural;
  const surface = surfaceOf(natural);
  const refuse = (code: string, text: string, [x, y]: Point): Message[] => [
    error(code, text, { at: frame.world(x, y) }),
  ];
  const outside = outline.find(([x]) => x < surface[0]![0] + 0.1 || x > surface.at(-1)![0] - 0.1);
  if (outside)
    return refuse(
      'wall-outside-section',
      'The wall does not lie within its section. Move it, or extend the ground.',
      outside,
    );

  const bank = levelOf(surface, HAIR);
  if (bank > JOIN_DISTANCE) {
    const text = `The ground behind is ${roundTo(bank, 3)} m above the crest of the wall. Raise the crest, or cut the ground to a slope from it.`;
    return refuse('ground-above-crest', text, [0, 0]);
  }
  const dug = options.front.level === undefined ? Infinity : frame.localY(options.front.level);
  const hanging = stretchOf(surface, toe[0], heel[0]).find(
    ([x, y]) => Math.min(y, x < 0 ? dug : y) < undersideAt(geometry, x)[1] - JOIN_DISTANCE,
  );
  if (hanging)
    return refuse(
      'wall-above-ground',
      'The base of the wall is above the ground. Make the wall higher, so that it reaches down.',
      undersideAt(geometry, hanging[0]),
    );

  const deepest = [toe, heel, ...(geometry.key?.slice(1, 3) ?? [])];
  const unfounded = deepest.find(([x, y]) => materialAt(natural, [x, y - 2 * JOIN_DISTANCE]) === undefined);
  return unfounded
    ? refuse('wall-below-section', 'The section has no ground under the wall. Extend it downward.', unfounded)
    : [];
}
