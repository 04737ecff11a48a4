import {
  arrow,
  between,
  type DetailFigure,
  dimension,
  distance,
  type DrawnShape,
  momentsOf,
  note,
  type Point,
  polygon,
  polyline,
  type ShapeRole,
} from '@berm/drawing';
import { sortedEntries } from '@berm/fields';
import { DEGREE, tanDegrees } from '@berm/numerics';
import type { SlidingBlock } from './block-results.ts';
import type { BlockDefinition } from './plane-block.ts';
import { RockFace } from './rock-face.ts';

/** A head of water is drawn at this share of its height, so that its diagram stays by its joint. */
const HEAD_SCALE = 0.4;
/** The force of water is lettered this share of the slope's height beyond its diagram. */
const LABEL_ROOM = 0.09;

/** The section to scale as far as `reach`, with some shapes over it. */
export function rockSection(face: RockFace, reach: number, shapes: readonly DrawnShape[]): DetailFigure {
  const size = face.height;
  const right = Math.max(reach, face.crestX) + 0.25 * size;
  const faceDip = Math.atan2(size, face.crestX) / DEGREE;
  return {
    kind: 'detail',
    id: 'rock-section',
    title: 'Section',
    shapes: [
      polyline('ground', [-0.3 * size, 0], [0, 0], face.crest, [right, face.levelAt(right)]),
      ...dimension([-0.22 * size, 0], [-0.22 * size, size], 0.012 * size, [-0.07 * size, 0]),
      note('dimension', [0.3 * face.crestX - 0.09 * size, 0.33 * size], {
        value: faceDip,
        quantity: 'angle',
      }),
      ...shapes,
    ],
  };
}

/** The face with a plane that cuts off no block. */
export function sectionSketch(
  options: Pick<BlockDefinition, 'height' | 'faceDip' | 'topDip'>,
  dip: number | undefined,
): DetailFigure {
  const face = new RockFace(options);
  if (dip === undefined) return rockSection(face, 0, []);
  const x = face.height / Math.max(tanDegrees(dip), 0.3);
  const end: Point = [x, x * tanDegrees(dip)];
  return rockSection(face, x, [
    polyline('rejected', [0, 0], end),
    note('critical', end, { value: dip, quantity: 'angle' }),
  ]);
}

export function centroidOf(outline: readonly Point[]): Point {
  const { size, x, y } = momentsOf(outline);
  return [x / size, y / size];
}

/** An arrow from a point, dipping as an anchor does, with its size lettered beyond its tip. */
export function forceArrow(
  role: ShapeRole,
  [x, y]: Point,
  dip: number,
  length: number,
  symbol: string,
  value: number,
): DrawnShape[] {
  if (value === 0) return [];
  const at = (far: number): Point => [x + far * Math.cos(dip * DEGREE), y - far * Math.sin(dip * DEGREE)];
  return [
    arrow(role, [x, y], at(length), length / 5),
    note(role, at(1.25 * length), `${symbol} `, { value, quantity: 'forcePerLength' }),
  ];
}

/** The pressure on a joint, drawn on its right as one looks from `from` to `to`. */
export function pressureDiagram(
  from: Point,
  to: Point,
  heads: readonly Point[],
  symbol: string,
  force: number,
  size: number,
): DrawnShape[] {
  if (force === 0) return [];
  const length = distance(from, to);
  const [ux, uy] = [(to[0] - from[0]) / length, (to[1] - from[1]) / length];
  const place = ([along, head]: Point): Point => [
    from[0] + along * ux + HEAD_SCALE * head * uy,
    from[1] + along * uy - HEAD_SCALE * head * ux,
  ];
  const outline = [from, ...heads.map(place), to];
  const [along, head] = heads.reduce((peak, each) => (each[1] > peak[1] ? each : peak));
  const beside = place([0.6 * along + 0.2 * length, head + (LABEL_ROOM * size) / HEAD_SCALE]);
  return [
    polygon('water-pressure', outline),
    note('water-pressure', beside, `${symbol} `, { value: force, quantity: 'forcePerLength' }),
  ];
}

/** The block with its crack, water and forces. `paths` lie under its plane. */
export function blockSection(
  { block }: SlidingBlock,
  { forces, kh }: BlockDefinition,
  paths: readonly DrawnShape[] = [],
): DetailFigure {
  const { face, foot, crackDepth, crackWaterDepth, weight } = block;
  const toe: Point = [0, 0];
  const mouth: Point = [foot[0], foot[1] + crackDepth];
  const outline = [toe, foot, mouth, ...(foot[0] > face.crestX ? [face.crest] : [])];
  const middle = centroidOf(outline);
  const length = 0.14 * face.height;
  const waterTop: Point = [foot[0], foot[1] + crackWaterDepth];
  const crackHeads: Point[] = [
    [0, crackWaterDepth],
    [crackWaterDepth, 0],
  ];
  const applied = sortedEntries(forces).flatMap(([, { force, dip }], i, all) =>
    forceArrow(
      'reaction',
      between(toe, foot[0] > face.crestX ? face.crest : mouth, (i + 1) / (all.length + 1)),
      dip,
      1.5 * length,
      'T',
      force,
    ),
  );
  return rockSection(face, foot[0], [
    polygon('sliding-mass', outline),
    ...paths,
    ...pressureDiagram(toe, foot, block.heads, 'U', block.uplift, face.height),
    ...pressureDiagram(foot, waterTop, crackHeads, 'V', block.crackThrust, face.height),
    polyline('critical', toe, foot, mouth),
    ...(block.waterLine ? [polyline('water', ...block.waterLine.points)] : []),
    note('critical', [0.2 * foot[0] + length, 0.2 * foot[1] - 0.3 * length], {
      value: block.dip,
      quantity: 'angle',
    }),
    ...forceArrow('force', middle, 90, length, 'W', weight),
    ...forceArrow('force', middle, 180, length, 'kh·W', kh * weight),
    ...applied,
  ]);
}
