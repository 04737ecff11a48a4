import type { Point } from '@berm/drawing';
import type { CulvertShape, MemberId } from '../schema/shape-schema.ts';
import { arch, type Axis, elliptical, meeting, straight } from './axis.ts';

/** Slabs run from left to right, and walls upward. The origin is the middle of the underside. */
export interface CulvertMember {
  readonly id: MemberId;
  readonly part: 'roof' | 'walls' | 'base';
  readonly axis: Axis;
  readonly thickness: number;
  /** 1 if its inner face is on its right, looking along it, and otherwise −1. */
  readonly inside: 1 | -1;
}

/** The part of the underside that bears on the ground as one. */
export interface Footing {
  readonly title: string;
  readonly members: readonly MemberId[];
  readonly left: number;
  readonly right: number;
}

export interface CulvertGeometry {
  readonly width: number;
  readonly height: number;
  readonly members: readonly CulvertMember[];
  /** Short, stiff pieces from the top of a wall to an arch that springs off its centre line. */
  readonly offsets: readonly (readonly [Point, Point])[];
  readonly footings: readonly Footing[];
  /** The x of the centre line of each wall, from left to right. */
  readonly walls: readonly number[];
  /** The lowest level inside. */
  readonly floor: number;
  readonly hasRoof: boolean;
  readonly hasBase: boolean;
}

type Walled = Exclude<CulvertShape, { kind: 'ellipse' }>;
export type Tunnel = Extract<CulvertShape, { kind: 'tunnel' }>;

/** The members of a shape in which `diagnoseShape` finds nothing wrong. */
export function culvertGeometry(shape: CulvertShape): CulvertGeometry {
  const { width, height } = shape;
  if (shape.kind === 'ellipse') return ring(shape);
  const [leftWall, rightWall] = wallThicknesses(shape);
  const [left, right] = [(leftWall - width) / 2, (width - rightWall) / 2];
  const foot = footLevel(shape);
  const { members: above, tops, offsets = [] } = superstructure(shape, left, right);
  const wall = (id: MemberId, x: number, top: number, thickness: number): CulvertMember[] =>
    top - foot < 1e-6
      ? []
      : [
          {
            id,
            part: 'walls',
            axis: straight([x, foot], [x, top]),
            thickness,
            inside: id === 'right' ? -1 : 1,
          },
        ];
  const middle =
    shape.kind === 'twin' ? [leftWall - width / 2 + leftSpanOf(shape) + shape.middleWall / 2] : [];
  const { members: below, footings } = substructure(shape, left, right);
  return {
    width,
    height,
    members: [
      ...above,
      ...wall('left', left, tops[0], leftWall),
      ...(shape.kind === 'twin' ? wall('middle', middle[0]!, tops[0], shape.middleWall) : []),
      ...wall('right', right, tops[1], rightWall),
      ...below,
    ],
    offsets,
    footings,
    walls: [left, ...middle, right],
    floor: baseThickness(shape),
    hasRoof: above.length > 0,
    hasBase: shape.base > 0,
  };
}

export function wallThicknesses(shape: Walled): [number, number] {
  return shape.kind === 'tunnel' ? [shape.walls, shape.walls] : [shape.leftWall, shape.rightWall];
}

export function leftSpanOf(twin: Extract<CulvertShape, { kind: 'twin' }>): number {
  return twin.leftSpan ?? (twin.width - twin.leftWall - twin.middleWall - twin.rightWall) / 2;
}

/** Of the base, or of the footings of a portal. */
export function baseThickness(shape: Walled): number {
  return shape.base > 0 || !('footings' in shape) ? shape.base : (shape.footings?.thickness ?? 0);
}

/** Where the centre lines of the walls start. */
export function footLevel(shape: Walled): number {
  return baseThickness(shape) / 2 + (shape.kind === 'tunnel' && shape.base > 0 ? shape.invertRise : 0);
}

/** The half span, rise and level of the centre line of a tunnel's arch. */
export function springingOf(tunnel: Tunnel): { half: number; rise: number; level: number } {
  const { width, height, walls, roof, alignment } = tunnel;
  const half = (width - walls) / 2 + ({ centre: 0, outer: 1, inner: -1 }[alignment] * (walls - roof)) / 2;
  const rise = tunnel.rise ?? half;
  return { half, rise, level: height - roof / 2 - rise };
}

function ring({ width, height, thickness }: Extract<CulvertShape, { kind: 'ellipse' }>): CulvertGeometry {
  const radii: Point = [(width - thickness) / 2, (height - thickness) / 2];
  // The angles are in eighths of a turn.
  const quarter = (id: MemberId, part: CulvertMember['part'], from: number, to: number): CulvertMember => ({
    id,
    part,
    axis: elliptical([0, height / 2], radii, (from * Math.PI) / 4, (to * Math.PI) / 4),
    thickness,
    inside: to < from ? 1 : -1,
  });
  return {
    width,
    height,
    members: [
      quarter('roof', 'roof', 3, 1),
      quarter('left', 'walls', 5, 3),
      quarter('right', 'walls', -1, 1),
      quarter('base', 'base', 5, 7),
    ],
    offsets: [],
    footings: [{ title: '', members: ['base'], left: -width / Math.sqrt(8), right: width / Math.sqrt(8) }],
    walls: [-radii[0], radii[0]],
    floor: thickness,
    hasRoof: true,
    hasBase: true,
  };
}

interface Superstructure extends Partial<Pick<CulvertGeometry, 'offsets'>> {
  readonly members: CulvertMember[];
  /** The levels at which the left and right walls end. */
  readonly tops: readonly [number, number];
}

function superstructure(shape: Walled, left: number, right: number): Superstructure {
  const { width, height } = shape;
  if (shape.kind === 'channel' || shape.roof === 0) return { members: [], tops: [height, height] };
  const level = height - shape.roof / 2;
  const slab = (id: MemberId, axis: Axis): CulvertMember => ({
    id,
    part: 'roof',
    axis,
    thickness: shape.roof,
    inside: id === 'right-chamfer' ? -1 : 1,
  });
  if (shape.kind === 'tunnel') {
    const { half, rise, level: y } = springingOf(shape);
    const offsets = [-1, 1].map((side): [Point, Point] => [
      [side * right, y],
      [side * half, y],
    ]);
    // An offset of a few millimetres would only spoil the conditioning.
    const isOffset = Math.abs(half - right) > 0.005;
    return {
      members: [slab('roof', arch(isOffset ? half : right, y, rise))],
      tops: [y, y],
      offsets: isOffset ? offsets : [],
    };
  }
  if (shape.kind !== 'chamfered')
    return { members: [slab('roof', straight([left, level], [right, level]))], tops: [level, level] };

  const { chamferWidth, chamferHeight } = shape;
  const inset = shape.roof / 2 / Math.hypot(chamferWidth, chamferHeight);
  const endsOf = (side: number, x: number): [Point, Point] => {
    const on: Point = [
      side * (width / 2 - inset * chamferHeight),
      height - chamferHeight - inset * chamferWidth,
    ];
    const along: Point = [-side * chamferWidth, chamferHeight];
    return [meeting(on, along, [x, 0], [0, 1]), meeting(on, along, [0, level], [1, 0])];
  };
  const [onLeft, onRight] = [endsOf(-1, left), endsOf(1, right)];
  return {
    members: [
      slab('roof', straight(onLeft[1], onRight[1])),
      slab('left-chamfer', straight(...onLeft)),
      slab('right-chamfer', straight(...onRight)),
    ],
    tops: [onLeft[0][1], onRight[0][1]],
  };
}

function substructure(
  shape: Walled,
  left: number,
  right: number,
): Pick<CulvertGeometry, 'members' | 'footings'> {
  const [thickness, level] = [baseThickness(shape), footLevel(shape)];
  if (thickness === 0) return { members: [], footings: [] };
  const slab = (id: MemberId, axis: Axis): CulvertMember => ({
    id,
    part: 'base',
    axis,
    thickness,
    inside: -1,
  });
  const flat = (id: MemberId, from: number, to: number): CulvertMember[] =>
    to > from ? [slab(id, straight([from, level], [to, level]))] : [];
  const [leftEdge, rightEdge] = [
    -shape.width / 2 - shape.leftProjection,
    shape.width / 2 + shape.rightProjection,
  ];
  const [from, to] = [
    shape.leftProjection > 0 ? leftEdge : left,
    shape.rightProjection > 0 ? rightEdge : right,
  ];

  if (shape.base === 0 && 'footings' in shape) {
    const [leftWall, rightWall] = wallThicknesses(shape);
    const { inward } = shape.footings!;
    const [leftTip, rightTip] = [left + leftWall / 2 + inward, right - rightWall / 2 - inward];
    return {
      members: [...flat('left-footing', from, leftTip), ...flat('right-footing', rightTip, to)],
      footings: [
        { title: 'left footing', members: ['left-footing'], left: leftEdge, right: leftTip },
        { title: 'right footing', members: ['right-footing'], left: rightTip, right: rightEdge },
      ],
    };
  }
  const members =
    shape.kind === 'tunnel' && shape.invertRise > 0
      ? [
          slab('base', arch(right, level, -shape.invertRise)),
          ...flat('left-footing', from, left),
          ...flat('right-footing', right, to),
        ]
      : flat('base', from, to);
  return {
    members,
    footings: [{ title: '', members: members.map(({ id }) => id), left: leftEdge, right: rightEdge }],
  };
}
