import { requirePositive } from '../require-number.ts';
import type { GroundType } from '../schema/site-schema.ts';

export interface VelocityLayer {
  readonly thickness: number;
  /** Shear-wave velocity, m/s. */
  readonly velocity: number;
}

export interface GroundClass {
  /** Vs30; under NTC 2018, the mean down to bedrock where that is shallower. */
  readonly velocity: number;
  /** S1 stands for any ground under 100 m/s. Liquefiable ground (S2) cannot be told from velocities. */
  readonly ground: GroundType;
}

const DEPTH = 30;
const ROCK = 800;
const STIFF = 360;
/** Lets thicknesses that sum to a bound, and velocities that average to one, count as on it. */
const ROUNDING = 1e-9;

/** The ground type from layers listed downward. A velocity on a boundary takes the softer type. */
export function groundType(
  layers: readonly VelocityLayer[],
  standard: 'eurocode-8' | 'ntc-2008' | 'ntc-2018',
): GroundClass {
  layers.forEach(({ thickness, velocity }, index) => {
    requirePositive(`The thickness of layer ${index + 1}`, thickness);
    requirePositive(`The velocity of layer ${index + 1}`, velocity);
  });
  const cover = depthToRock(layers);
  const coverWithin = (depth: number): boolean => cover <= depth + ROUNDING;

  if (standard === 'ntc-2018') {
    const velocity = meanVelocity(layers, cover > 0 ? Math.min(cover, DEPTH) : DEPTH);
    if (coverWithin(3)) return { velocity, ground: 'A' };
    const ground = byVelocity(velocity);
    return { velocity, ground: coverWithin(DEPTH) && (ground === 'C' || ground === 'D') ? 'E' : ground };
  }

  const velocity = meanVelocity(layers, DEPTH);
  const thickEnough = standard === 'eurocode-8' ? cover + ROUNDING >= 5 : !coverWithin(3);
  const softOnRock = thickEnough && coverWithin(20) && meanVelocity(layers, cover) <= STIFF + ROUNDING;
  return { velocity, ground: softOnRock ? 'E' : byVelocity(velocity) };
}

function byVelocity(velocity: number): GroundType {
  const atLeast = velocity - ROUNDING;
  if (atLeast > ROCK) return 'A';
  if (atLeast > STIFF) return 'B';
  if (atLeast > 180) return 'C';
  return velocity + ROUNDING >= 100 ? 'D' : 'S1';
}

/** To the top of the rock that continues to the end of the profile, so that a stiff crust is not bedrock. */
function depthToRock(layers: readonly VelocityLayer[]): number {
  const firstRock = layers.findLastIndex(({ velocity }) => velocity < ROCK) + 1;
  if (firstRock === layers.length) return Infinity;
  return layers.slice(0, firstRock).reduce((depth, { thickness }) => depth + thickness, 0);
}

/** Depth over travel time. */
function meanVelocity(layers: readonly VelocityLayer[], depth: number): number {
  let remaining = depth;
  let time = 0;
  for (const { thickness, velocity } of layers) {
    const crossed = Math.min(thickness, remaining);
    time += crossed / velocity;
    remaining -= crossed;
  }
  if (remaining > ROUNDING) {
    throw new RangeError(
      `The layers reach ${depth - remaining} m, but the ground type needs the top ${depth} m.`,
    );
  }
  return depth / time;
}
