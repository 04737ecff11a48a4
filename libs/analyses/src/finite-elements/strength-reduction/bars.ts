import type { SlopeCombination } from '@berm/codes';
import { between, nearestOnLine, type Point } from '@berm/drawing';
import { sortedEntries } from '@berm/fields';
import { type Ground, SoilProbe, type CompiledSection, UNFACTORED } from '@berm/ground';
import { evenlySpaced, type Field2d } from '@berm/numerics';
import { type Capacity, SupportCapacity } from '../../slope/supports/support-capacity.ts';
import type { Locator } from '../mesh/locator.ts';
import { type Mesh, nodesOf } from '../mesh/mesh.ts';
import type { Elasticity } from './elasticity.ts';
import { carriesTension } from './prepare-reduction.ts';
import { shapeFunctions } from './six-node-triangle.ts';

/** A support has no stiffness of its own, so it reaches its capacity at the strain that this stress gives the soil. kPa. */
const YIELD_STRESS = 200;
const SAMPLES = 400;
/** A head that is this near the ground has a face to hold it. Metres. */
const AT_FACE = 0.5;

/** A short length of a support, tied to the soil at both ends. It is elastic, then plastic, and goes slack rather than push. */
export interface Bar {
  readonly support: string;
  /** Of its middle, from the head. */
  readonly distance: number;
  readonly middle: Point;
  readonly freedoms: Int32Array;
  /** Whether its support's head can be counted on to hold, as against pulling through the soil like its tip. */
  readonly isHeadHeld: boolean;
  /** Its extension for a unit movement of each freedom. */
  readonly extensions: Float64Array;
  /** In kN/m for each metre of extension. */
  readonly stiffness: number;
}

export interface BarSite {
  readonly ground: Ground;
  readonly compiled: CompiledSection;
  readonly mesh: Mesh;
  readonly locator: Locator;
  readonly sizeAt: Field2d;
  readonly elasticities: readonly Elasticity[];
}

/** The free length of an anchor is one bar, and a bonded length is cut into bars as long as the elements. */
export function placeBars(site: BarSite, combination: SlopeCombination): Bar[] {
  const { ground, compiled, mesh, locator, sizeAt, elasticities } = site;
  const probe = new SoilProbe(compiled, UNFACTORED);
  return sortedEntries(ground.section.supports).flatMap(([id, support]) => {
    if (!carriesTension(support)) return [];
    const element = new SupportCapacity(id, ground, probe, combination);
    const pointAt = (distance: number): Point => [
      element.headX + distance * element.alongX,
      element.headY + distance * element.alongY,
    ];
    const buried = evenlySpaced(0, element.length, SAMPLES + 1).filter((distance) =>
      locator.find(pointAt(distance)),
    );
    if (buried.length < 2) return [];
    const [first, last] = [buried[0]!, buried.at(-1)!];
    const isHeadHeld = support.kind === 'anchor' || first > 0 || isAtFace(mesh, pointAt(0));
    const greatest = Math.max(...buried.map((distance) => tensionAt(element, distance, isHeadHeld)));
    const bonded =
      support.kind === 'anchor'
        ? Math.min(last, Math.max(first, element.length - support.bondLength))
        : first;
    const count = Math.ceil((last - bonded) / sizeAt(...pointAt((bonded + last) / 2)));
    const ties = [...new Set([first, ...evenlySpaced(bonded, last, count + 1)])].flatMap((distance) => {
      const place = locator.find(pointAt(distance));
      return place ? { distance, ...place } : [];
    });

    return ties.slice(1).map((end, index): Bar => {
      const start = ties[index]!;
      const pulls = [start, end].flatMap(({ at }, side) =>
        shapeFunctions(at).flatMap((share) =>
          [element.alongX, element.alongY].map((along) => (2 * side - 1) * share * along),
        ),
      );
      const freedoms = [start, end].flatMap((tie) =>
        [...nodesOf(mesh, tie.element)].flatMap((node) => [2 * node, 2 * node + 1]),
      );
      return {
        support: id,
        isHeadHeld,
        distance: (start.distance + end.distance) / 2,
        middle: between(pointAt(start.distance), pointAt(end.distance)),
        freedoms: Int32Array.from(freedoms),
        extensions: Float64Array.from(pulls),
        stiffness:
          (greatest * elasticities[start.element]!.modulus) /
          (YIELD_STRESS * (end.distance - start.distance)),
      };
    });
  });
}

/** The least of rupture, pull-out and stripping at each bar, with a combination's factors. */
export function barCapacities(
  bars: readonly Bar[],
  ground: Ground,
  probe: SoilProbe,
  combination: SlopeCombination,
): number[] {
  const ids = new Set(bars.map(({ support }) => support));
  const elements = new Map([...ids].map((id) => [id, new SupportCapacity(id, ground, probe, combination)]));
  return bars.map(({ support, distance, isHeadHeld }) =>
    tensionAt(elements.get(support)!, distance, isHeadHeld),
  );
}

function isAtFace({ outline }: Mesh, head: Point): boolean {
  return outline.some(
    ({ part, from, to }) => part === 'ground' && nearestOnLine(head, [from, to], false, AT_FACE),
  );
}

/** A bar does not know which way the ground will slide, so a buried head is taken as the end that stays behind. */
function tensionAt(element: SupportCapacity, distance: number, isHeadHeld: boolean): number {
  const capacity: Capacity = { rupture: 0, pullOut: 0, stripping: 0, tension: 0, shear: 0, limit: 'rupture' };
  element.readAt(distance, isHeadHeld, capacity);
  return capacity.tension;
}
