import type { SpacePoint } from '@berm/drawing';
import { DEGREE } from '@berm/numerics';
import type { Slide } from '../columns/ellipsoid.ts';
import type { Rejection } from '../columns/rejection.ts';
import type { SearchOptions } from '../schema/slope-3d-schema.ts';
import type { Guide, Site } from '../site/site.ts';

/** The flattest arc, as half the angle that it subtends. */
const LEAST_ANGLE = 2 * DEGREE;
/** The steepest that an arc may meet the ground. */
const STEEPEST_END = 88 * DEGREE;
const SAMPLES = 24;
/** Puts the ends of the box just outside the mass, even on a vertical face. Metres. */
const JUST_OUTSIDE = 1e-6;

/** A trial as a search describes it. */
export interface Chord {
  /** Where its centre line leaves and enters the ground. */
  readonly toe: SpacePoint;
  readonly crest: SpacePoint;
  /** From 0 for the flattest arc between them to 1 for the deepest. */
  readonly bulge: number;
  /** Of the mass, were the ground the same on both sides of the centre line. */
  readonly width: number;
}

/** A set of chords, each given by a few numbers that a simplex can vary. */
export interface ChordFamily {
  /** Spread over the whole site, at every scale. */
  starts(): number[][];
  chordAt(genes: readonly number[]): Chord | Rejection;
  /** A fair first step in each gene. */
  stepsAt(genes: readonly number[]): number[];
}

/** The ellipsoid through a chord whose section along it is a circle. */
export function slideThrough(
  site: Site,
  { toe, crest, bulge, width }: Chord,
  { aspect, exponent }: Pick<SearchOptions, 'aspect' | 'exponent'>,
  guides: readonly Guide[],
): Slide | Rejection {
  const run = Math.hypot(crest[0] - toe[0], crest[1] - toe[1]);
  const rise = crest[2] - toe[2];
  const tilt = Math.atan2(rise, run);
  const widest = STEEPEST_END - Math.abs(tilt);
  if (!(run > 1e-3) || widest <= LEAST_ANGLE) return 'overhang';
  const angle = LEAST_ANGLE + bulge * (widest - LEAST_ANGLE);
  const radius = Math.hypot(run, rise) / (2 * Math.sin(angle));
  const offset = radius * Math.cos(angle);
  const fromToe = run / 2 - offset * Math.sin(tilt);
  const level = toe[2] + rise / 2 + offset * Math.cos(tilt);
  const [cos, sin] = [(crest[0] - toe[0]) / run, (crest[1] - toe[1]) / run];

  // The mass is widest where the ground comes nearest the centre.
  let [room, seed] = [0, 0];
  const sample = (along: number): void => {
    const drop = Math.max(level - site.groundAt(toe[0] + along * cos, toe[1] + along * sin), 0);
    const here = 1 - ((along - fromToe) ** 2 + drop ** 2) / radius ** 2;
    if (here > room && along > 0 && along < run) [room, seed] = [here, along];
  };
  for (let i = 0; i < SAMPLES; i++) sample((run * (i + 0.5)) / SAMPLES);
  if (room === 0) return 'misses-ground';
  for (let step = run / SAMPLES / 2; step > run * 1e-4; step /= 2) {
    const around = seed;
    sample(around - step);
    sample(around + step);
  }

  const reach = room ** (1 / exponent);
  const radiusAcross = aspect === undefined ? width / 2 / reach : aspect * radius;
  const half = Math.min(1.02 * reach, 1) * radiusAcross;
  const [east, north] = [toe[0] + fromToe * cos, toe[1] + fromToe * sin];
  return {
    // A spread here would give each shape a layout of its own, and slow every loop that reads one.
    shape: {
      east,
      north,
      level,
      turn: Math.atan2(sin, cos),
      radius,
      radiusUp: radius,
      radiusAcross,
      exponent,
      guides,
    },
    seed: [seed - fromToe, 0],
    box: { left: -fromToe - JUST_OUTSIDE, right: run - fromToe + JUST_OUTSIDE, bottom: -half, top: half },
  };
}
