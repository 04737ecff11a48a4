import { between, distance, type Point } from '@berm/drawing';
import { type Diagram, type StripLoad, thrustOf } from '@berm/ground';
import { FrameLoading } from '@berm/structures';
import type { Facet } from '../geometry/skin.ts';
import type { CulvertFrame } from '../solve/culvert-frame.ts';
import { forceBetween } from './roof-loads.ts';

const GAUSS_POINTS = [0.5 - Math.sqrt(3) / 6, 0.5 + Math.sqrt(3) / 6];
/** Friction acts only on a face that is this nearly upright. */
const UPRIGHT = 0.99;

/** A facet that soil or water lies on, and one that it lies under. */
export const looksUp = ({ normal }: Facet): boolean => normal[1] > 1e-9;
export const looksDown = ({ normal }: Facet): boolean => normal[1] < -1e-9;

/** The mean of a stress along a facet, and its first moment about the start as a share of the length. */
export function meanOn(
  { from, to }: Facet,
  stressAt: (point: Point) => number,
): [mean: number, moment: number] {
  const [near, far] = GAUSS_POINTS.map((share) => stressAt(between(from, to, share)) / 2) as [number, number];
  return [near + far, near * GAUSS_POINTS[0]! + far * GAUSS_POINTS[1]!];
}

/** Carries what acts on the surface of a culvert to its centre lines. Each facet keeps its force and its moment. */
export class SkinLoading extends FrameLoading {
  /** The force in x and y on the corners, when only the centre lines are loaded. */
  readonly omitted: [number, number] = [0, 0];
  readonly #frame: CulvertFrame;
  readonly #isOnOutline: boolean;

  constructor(frame: CulvertFrame, isOnOutline: boolean) {
    super(frame.mesh.nodes, frame.elements);
    this.#frame = frame;
    this.#isOnOutline = isOnOutline;
  }

  /** The part along x, or along y, of a pressure. */
  press(facets: readonly Facet[], axis: 0 | 1, pressureAt: (point: Point) => number): void {
    for (const facet of facets) {
      const projected = axis === 0 ? facet.to[1] - facet.from[1] : facet.from[0] - facet.to[0];
      if (Math.abs(projected) < 1e-12) continue;
      const [mean, moment] = meanOn(facet, pressureAt);
      this.#push(facet, axis, projected * mean, projected * moment);
    }
  }

  /** A stress towards +x on the plan length. */
  drag(facets: readonly Facet[], stressAt: (point: Point) => number): void {
    for (const facet of facets) {
      const [mean, moment] = meanOn(facet, stressAt);
      const projected = facet.to[0] - facet.from[0];
      this.#push(facet, 0, projected * mean, projected * moment);
    }
  }

  /** A shear stress of 1 along each facet. */
  rub(facets: readonly Facet[]): void {
    for (const facet of facets)
      for (const axis of [0, 1] as const) {
        const force = facet.to[axis] - facet.from[axis];
        this.#push(facet, axis, force, force / 2);
      }
  }

  /** Earth pressure from one side, with the friction that goes with it. */
  thrust(facets: readonly Facet[], diagram: Diagram): void {
    for (const facet of facets) {
      const [start, end] = [facet.from[1], facet.to[1]];
      if (Math.abs(end - start) < 1e-9) continue;
      const thrust = thrustOf(diagram, Math.max(start, end), Math.min(start, end));
      const way = Math.sign(end - start);
      const apply = (axis: 0 | 1, sign: number, force: number, moment: number): void =>
        this.#push(facet, axis, sign * force, (sign * (moment - force * start)) / (end - start));
      apply(0, way, thrust.horizontal, thrust.horizontalMoment);
      if (Math.abs(facet.normal[0]) > UPRIGHT)
        apply(1, way * Math.sign(facet.normal[0]), thrust.vertical, thrust.verticalMoment);
    }
  }

  /** One part of some strips, times a factor, along x or y. */
  strips(
    facets: readonly Facet[],
    strips: readonly StripLoad[],
    part: 'vertical' | 'outward',
    axis: 0 | 1,
    factor: number,
  ): void {
    for (const facet of facets) {
      const [start, end] = [facet.from[0], facet.to[0]];
      const width = Math.abs(end - start);
      if (width < 1e-9) continue;
      const { force, moment } = forceBetween(strips, part, Math.min(start, end), Math.max(start, end));
      const scale = factor * Math.sign(end - start);
      this.#push(facet, axis, scale * force, scale * (end > start ? moment / width : force - moment / width));
    }
  }

  /** `moment` is the force times the share of the way along the facet at which it acts. */
  #push({ from, to, node, element }: Facet, axis: 0 | 1, force: number, moment: number): void {
    if (force === 0 && moment === 0) return;
    const { nodes } = this.#frame.mesh;
    const vector = (size: number): Point => (axis === 0 ? [size, 0] : [0, size]);
    const turning = (a: Point, b: Point, size: number): number =>
      size * (axis === 0 ? a[1] - b[1] : b[0] - a[0]);
    const couple = turning(nodes[node]!, from, force);
    if (element === undefined) {
      if (this.#isOnOutline) this.atNode(node, ...vector(force), couple + turning(from, to, moment));
      else this.omitted[axis] += force;
      return;
    }
    const member = this.#frame.elements[element]!;
    const length = distance(from, to);
    const [near, far] = [
      vector((4 * force - 6 * moment) / length),
      vector((6 * moment - 2 * force) / length),
    ];
    if (member.from === node) this.along(element, near, far);
    else this.along(element, far, near);
    if (this.#isOnOutline) for (const end of [member.from, member.to]) this.atNode(end, 0, 0, couple / 2);
  }
}
