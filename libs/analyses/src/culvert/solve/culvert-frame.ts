import type { Point } from '@berm/drawing';
import { sortedEntries } from '@berm/fields';
import { DEGREE } from '@berm/numerics';
import {
  ALONG_X,
  ALONG_Y,
  type ConcreteStandard,
  type FrameMember,
  FrameOnSprings,
  FrameSpring,
  freeMotions,
  TURNING,
} from '@berm/structures';
import { positionNear } from '../geometry/axis.ts';
import type { CulvertGeometry, CulvertMember } from '../geometry/culvert-geometry.ts';
import {
  culvertMesh,
  type Division,
  type Mesh,
  type MeshedMember,
  placeNear,
} from '../geometry/culvert-mesh.ts';
import { type Skin, skinOf } from '../geometry/skin.ts';
import { type SectionProperties, sectionProperties } from '../members/section-properties.ts';
import type { CulvertDefinition } from '../schema/culvert-schema.ts';
import type { Restraint } from '../schema/loads-schema.ts';
import type { MemberId } from '../schema/shape-schema.ts';
import type { CulvertSite, Side } from '../site/culvert-site.ts';

/** Elements in a span, at the least; and on springs their greatest length, in metres and as a share of 1/λ. */
const DIVISION = { inSpan: 24, onSprings: 0.1, ofElasticLength: 0.2, most: 300 };
const FIXED = 1e11;
/** The grip of the base is softer than a fixed support, so that it can also slip. */
const GRIP = 1e8;
/** A face has side springs where it looks within 45° of the horizontal. */
const SIDEWAYS = Math.SQRT1_2 - 1e-6;
const DIRECTIONS = { x: ALONG_X, y: ALONG_Y, rotation: TURNING };

/** The soil that presses on one node of a member. Its direction is into the soil, and it cannot pull. */
export interface SoilSpring {
  readonly spring: FrameSpring;
  readonly member: MeshedMember;
  readonly place: number;
  /** The length that it stands for, and how much of that lies on the elements before and after its node. */
  readonly length: number;
  readonly before: number;
  readonly after: number;
  /** It is under a footing, or beside a wall. */
  readonly footing?: number;
  readonly side?: Side;
}

export interface SupportSpring {
  readonly id: string;
  readonly way: keyof typeof DIRECTIONS;
  readonly spring: FrameSpring;
}

/** The culvert as a frame on springs, a metre long. */
export class CulvertFrame {
  readonly mesh: Mesh;
  readonly skin: Skin;
  readonly elements: readonly FrameMember[];
  readonly solver: FrameOnSprings;
  readonly soil: readonly SoilSpring[];
  /** What keeps each footing from sliding, unless a support does. */
  readonly grips: readonly (FrameSpring | undefined)[];
  readonly supports: readonly SupportSpring[];
  /** These hold a frame that nothing else does. They must carry nothing. */
  readonly datum: readonly FrameSpring[];
  readonly isMechanism: boolean;
  readonly sectionOf: (member: CulvertMember) => SectionProperties;
  readonly #options: CulvertDefinition;
  readonly #geometry: CulvertGeometry;

  /** `narrowLoads` are the values of x at which the roof needs nodes. */
  constructor(
    options: CulvertDefinition,
    geometry: CulvertGeometry,
    site: CulvertSite,
    standard: ConcreteStandard,
    narrowLoads: readonly number[],
  ) {
    this.#options = options;
    this.#geometry = geometry;
    const sections = new Map(
      geometry.members.map((member) => [member.id, sectionProperties(options.material, member, standard)]),
    );
    this.sectionOf = ({ id }) => sections.get(id)!;
    this.mesh = culvertMesh(geometry, this.#division(narrowLoads));
    this.skin = skinOf(this.mesh, geometry);
    const hinges = hingesOf(this.mesh, options.hinges);
    this.elements = this.mesh.elements.map(({ from, to, member }, index) => {
      const { modulus, area, inertia } = this.sectionOf(member ?? geometry.members[0]!);
      return { from, to, axial: modulus * area, bending: modulus * inertia, hinge: hinges.get(index) };
    });
    this.solver = new FrameOnSprings(this.mesh.nodes, this.elements);
    this.soil = this.mesh.members.flatMap((member) => this.#soilOn(member, site));
    this.supports = this.#supportSprings();
    this.grips = this.#gripSprings();

    const springs = this.springs(true);
    const rigid = this.elements.map(({ from, to }) => ({ from, to }));
    const anchor = this.member('base') ?? this.mesh.members[0]!;
    const datum: FrameSpring[] = [];
    let free = freeMotions(this.mesh.nodes, rigid, springs);
    for (const direction of [ALONG_X, ALONG_Y, TURNING]) {
      const spring = new FrameSpring(
        anchor.nodes[placeNear(anchor, anchor.axis.length / 2)]!,
        direction,
        FIXED,
      );
      const left = free && freeMotions(this.mesh.nodes, rigid, [...springs, ...datum, spring]);
      if (left < free) datum.push(spring);
      free = left;
    }
    this.datum = datum;
    this.isMechanism = this.sways(true);
  }

  member(id: MemberId): MeshedMember | undefined {
    return this.mesh.members.find((member) => member.id === id);
  }

  /** All but those of the datum. Before it is backfilled there are none beside the walls. */
  springs(isBackfilled: boolean): FrameSpring[] {
    return [...this.soil.filter(({ side }) => isBackfilled || !side), ...this.supports]
      .map(({ spring }) => spring)
      .concat(this.grips.filter((grip) => grip !== undefined));
  }

  /** Whether its hinges let it move freely. */
  sways(isBackfilled: boolean): boolean {
    return freeMotions(this.mesh.nodes, this.elements, [...this.datum, ...this.springs(isBackfilled)]) > 0;
  }

  #division(narrowLoads: readonly number[]): Division {
    const { foundation, loads = {}, supports = {} } = this.#options;
    const below = Math.max(foundation.modulus, foundation.upperModulus ?? 0);
    return (member, joints) => {
      const { axis, id, part } = member;
      const { modulus, inertia } = this.sectionOf(member);
      const bed =
        part === 'base'
          ? below
          : id === 'middle' || (id === 'roof' && axis.sweep === 0)
            ? 0
            : foundation.sideModulus;
      const supported = [...new Set([0, axis.length, ...joints.map(({ position }) => position)])].sort(
        (a, b) => a - b,
      );
      const spans = supported.slice(1).map((to, index) => [supported[index]!, to] as const);
      const longest = Math.min(
        Math.max(...spans.map(([from, to]) => to - from)) / DIVISION.inSpan,
        bed > 0
          ? Math.min(DIVISION.onSprings, DIVISION.ofElasticLength / (bed / (4 * modulus * inertia)) ** 0.25)
          : Infinity,
      );
      const own = [...Object.values(supports), ...Object.values(loads)].flatMap((fitting) => {
        if (fitting.member !== id) return [];
        return 'position' in fitting
          ? (fitting.position ?? [])
          : 'direction' in fitting
            ? [fitting.from ?? 0, fitting.to ?? 0]
            : [];
      });
      const underLoads =
        part === 'roof' ? narrowLoads.map((x) => positionNear(axis, [x, this.#geometry.height])) : [];
      return {
        longest: Math.max(longest, axis.length / DIVISION.most, 0.01),
        marks: [
          ...own,
          axis.length / 2,
          ...joints.flatMap(({ position, reach }) => [position - reach, position + reach]),
          ...spans.map(([from, to]) => (from + to) / 2),
          ...underLoads,
        ],
      };
    };
  }

  #soilOn(member: MeshedMember, site: CulvertSite): SoilSpring[] {
    const { foundation, loadedOn } = this.#options;
    const { axis, positions, nodes, inside, joints } = member;
    const footing = this.#geometry.footings.findIndex(({ members }) => members.includes(member.id));
    const modulus = footing >= 0 ? foundation.modulus : foundation.sideModulus;
    if (modulus === 0 || member.id === 'middle') return [];
    return positions.flatMap((position, place): SoilSpring[] => {
      const [cos, sin] = axis.tangent(position);
      const normal: Point = [-sin * inside, cos * inside];
      const side = footing >= 0 ? undefined : site.sides[normal[0] < 0 ? 0 : 1];
      if (side && (Math.abs(normal[0]) < SIDEWAYS || axis.at(position)[1] >= side.level)) return [];
      const before = (position - (positions[place - 1] ?? position)) / 2;
      const after = ((positions[place + 1] ?? position) - position) / 2;
      // A flat base goes on under the outer half of the wall at its end.
      const isUnderWall =
        footing >= 0 &&
        loadedOn === 'outline' &&
        before * after === 0 &&
        this.#geometry.footings[footing]!.members.length === 1;
      const beyond = isUnderWall ? (joints.find((joint) => joint.position === position)?.reach ?? 0) : 0;
      const length = before + after + beyond;
      const spring = new FrameSpring(nodes[place]!, [...normal, 0], modulus * length);
      spring.least = 0;
      return [{ spring, member, place, length, before, after, ...(side ? { side } : { footing }) }];
    });
  }

  #supportSprings(): SupportSpring[] {
    return sortedEntries(this.#options.supports).flatMap(([id, support]) => {
      const member = this.member(support.member)!;
      const node = member.nodes[placeNear(member, support.position)]!;
      return (['x', 'y', 'rotation'] as const).flatMap((way) => {
        const restraint: Restraint = support[way];
        if (restraint.kind === 'free') return [];
        const spring = new FrameSpring(
          node,
          DIRECTIONS[way],
          restraint.kind === 'elastic' ? restraint.stiffness : FIXED,
        );
        if (restraint.kind === 'imposed')
          spring.start = -FIXED * restraint.movement * (way === 'rotation' ? DEGREE : 1);
        return { id, way, spring };
      });
    });
  }

  #gripSprings(): (FrameSpring | undefined)[] {
    const { footings } = this.#geometry;
    const held = new Set(this.supports.filter(({ way }) => way === 'x').map(({ spring }) => spring.node));
    return footings.map(({ members }) => {
      const member = this.member(members[0]!)!;
      const isHeld = member.nodes.some((node) => held.has(node));
      if (this.#options.foundation.modulus === 0 || isHeld) return undefined;
      const position = footings.length > 1 ? member.joints[0]!.position : member.axis.length / 2;
      return new FrameSpring(member.nodes[placeNear(member, position)]!, ALONG_X, GRIP);
    });
  }
}

/** The elements that have a hinge. Of the members that meet at a node, one always stays fixed to it. */
function hingesOf(
  { members, elements }: Mesh,
  hinges: CulvertDefinition['hinges'],
): Map<number, 'start' | 'end'> {
  const found = new Map<number, 'start' | 'end'>();
  const release = (member: MeshedMember | undefined, end: 'start' | 'end', place?: number): void => {
    if (!member) return;
    const element = member.firstElement + (end === 'start' ? 0 : (place ?? member.nodes.length - 1) - 1);
    const node = elements[element]![end === 'start' ? 'from' : 'to'];
    if (elements.some(({ from, to }, other) => other !== element && (from === node || to === node)))
      found.set(element, end);
  };
  const find = (id: MemberId): MeshedMember | undefined => members.find((member) => member.id === id);
  const roof = find('roof');
  if (roof && (hinges.roof || (hinges.feet && !find('left')))) {
    release(find('left-chamfer') ?? roof, 'start');
    release(find('right-chamfer') ?? roof, find('right-chamfer') ? 'start' : 'end');
    release(find('middle'), 'end');
  }
  if (hinges.feet) for (const id of ['left', 'middle', 'right'] as const) release(find(id), 'start');
  if (roof && hinges.crown) {
    const place = placeNear(roof, roof.axis.length / 2);
    release(roof, 'end', place);
    // Over a middle wall both halves must turn freely, or the wall would join one of them.
    if (find('middle')?.nodes.at(-1) === roof.nodes[place] && !hinges.roof)
      found.set(roof.firstElement + place, 'start');
  }
  return found;
}
