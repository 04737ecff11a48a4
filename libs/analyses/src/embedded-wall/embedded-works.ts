import type { FieldChange, Works } from '@berm/analysis';
import { dimension, type DrawnShape, type Point, polygon, polyline } from '@berm/drawing';
import { clamp, DEGREE, roundTo } from '@berm/numerics';
import { type Grip, placedWorks, sized } from '../placed-works.ts';
import { type EmbeddedDefinition, EMBEDDED_LIMITS } from './schema/embedded-schema.ts';
import type { WallSection } from './schema/section-schema.ts';
import type { Anchor, WallSupport } from './schema/supports-schema.ts';
import { stagesOf, supportsOf } from './stages/generate-stages.ts';

/* The origin is at the head of the wall. x runs into the retained soil, and y upward. */

/** A wall whose length is still to be found is dragged as if it were this many times its dig. */
const GUESSED_LENGTH = { held: 1.7, free: 2.3 };
/** Shares of the wall's length. */
const DRAWN = { thickness: 0.012, floor: 0.35, prop: 0.25, tendon: 0.4 };

/** How far in front of the wall its diagrams stand, as shares of its length. */
export const DIAGRAM_AXES = [0.74, 1.2, 1.62];

/** The wall as it is drawn and dragged. Supports and digs are dashed here; a stage of the result draws those that are in place. */
export function embeddedWorks(definition: EmbeddedDefinition): Works {
  const { excavation, length: typed } = definition;
  const supports = supportsOf(definition).slice(0, EMBEDDED_LIMITS.supports);
  const length = typed ?? Math.max(1, GUESSED_LENGTH[supports.length > 0 ? 'held' : 'free'] * excavation);
  const half = halfThickness(definition.wall, length);
  const digs = stagesOf(definition)
    .slice(0, EMBEDDED_LIMITS.stages)
    .flatMap(({ id, stage }) =>
      id === undefined || stage.toFloor || stage.dig === undefined ? [] : [[id, stage.dig] as const],
    );
  const reach = -DRAWN.floor * length;
  const depthAt =
    (path: readonly string[], least = 0) =>
    ([, y]: Point): FieldChange[] => [sized(path, -y, least)];

  const grips: Grip[] = [
    ['length', [0, -length], depthAt(['length'], Math.max(0.5, excavation + 0.1))],
    ['excavation', [reach, -excavation], depthAt(['excavation'])],
    ...digs.map(([id, dig]): Grip => [`dig.${id}`, [0.8 * reach, -dig], depthAt(['stages', id, 'dig'])]),
    ...supports.flatMap(([id, support]): Grip[] => [
      [`head.${id}`, [-half, -support.depth], depthAt(['supports', id, 'depth'])],
      ...(support.kind === 'restraint'
        ? []
        : [[`tip.${id}`, supportLine(support, length).at(-1)!, (to) => aim(id, support, to)] as Grip]),
    ]),
  ];
  const shapes: DrawnShape[] = [
    polyline('hidden', [reach, -excavation], [0, -excavation]),
    ...digs.map(([, dig]) => polyline('hidden', [0.8 * reach, -dig], [0, -dig])),
    ...supports.map(([, support]) => polyline('hidden', ...supportLine(support, length))),
    polygon('structure', wallOutline(half, typed ?? Math.max(0.1, excavation))),
  ];
  const upright = (depth: number, x: number): DrawnShape[] =>
    dimension([x, 0], [x, -depth], length / 100, [-length / 22, 0]);
  const dimensions = [
    ...upright(excavation, 0.6 * reach),
    ...(typed === undefined ? [] : upright(typed, 1.15 * reach)),
  ];
  return placedWorks(definition, {
    title: 'Wall',
    outline: wallOutline(half, length),
    room: [
      [-DIAGRAM_AXES.at(-1)! * length, 0],
      [DRAWN.tendon * length, 0],
    ],
    shapes,
    dimensions,
    grips,
  });
}

export function halfThickness(wall: WallSection, length: number): number {
  const own = 'diameter' in wall ? wall.diameter : 'thickness' in wall ? wall.thickness : 0;
  return Math.max(own, DRAWN.thickness * length) / 2;
}

export function wallOutline(half: number, length: number): Point[] {
  return [
    [-half, 0],
    [-half, -length],
    [half, -length],
    [half, 0],
  ];
}

/** A point on an anchor, at a distance from its head. */
export function alongAnchor(
  { depth, inclination }: Pick<Anchor, 'depth' | 'inclination'>,
  distance: number,
): Point {
  return [distance * Math.cos(inclination * DEGREE), -depth - distance * Math.sin(inclination * DEGREE)];
}

/** From its head outward. Only the start of a prop is drawn, and of an anchor whose lengths are to be designed. */
export function supportLine(support: WallSupport, wallLength: number): Point[] {
  const head: Point = [0, -support.depth];
  if (support.kind === 'restraint') return [head, [-DRAWN.prop * wallLength, head[1]]];
  if (support.kind === 'anchor')
    return [
      head,
      alongAnchor(support, (support.freeLength ?? DRAWN.tendon * wallLength) + (support.bondLength ?? 0)),
    ];
  const [x, y] = alongAnchor(support, Math.min(support.length, DRAWN.prop * wallLength));
  return [head, [-x, y]];
}

/** Its tip turns a support, and sets the free length of an anchor that has a typed one. */
function aim(id: string, support: Exclude<WallSupport, { kind: 'restraint' }>, [x, y]: Point): FieldChange[] {
  const [across, down] = [support.kind === 'anchor' ? x : -x, -support.depth - y];
  const turn = {
    path: ['supports', id, 'inclination'],
    value: roundTo(clamp(Math.atan2(down, across) / DEGREE, 0, 60), 1),
  };
  if (support.kind !== 'anchor' || support.freeLength === undefined) return [turn];
  return [
    turn,
    sized(
      ['supports', id, 'freeLength'],
      roundTo(Math.hypot(across, down) - (support.bondLength ?? 0), 2),
      0.5,
    ),
  ];
}
