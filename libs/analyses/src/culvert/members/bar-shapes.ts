import { distance, type Point } from '@berm/drawing';
import { clamp, evenlySpaced } from '@berm/numerics';
import { anchorageOf, type BarRun, type Face, lapLength } from '@berm/structures';
import { type Axis, beside, meeting } from '../geometry/axis.ts';
import type { Joint } from '../geometry/culvert-mesh.ts';
import type { CulvertFrame } from '../solve/culvert-frame.ts';
import type { DesignedMember } from './design-concrete.ts';

/** The sine of the turn under which a bar just runs on into the next member. */
const SMOOTH = 0.17;
/** In radians. */
const CHORD = 0.1;

/** The centre line of a bar. At a rigid corner it crosses to the far face and laps there, so that none bends round a hollow. */
export function barShape(frame: CulvertFrame, designed: DesignedMember, face: Face, run: BarRun): Point[] {
  const { meshed, member, rules } = designed;
  const { axis, thickness, inside } = meshed;
  const inset = rules.cover + run.diameter / 2;
  const offset = (face === 'positive' ? inside : -inside) * (thickness / 2 - inset);
  const anchorage = anchorageOf(run, face, member, rules);

  const beyond = (position: number, way: 1 | -1): Point[] => {
    const start = beside(axis, position, offset);
    const [cos, sin] = axis.tangent(position);
    const onward: Point = [way * cos, way * sin];
    const joints = meshed.joints.filter((joint) => Math.abs(joint.position - position) < 1e-6);
    const joint = joints.toSorted((a, b) => b.other.axis.length - a.other.axis.length)[0];
    const node = meshed.nodes.at(way === 1 ? -1 : 0);
    const isPinned = frame.elements.some(
      ({ from, to, hinge }) => hinge && (hinge === 'start' ? from : to) === node,
    );
    if (joint && !isPinned)
      return roundJoint(
        start,
        onward,
        joint,
        face === 'positive' ? 1 : -1,
        inset,
        lapLength(run.diameter, anchorage),
      );

    // A slab reaches over the wall at a hinge, and a wall stops short of the slab.
    const reach = (meshed.part === 'walls' ? -1 : 1) * (joint?.reach ?? 0) - inset;
    const at = (side: number, along: number): Point => {
      const [x, y] = beside(axis, position, side);
      return [x + along * onward[0], y + along * onward[1]];
    };
    const back = Math.min(anchorage, member.runOn[way === 1 ? 1 : 0]) - reach - 2 * Math.abs(offset);
    const isHook = member.runOn[way === 1 ? 1 : 0] < thickness;
    return [
      at(offset, reach),
      at(-offset, reach),
      ...(back > 0 && !isHook ? [at(-offset, reach - Math.min(back, axis.length))] : []),
    ];
  };
  const body = lineAlong(axis, run.from, run.to, offset);
  const [before, after] = [
    run.from <= 0 ? beyond(0, -1) : [],
    run.to >= axis.length ? beyond(axis.length, 1) : [],
  ];
  const points = [
    ...before.reverse(),
    ...body.slice(before.length > 0 ? 1 : 0, after.length > 0 ? -1 : undefined),
    ...after,
  ];
  return points.filter((point, index) => index === 0 || distance(point, points[index - 1]!) > 1e-6);
}

/** `side` is 1 for a bar on the inner face. */
function roundJoint(
  start: Point,
  onward: Point,
  { other, otherPosition }: Joint,
  side: number,
  inset: number,
  lap: number,
): Point[] {
  const { axis, thickness, inside } = other;
  const tangent = axis.tangent(otherPosition);
  const way = otherPosition <= axis.length / 2 ? 1 : -1;
  const across = onward[0] * tangent[1] - onward[1] * tangent[0];
  const isSmooth = Math.abs(across) < SMOOTH;
  const offset = (isSmooth ? side * inside : Math.sign(across)) * (thickness / 2 - inset);
  const end = clamp(otherPosition + way * lap, 0, axis.length);
  if (isSmooth) return [start, ...lineAlong(axis, otherPosition, end, offset).slice(1)];
  const corner = meeting(start, onward, beside(axis, otherPosition, offset), tangent);
  const line = lineAlong(axis, otherPosition, end, offset);
  const isPast = ([x, y]: Point): boolean =>
    way * ((x - corner[0]) * tangent[0] + (y - corner[1]) * tangent[1]) > 0;
  return [corner, ...line.slice(1).filter(isPast)];
}

function lineAlong(axis: Axis, from: number, to: number, offset: number): Point[] {
  const count = 1 + Math.max(1, Math.ceil((axis.sweep * Math.abs(to - from)) / axis.length / CHORD));
  return evenlySpaced(from, to, count).map((position) => beside(axis, position, offset));
}
