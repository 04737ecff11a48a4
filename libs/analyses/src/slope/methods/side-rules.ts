import type { CompiledSection } from '@berm/ground';
import { linearCurve } from '@berm/numerics';
import type { Slices } from '../engine/slices.ts';
import type { SlopeDefinition } from '../schema/slope-schema.ts';
import type { SliceSide } from './slice-sides.ts';
import type { Sweep } from './sweep.ts';

/** A method's assumption about the side forces: it fills f and o in X = λ·(f·E + o). */
export type SideRule = (slices: Slices, sweep: Sweep) => void;

/** The share of the span over which the trapezoid rises, and falls. */
const TRAPEZOID_RAMP = 0.25;

export function functionRule({ function: name, curve }: SlopeDefinition['interslice']): SideRule {
  const shapes: Record<typeof name, (position: number) => number> = {
    'half-sine': (position) => Math.sin(Math.PI * position),
    constant: () => 1,
    trapezoid: (position) => Math.min(1, position / TRAPEZOID_RAMP, (1 - position) / TRAPEZOID_RAMP),
    custom: linearCurve(curve ?? []),
  };
  const shapeAt = shapes[name];
  return ({ count, x, span }, { shape }) => {
    for (let side = 0; side <= count; side++) shape[side] = shapeAt((x[side]! - x[0]!) / span);
  };
}

export function constantRule(ratioOf: (slices: Slices) => number): SideRule {
  return (slices, { shape }) => void shape.fill(ratioOf(slices), 0, slices.count + 1);
}

/** Side forces inclined at a blend of the slopes of the ground and of the base. */
export function groundRule(section: CompiledSection, groundShare: number): SideRule {
  const { cells, firstCell } = section;
  return (slices, { shape }) => {
    const groundSlope = (slice: number): number =>
      cells.top.slope[firstCell[cells.strip[slices.cell[slice]!]!]!]!;
    for (let side = 0; side <= slices.count; side++) {
      const ground = (groundSlope(Math.max(side - 1, 0)) + groundSlope(Math.min(side, slices.count - 1))) / 2;
      shape[side] = groundShare * ground + (1 - groundShare) * slices.slopeAtSide(side);
    }
  };
}

/** The thrust leaves each slice parallel to its base (Liang and Zeng 2002). */
export function upslopeBaseRule({ count, slope }: Slices, { shape }: Sweep): void {
  for (let side = 0; side <= count; side++) shape[side] = slope[Math.min(side, count - 1)]!;
}

/** Makes the shear a share of the effective normal force, E less the water's thrust. */
export function effectiveRule(rule: SideRule, soil: SliceSide): SideRule {
  return (slices, sweep) => {
    rule(slices, sweep);
    for (let side = 1; side < slices.count; side++) {
      soil.read(slices, side);
      sweep.offset[side] = -sweep.shape[side]! * soil.waterForce;
    }
    sweep.offset[slices.count] = 0;
  };
}

/** X = λ·(c·h + (E − Pw)·tan φ): the same share of its strength is mobilised on every side (Sarma 1979). */
export function sideStrengthRule(soil: SliceSide): SideRule {
  return (slices, { shape, offset }) => {
    for (let side = 1; side < slices.count; side++) {
      soil.read(slices, side);
      shape[side] = soil.friction;
      offset[side] = soil.cohesion * soil.height - soil.waterForce * soil.friction;
    }
    shape[slices.count] = offset[slices.count] = 0;
  };
}
