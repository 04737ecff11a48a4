import type { FieldChange } from '@berm/analysis';
import type { Point } from '@berm/drawing';
import { clamp, evenlySpaced, roundTo } from '@berm/numerics';
import { type Grip, sized } from '../../placed-works.ts';
import { LEAST_THICKNESS } from '../../retaining-wall/schema/shape-schema.ts';
import { unitTraction } from '../loads/member-loads.ts';
import type { CulvertDefinition } from '../schema/culvert-schema.ts';
import type { MemberLoad } from '../schema/loads-schema.ts';
import type { CulvertShape } from '../schema/shape-schema.ts';
import { beside, positionNear } from './axis.ts';
import {
  type CulvertGeometry,
  type CulvertMember,
  footLevel,
  leftSpanOf,
  springingOf,
} from './culvert-geometry.ts';

/** A load of this size, in kPa or kN/m, is drawn a fifth of the culvert's height long. Others go by the square root. */
const USUAL_LOAD = 100;
const LARGEST_LOAD = 1e6;
/** The least opening that a drag leaves. */
const OPENING = 0.2;

/** A shape that cannot be built keeps the grips of its outer size. */
export function shapeGrips(shape: CulvertShape, geometry: CulvertGeometry | undefined): Grip[] {
  const { width, height } = shape;
  const half = width / 2;
  const set = (field: string, value: number, least: number, most = Infinity): FieldChange[] => [
    sized(['shape', field], Math.min(value, most), least),
  ];
  const grips: Grip[] = [
    ['width', [half, height / 2], ([x]) => set('width', 2 * x, OPENING)],
    [
      'height',
      ['roof' in shape || shape.kind === 'ellipse' ? 0 : half, height],
      ([, y]) => set('height', y, OPENING),
    ],
  ];
  if (!geometry) return grips;
  if (shape.kind === 'ellipse')
    return [
      ...grips,
      [
        'thickness',
        [shape.thickness - half, height / 2],
        ([x]) => set('thickness', x + half, 0.002, half - OPENING),
      ],
    ];

  const thickness = (field: string, value: number, most: number): FieldChange[] =>
    set(field, value, LEAST_THICKNESS, most - OPENING / 2);
  const wall = geometry.members.find(({ id }) => id === 'left')?.axis;
  const level = wall ? wall.at(wall.length / 3)[1] : footLevel(shape);
  const inCell = shape.kind === 'twin' ? (geometry.walls[0]! + geometry.walls[1]!) / 2 : 0;
  if ('roof' in shape && shape.roof > 0)
    grips.push([
      'roof',
      [shape.kind === 'box' ? -half / 2 : inCell, height - shape.roof],
      ([, y]) => thickness('roof', height - y, height / 2),
    ]);
  if (shape.base > 0)
    grips.push([
      'base',
      [shape.kind === 'tunnel' ? 0 : inCell || -half / 2, shape.base],
      ([, y]) => thickness('base', y, height / 2),
    ]);
  if (geometry.footings.length > 0)
    grips.push(
      [
        'leftProjection',
        [-half - shape.leftProjection, footLevel(shape)],
        ([x]) => set('leftProjection', -x - half, 0),
      ],
      [
        'rightProjection',
        [half + shape.rightProjection, footLevel(shape)],
        ([x]) => set('rightProjection', x - half, 0),
      ],
    );
  if (shape.kind === 'tunnel') {
    const springing = springingOf(shape);
    const apex = springing.level + springing.rise;
    return [
      ...grips,
      ['walls', [shape.walls - half, level], ([x]) => thickness('walls', x + half, half / 2)],
      [
        'rise',
        [-half, springing.level],
        ([, y]) => set('rise', apex - y, 0.05, Math.floor(springing.half * 1e4) / 1e4),
      ],
    ];
  }
  grips.push(
    ['leftWall', [shape.leftWall - half, level], ([x]) => thickness('leftWall', x + half, half)],
    ['rightWall', [half - shape.rightWall, level], ([x]) => thickness('rightWall', half - x, half)],
  );
  if (shape.kind === 'chamfered')
    grips.push(
      [
        'chamferWidth',
        [shape.chamferWidth - half, height],
        ([x]) => set('chamferWidth', x + half, 0.1, half - shape.roof),
      ],
      [
        'chamferHeight',
        [-half, height - shape.chamferHeight],
        ([, y]) => set('chamferHeight', height - y, 0.1, height / 2),
      ],
    );
  if (shape.kind === 'twin') {
    const [start, span] = [shape.leftWall - half, leftSpanOf(shape)];
    const clear = width - shape.leftWall - shape.middleWall - shape.rightWall;
    grips.push(
      ['leftSpan', [start + span, level], ([x]) => set('leftSpan', x - start, OPENING, clear - OPENING)],
      [
        'middleWall',
        [start + span + shape.middleWall, 2 * level],
        ([x]) => thickness('middleWall', x - start - span, clear / 2),
      ],
    );
  }
  return grips;
}

/** The arrows of a load. */
interface LoadOutline {
  readonly member: CulvertMember;
  readonly feet: readonly Point[];
  readonly tails: readonly Point[];
  readonly size: number;
}

/** The length of an arrow. */
function lengthOf(load: number, { height }: CulvertGeometry): number {
  return (Math.sign(load) * height * Math.sqrt(Math.abs(load) / USUAL_LOAD)) / 5;
}

function loadOf(length: number, { height }: CulvertGeometry): number {
  return clamp(
    roundTo(Math.sign(length) * USUAL_LOAD * ((5 * length) / height) ** 2, 0),
    -LARGEST_LOAD,
    LARGEST_LOAD,
  );
}

/** There is none for a temperature, or for a load that is switched off or on no member. */
export function loadOutline(load: MemberLoad, geometry: CulvertGeometry): LoadOutline | undefined {
  const member = geometry.members.find(({ id }) => id === load.member);
  if (!member || !load.enabled || load.kind === 'temperature') return undefined;
  const { axis, thickness, inside } = member;
  const arrowAt = (position: number, [x, y]: Point, size: number): [Point, Point] => {
    const along = Math.min(position, axis.length);
    const [cos, sin] = axis.tangent(along);
    const length = lengthOf(size, geometry) / (Math.hypot(x, y) || 1);
    // The arrow stands on the face that it pushes.
    const foot = beside(axis, along, ((Math.sign(length * (y * cos - x * sin)) || -inside) * thickness) / 2);
    return [foot, [foot[0] - length * x, foot[1] - length * y]];
  };
  if (load.kind === 'force') {
    const size = Math.hypot(load.horizontal, load.downward);
    const [foot, tail] = arrowAt(load.position ?? axis.length / 2, [load.horizontal, -load.downward], size);
    return { member, feet: [foot], tails: [tail], size };
  }
  const { from = 0, to = axis.length, pressure, pressureEnd = pressure } = load;
  const arrows = evenlySpaced(0, 1, 9).map((share) => {
    const position = from + share * (to - from);
    const traction = unitTraction(load.direction, axis.tangent(Math.min(position, axis.length)), inside);
    return arrowAt(position, traction, pressure + share * (pressureEnd - pressure));
  });
  return {
    member,
    feet: arrows.map(([foot]) => foot),
    tails: arrows.map(([, tail]) => tail),
    size: pressure,
  };
}

/** The feet of a load move it along its member, and the tail of its middle arrow sets its size. */
export function fittingGrips(
  { loads = {}, supports = {}, contents, vehicle }: CulvertDefinition,
  geometry: CulvertGeometry,
): Grip[] {
  const along =
    ({ axis }: CulvertMember, path: string[], least = 0, most = axis.length) =>
    (to: Point): FieldChange[] => [
      { path, value: Math.max(0, Math.floor(clamp(positionNear(axis, to), least, most) * 1e3 + 1e-6) / 1e3) },
    ];
  const grips = Object.entries(loads).flatMap(([id, load]): Grip[] => {
    const drawn = loadOutline(load, geometry);
    if (!drawn || load.kind === 'temperature') return [];
    const { member, feet, tails } = drawn;
    const [foot, tail] = [feet[feet.length >> 1]!, tails[tails.length >> 1]!];
    const set = (field: string, value: number): FieldChange => ({ path: ['loads', id, field], value });
    if (load.kind === 'force') {
      const aim = ([x, y]: Point): FieldChange[] => {
        const reach = Math.hypot(foot[0] - x, foot[1] - y);
        const size = loadOf(reach, geometry) / (reach || 1);
        return [
          set('horizontal', roundTo(size * (foot[0] - x), 0)),
          set('downward', roundTo(size * (y - foot[1]), 0)),
        ];
      };
      return [
        [`position.${id}`, foot, along(member, ['loads', id, 'position'])],
        ...(drawn.size > 0 ? [[`force.${id}`, tail, aim] as const] : []),
      ];
    }
    const { from = 0, to = member.axis.length, pressure, pressureEnd } = load;
    const [x, y] = unitTraction(
      load.direction,
      member.axis.tangent(Math.min((from + to) / 2, member.axis.length)),
      member.inside,
    );
    const resize = (point: Point): FieldChange[] => {
      const middle = loadOf(
        ((foot[0] - point[0]) * x + (foot[1] - point[1]) * y) / (Math.hypot(x, y) || 1),
        geometry,
      );
      const spread = ((pressureEnd ?? pressure) - pressure) / 2;
      return [
        set('pressure', middle - spread),
        ...(pressureEnd === undefined ? [] : [set('pressureEnd', middle + spread)]),
      ];
    };
    return [
      [`from.${id}`, feet[0]!, along(member, ['loads', id, 'from'], 0, to - 0.01)],
      [`to.${id}`, feet.at(-1)!, along(member, ['loads', id, 'to'], from + 0.01)],
      [`pressure.${id}`, tail, resize],
    ];
  });
  for (const [id, { enabled, member: on, position }] of Object.entries(supports)) {
    const member = geometry.members.find((each) => each.id === on);
    if (enabled && member)
      grips.push([
        `support.${id}`,
        member.axis.at(Math.min(position, member.axis.length)),
        along(member, ['supports', id, 'position']),
      ]);
  }
  if (contents)
    grips.push([
      'contents',
      [geometry.width / 5, geometry.floor + contents.depth],
      ([, y]) => [sized(['contents', 'depth'], y - geometry.floor)],
    ]);
  if (vehicle?.offset !== undefined)
    grips.push([
      'vehicle',
      [vehicle.offset, 1.3 * geometry.height],
      ([x]) => [{ path: ['vehicle', 'offset'], value: roundTo(clamp(x, -200, 200), 3) }],
    ]);
  return grips;
}
