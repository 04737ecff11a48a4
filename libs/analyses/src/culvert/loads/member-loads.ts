import type { Point } from '@berm/drawing';
import type { FrameLoading } from '@berm/structures';
import { placeNear } from '../geometry/culvert-mesh.ts';
import type { MemberLoad } from '../schema/loads-schema.ts';
import type { CulvertFrame } from '../solve/culvert-frame.ts';

export type PressureLoad = Extract<MemberLoad, { kind: 'pressure' }>;

/** What a pressure of 1 puts on each metre of a member that runs along a tangent. */
export function unitTraction(direction: PressureLoad['direction'], [cos, sin]: Point, inside: number): Point {
  const tractions: Record<PressureLoad['direction'], Point> = {
    down: [0, -Math.abs(cos)],
    right: [Math.abs(sin), 0],
    outward: [-sin * inside, cos * inside],
    along: [cos, sin],
  };
  return tractions[direction];
}

/** `turn` changes each force, as when its weight is shaken. `expansion` is the strain for each degree. */
export function applyMemberLoad(
  loading: FrameLoading,
  frame: CulvertFrame,
  load: MemberLoad,
  expansion: number,
  turn?: (force: Point) => Point,
): void {
  const turned = turn ?? ((force: Point): Point => force);
  if (load.kind === 'temperature') {
    const strain = expansion * load.stiffnessShare;
    frame.mesh.elements.forEach(({ member }, element) => {
      if (!member || (load.member !== 'all' && member.id !== load.member)) return;
      // Both faces of a middle wall are inside.
      const outer = member.id === 'middle' && load.member === 'all' ? load.inner : load.outer;
      loading.strain(
        element,
        (strain * (outer + load.inner)) / 2,
        (member.inside * strain * (load.inner - outer)) / member.thickness,
      );
    });
    return;
  }
  const member = frame.member(load.member)!;
  const { positions, nodes, axis } = member;
  if (load.kind === 'force') {
    const node = nodes[placeNear(member, load.position ?? axis.length / 2)]!;
    loading.atNode(node, ...turned([load.horizontal, -load.downward]), turn ? 0 : load.moment);
    return;
  }
  const { from = 0, to = axis.length, pressure, pressureEnd = pressure } = load;
  const pressureAt = (position: number): number =>
    pressure + ((pressureEnd - pressure) * (position - from)) / (to - from);
  for (let place = 1; place < positions.length; place++) {
    const [start, end] = [positions[place - 1]!, positions[place]!];
    const [first, last] = [Math.max(start, from), Math.min(end, to)];
    if (last <= first) continue;
    const [a, b] = [pressureAt(first), pressureAt(last)];
    // The linear load on the whole element that has the force and the moment of the part that is on it.
    const [share, gap] = [(last - first) / (end - start), (first - start) / (end - start)];
    const mean = (share * (a + b)) / 2;
    const moment = mean * gap + (share * share * (a + 2 * b)) / 6;
    const [x, y] = turned(unitTraction(load.direction, axis.tangent((start + end) / 2), member.inside));
    const [near, far] = [4 * mean - 6 * moment, 6 * moment - 2 * mean];
    loading.along(member.firstElement + place - 1, [near * x, near * y], [far * x, far * y]);
  }
}
