import { error } from '@berm/analysis';
import {
  bowlesModulus,
  chiarugiMaiaModulus,
  effectiveWeight,
  jamiolkowskiModulus,
  menardModulus,
  schmittModulus,
  type Stratum,
} from '@berm/ground';
import type { Side } from '../ground/embedded-site.ts';
import { Refusal } from '../../refusal.ts';
import { choicesFor } from '../ground/side-layers.ts';
import type { EmbeddedDefinition, SpringMethod } from '../schema/embedded-schema.ts';
import type { SpringRule } from '../schema/ground-schema.ts';
import { type Segment, segmentAt } from '../wall-elements.ts';
import type { Mesh } from './mesh.ts';

/** The automatic modulus reaches the passive pressure at this movement, in metres. */
const AUTOMATIC_MOVEMENT = 0.015;

export interface SpringSetting {
  readonly options: EmbeddedDefinition;
  readonly method: SpringMethod;
  readonly mesh: Mesh;
  readonly segments: readonly Segment[];
  /** The depth of the ground in front. */
  readonly floor: number;
  /** For the automatic rule: the unfactored pressure that the spring on each half can gain. */
  readonly range: () => Float64Array;
}

/** The modulus on each half of one face. It comes from characteristic strengths, since springs are not factored. */
export function springModuli(side: Side, setting: SpringSetting): Float64Array {
  const { options, method, mesh } = setting;
  const moduli = new Float64Array(mesh.halves.length);
  let half = 0;
  for (const stratum of side.column.strata) {
    if (-stratum.top >= mesh.edges.at(-1)!) break;
    const modulusAt = ruleFor(
      choicesFor(options, stratum.material, side.name).springs ?? method.springs,
      stratum,
      side,
      setting,
    );
    for (; half < moduli.length && mesh.middleOf(half) < -stratum.bottom; half++)
      if (mesh.edges[half + 1]! > -stratum.top + 1e-9) moduli[half] = modulusAt(mesh.middleOf(half), half);
  }
  return moduli;
}

function ruleFor(
  rule: SpringRule,
  stratum: Stratum,
  side: Side,
  { mesh, segments, floor, range }: SpringSetting,
): (depth: number, half: number) => number {
  const embedment = Math.max(0.1, mesh.edges.at(-1)! - floor);
  const below = (depth: number): number => Math.max(0, depth - floor);
  const modulus = (key: 'oedometerModulus' | 'youngsModulus'): number => {
    const value = stratum.stiffness?.[key];
    if (value !== undefined) return value;
    const text = `The springs need ${key === 'youngsModulus' ? 'a Young’s' : 'an oedometer'} modulus for "${stratum.material}". Give it one under its stiffness, or choose another rule.`;
    throw new Refusal(error('modulus-needed', text, { related: [['materials', stratum.material]] }));
  };
  switch (rule.kind) {
    case 'automatic': {
      const gains = range();
      return (_, half) => Math.max(0, gains[half]!) / AUTOMATIC_MOVEMENT;
    }
    case 'given':
      return (depth) => rule.modulus + (rule.growth && rule.growth * depth ** rule.exponent);
    case 'bowles': {
      const { atFloor, growth } = bowlesModulus(
        stratum.friction,
        stratum.cohesion,
        effectiveWeight(side.column, stratum),
      );
      return (depth) => atFloor + growth * below(depth) ** rule.exponent;
    }
    case 'menard':
      return () => menardModulus(rule.modulus, rule.alpha, embedment);
    case 'schmitt':
      return (depth) => schmittModulus(modulus('oedometerModulus'), segmentAt(segments, depth).bending);
    case 'chiarugi-maia':
      return (depth) => {
        const { width, bending } = segmentAt(segments, depth);
        return chiarugiMaiaModulus(
          modulus('oedometerModulus'),
          stratum.stiffness!.poissonRatio,
          width,
          bending,
        );
      };
    case 'jamiolkowski':
      return (depth) => jamiolkowskiModulus(modulus('youngsModulus'), embedment, below(depth));
  }
}
