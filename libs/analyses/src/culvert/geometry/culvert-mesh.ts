import { distance, type Point } from '@berm/drawing';
import { DEGREE } from '@berm/numerics';
import { positionNear } from './axis.ts';
import type { CulvertGeometry, CulvertMember } from './culvert-geometry.ts';

/** Nodes nearer than this would spoil the conditioning, so the later gives way. */
const LEAST_ELEMENT = 0.004;
const CHORD_ANGLE = 3.75 * DEGREE;

export interface Element {
  readonly from: number;
  readonly to: number;
  /** An offset belongs to none. */
  readonly member: CulvertMember | undefined;
}

/** A member as a row of elements. */
export interface MeshedMember extends CulvertMember {
  readonly firstElement: number;
  /** Its nodes, and how far along it each lies. */
  readonly nodes: readonly number[];
  readonly positions: readonly number[];
  readonly joints: readonly Joint[];
}

/** Where another member meets one. */
export interface Joint {
  readonly position: number;
  readonly other: CulvertMember;
  readonly otherPosition: number;
  /** From the joint to the face of the other member. It is 0 where one runs on smoothly into the other. */
  readonly reach: number;
}

export interface Mesh {
  readonly nodes: readonly Point[];
  readonly elements: readonly Element[];
  readonly members: readonly MeshedMember[];
}

/** How finely a member is divided, and where else it must have nodes. */
export type Division = (
  member: CulvertMember,
  joints: readonly Joint[],
) => { longest: number; marks: readonly number[] };

const COARSE: Division = () => ({ longest: Infinity, marks: [] });

export function culvertMesh(geometry: CulvertGeometry, divide: Division = COARSE): Mesh {
  const nodes: Point[] = [];
  const shared: number[] = [];
  const jointNode = (point: Point): number => {
    const known = shared.find((node) => distance(nodes[node]!, point) < 1e-5);
    if (known === undefined) shared.push(nodes.push(point) - 1);
    return known ?? nodes.length - 1;
  };
  const elements: Element[] = [];
  const members = geometry.members.map((member): MeshedMember => {
    const { axis } = member;
    const joints = jointsOf(member, geometry);
    const { longest, marks } = divide(member, joints);
    const ends = [0, axis.length, ...joints.map(({ position }) => position)];
    const chord = axis.sweep > 0 ? axis.length / Math.max(2, axis.sweep / CHORD_ANGLE) : Infinity;
    const positions = subdivide([...ends, ...marks], axis.length, Math.min(longest, chord));
    const own = positions.map((position) =>
      ends.includes(position) ? jointNode(axis.at(position)) : nodes.push(axis.at(position)) - 1,
    );
    const firstElement = elements.length;
    own.slice(1).forEach((to, index) => elements.push({ from: own[index]!, to, member }));
    return { ...member, firstElement, nodes: own, positions, joints };
  });
  for (const [from, to] of geometry.offsets)
    elements.push({ from: jointNode(from), to: jointNode(to), member: undefined });

  const places = narrowOrder(nodes.length, elements);
  const ordered = [...nodes];
  nodes.forEach((point, node) => (ordered[places[node]!] = point));
  return {
    nodes: ordered,
    elements: elements.map(({ from, to, member }) => ({ from: places[from]!, to: places[to]!, member })),
    members: members.map((member) => ({ ...member, nodes: member.nodes.map((node) => places[node]!) })),
  };
}

/** The place, among a member's nodes, of that which is nearest a position. */
export function placeNear({ positions }: MeshedMember, position: number): number {
  return positions.reduce(
    (best, each, index) => (Math.abs(each - position) < Math.abs(positions[best]! - position) ? index : best),
    0,
  );
}

function jointsOf(member: CulvertMember, { members, offsets }: CulvertGeometry): Joint[] {
  const gap = offsets[0] ? distance(...offsets[0]) : 0;
  return members.flatMap((other): Joint[] => {
    if (other === member) return [];
    const tolerance = 1e-5 + (member.id === 'roof' || other.id === 'roof' ? gap : 0);
    const pairs = [
      ...[0, member.axis.length].map((end) => [end, positionNear(other.axis, member.axis.at(end))] as const),
      ...[0, other.axis.length].map((end) => [positionNear(member.axis, other.axis.at(end)), end] as const),
    ];
    const met = pairs.filter(
      ([own, theirs]) => distance(member.axis.at(own), other.axis.at(theirs)) < tolerance,
    );
    return met
      .filter(
        ([own], index) => met.findIndex(([earlier]) => Math.abs(earlier - own) < 2 * tolerance) === index,
      )
      .map(([position, otherPosition]) => {
        const [a, b] = [member.axis.tangent(position), other.axis.tangent(otherPosition)];
        const sine = Math.abs(a[0] * b[1] - a[1] * b[0]);
        // Only a member that stands well across another supports it.
        return { position, other, otherPosition, reach: sine > 0.85 ? (sine * other.thickness) / 2 : 0 };
      });
  });
}

function subdivide(marks: readonly number[], length: number, longest: number): number[] {
  const kept: number[] = [];
  for (const mark of marks)
    if (mark >= 0 && mark <= length && kept.every((other) => Math.abs(other - mark) >= LEAST_ELEMENT))
      kept.push(mark);
  kept.sort((a, b) => a - b);
  return kept.flatMap((from, index) => {
    const gap = (kept[index + 1] ?? from) - from;
    const count = Math.max(1, Math.ceil(gap / longest - 1e-6));
    return Array.from({ length: count }, (_, step) => from + (gap * step) / count);
  });
}

/** New numbers for the nodes, breadth first, which keep the stiffness matrix narrow round a closed loop. */
function narrowOrder(count: number, elements: readonly Element[]): number[] {
  const neighbours = Array.from({ length: count }, (): number[] => []);
  for (const { from, to } of elements) {
    neighbours[from]!.push(to);
    neighbours[to]!.push(from);
  }
  const reached = new Set([0]);
  for (const node of reached) for (const next of neighbours[node]!) reached.add(next);
  const places = new Array<number>(count);
  [...reached].reverse().forEach((node, place) => (places[node] = place));
  return places;
}
