import { cross } from '@berm/drawing';
import type { DxfRecord, Vector } from './records.ts';

/** An affine map: the images of the three axes, and then of the origin. */
export type Transform = readonly [Vector, Vector, Vector, Vector];

export const IDENTITY: Transform = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
  [0, 0, 0],
];

export function apply([i, j, k, origin]: Transform, [x, y, z]: Vector, isDirection = false): Vector {
  const along = (axis: number): number =>
    i[axis]! * x + j[axis]! * y + k[axis]! * z + (isDirection ? 0 : origin[axis]!);
  return [along(0), along(1), along(2)];
}

/** `inner` first, then `outer`. */
export function compose(outer: Transform, inner: Transform): Transform {
  if (inner === IDENTITY) return outer;
  const [i, j, k, origin] = inner;
  return [apply(outer, i, true), apply(outer, j, true), apply(outer, k, true), apply(outer, origin)];
}

export function normalOf(entity: DxfRecord): Vector {
  return unit([entity.number(210), entity.number(220), entity.number(230, 1)]);
}

/** The entity's own plane, by the DXF reference's arbitrary axis algorithm. Mirroring in CAD often flips it. */
export function objectPlane(entity: DxfRecord): Transform {
  const normal = normalOf(entity);
  if (!(normal[2] < 1)) return IDENTITY;
  const isNearZ = Math.abs(normal[0]) < 1 / 64 && Math.abs(normal[1]) < 1 / 64;
  const xAxis = unit(cross(isNearZ ? [0, 1, 0] : [0, 0, 1], normal));
  return [xAxis, cross(normal, xAxis), normal, [0, 0, 0]];
}

/** Where an INSERT puts one copy of a block whose base point is `base`. */
export function insertion(insert: DxfRecord, base: Vector, column: number, row: number): Transform {
  const angle = (insert.number(50) * Math.PI) / 180;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const [x, y, z] = [insert.number(41, 1), insert.number(42, 1), insert.number(43, 1)];
  const turned: Transform = [[cos, sin, 0], [-sin, cos, 0], [0, 0, 1], insert.vector(10)];
  const scaled: Transform = [
    [x, 0, 0],
    [0, y, 0],
    [0, 0, z],
    [column * insert.number(44) - x * base[0], row * insert.number(45) - y * base[1], -z * base[2]],
  ];
  return compose(objectPlane(insert), compose(turned, scaled));
}

function unit([x, y, z]: Vector): Vector {
  const length = Math.hypot(x, y, z);
  return [x / length, y / length, z / length];
}
