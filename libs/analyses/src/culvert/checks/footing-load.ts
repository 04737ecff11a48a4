import type { Combination } from '@berm/codes';
import { designColumn, type Stratum } from '@berm/ground';
import { conditionsOf } from '../../retaining-wall/checks/sliding.ts';
import type { CulvertFrame } from '../solve/culvert-frame.ts';
import type { Footing } from '../geometry/culvert-geometry.ts';

/** What a footing puts on the ground, in effective terms. */
export interface FootingLoad {
  readonly normal: number;
  /** Towards +x. */
  readonly shear: number;
  /** From the middle of the footing, towards +x. */
  readonly eccentricity: number;
  readonly width: number;
  /** The share of it that is pressed. */
  readonly pressed: number;
}

export function footingLoad(
  frame: CulvertFrame,
  { left, right }: Footing,
  index: number,
  { pressures, grips }: { readonly pressures: Float64Array; readonly grips: readonly number[] },
): FootingLoad {
  let [normal, shear, moment, whole, pressed] = [0, grips[index]!, 0, 0, 0];
  frame.soil.forEach(({ spring: { node, direction }, length, footing }, place) => {
    if (footing !== index) return;
    const force = pressures[place]! * length;
    normal -= force * direction[1];
    shear += force * direction[0];
    moment -= force * direction[1] * (frame.mesh.nodes[node]![0] - (left + right) / 2);
    whole += length;
    if (force > 0) pressed += length;
  });
  return {
    normal,
    shear,
    eccentricity: normal > 0 ? moment / normal : 0,
    width: right - left,
    pressed: pressed / whole,
  };
}

/** A soil with its design strength: drained, undrained or both. */
export function designConditions(stratum: Stratum, { materials }: Combination): readonly Stratum[] {
  return designColumn({ strata: conditionsOf(stratum), waterLevel: 0, waterUnitWeight: 0 }, materials).strata;
}
