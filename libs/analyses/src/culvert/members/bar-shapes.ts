import { distance, type Point } from '@berm/drawing';
import { clamp, evenlySpaced } from '@berm/numerics';
import { anchorageOf, type BarRun, type Face, lapLength } from '@berm/structures';
import { type Axis, beside, meeting, positionNear } from '../geometry/axis.ts';
import type { Joint, MeshedMember } from '../geometry/culvert-mesh.ts';
import type { CulvertFrame } from '../solve/culvert-frame.ts';
import type { DesignedMember } from './design-concrete.ts';

/** The sine of the turn under which a bar just runs on into the next member. */
const SMOOTH = 0.2;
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
    const joint = jointAt(meshed, position);
    const node = meshed.nodes.at(way === 1 ? -1 : 0);
    const isPinned = frame.elements.some(
      ({ from, to, hinge }) => hinge && (hinge === 'start' ? from : to) === node,
    );
    const [side, lap] = [face === 'positive' ? 1 : -1, lapLength(run.diameter, anchorage)];
    if (joint && !isPinned) return roundJoint(frame, joint, { start, onward, side, inset, lap });

    // A slab reaches over the wall at a hinge, and a wall stops short of the slab.
    const reach = (meshed.part === 'walls' ? -1 : 1) * (joint?.reach ?? 0) - inset;
    const at = (across: number, along: number): Point => {
      const [x, y] = beside(axis, position, across);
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

/** Into the longest of the other members that meet at a place. */
function jointAt({ joints }: MeshedMember, position: number): Joint | undefined {
  return joints
    .filter((joint) => Math.abs(joint.position - position) < 1e-6)
    .sort((a, b) => b.other.axis.length - a.other.axis.length)[0];
}

/** The end of a bar as it enters a joint. `side` is 1 on the inner face, and `lap` is how far it must yet go. */
interface BarEnd {
  readonly start: Point;
  readonly onward: Point;
  readonly side: number;
  readonly inset: number;
  readonly lap: number;
}

function roundJoint(frame: CulvertFrame, { other, otherPosition }: Joint, bar: BarEnd): Point[] {
  const { start, onward, side, inset, lap } = bar;
  const { axis, thickness, inside } = other;
  const tangent = axis.tangent(otherPosition);
  const way = otherPosition <= axis.length / 2 ? 1 : -1;
  const across = onward[0] * tangent[1] - onward[1] * tangent[0];
  const isSmooth = Math.abs(across) < SMOOTH;
  const right = isSmooth ? side * inside : Math.sign(across);
  const offset = right * (thickness / 2 - inset);
  // On a curve the place where the bar meets the far face is found by a few steps along it.
  let [corner, position] = [start, otherPosition];
  for (let step = 0; !isSmooth && step < (axis.sweep > 0 ? 4 : 1); step++) {
    corner = meeting(start, onward, beside(axis, position, offset), axis.tangent(position));
    position = positionNear(axis, corner);
  }
  const wanted = way * Math.max(way * otherPosition + lap, way * position + lap / 2);
  const last = clamp(wanted, 0, axis.length);
  const line = [corner, ...(last === position ? [] : lineAlong(axis, position, last, offset).slice(1))];
  const next = last === wanted ? undefined : jointAt(frame.member(other.id)!, last);
  if (!next || lap - Math.abs(last - otherPosition) < 0.01) return line;

  const [cos, sin] = axis.tangent(last);
  const rest = { start: line.at(-1)!, onward: [way * cos, way * sin], side: right * inside } as const;
  return [
    ...line.slice(0, Math.max(1, line.length - 1)),
    ...roundJoint(frame, next, { ...rest, inset, lap: lap - Math.max(0.01, Math.abs(last - otherPosition)) }),
  ];
}

function lineAlong(axis: Axis, from: number, to: number, offset: number): Point[] {
  const count = 1 + Math.max(1, Math.ceil((axis.sweep * Math.abs(to - from)) / axis.length / CHORD));
  return evenlySpaced(from, to, count).map((position) => beside(axis, position, offset));
}
