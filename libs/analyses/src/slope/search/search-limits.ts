import type { Point } from '@berm/drawing';
import type { Profile } from '@berm/ground';
import { tanDegrees } from '@berm/numerics';
import type { Slices } from '../engine/slices.ts';
import type { SlipSurface } from '../engine/slip-surface.ts';
import type { SlopeSection } from '../engine/slope-section.ts';
import type { Surface } from '../schema/surface-schema.ts';

/** With no least depth given, a search keeps to this, or to a hundredth of the section's height if that is less. */
const DEFAULT_MIN_DEPTH = 0.1;

/** Water in a crack would push off a slab of no width with a factor of nothing, and hide every real slip. */
const MIN_WIDTH_PER_CRACK = 0.25;

export type Interval = readonly [from: number, to: number];

/** What a surface must satisfy, in the engine's frame. */
export interface SearchLimits {
  /** Ranges of x, infinite where none was given. */
  readonly exit: Interval;
  readonly entry: Interval;
  readonly minDepth: number;
  readonly minWeight: number;
  readonly minVolume: number;
  readonly minChord: number;
  /** Rise over run. */
  readonly minChordSlope: number;
  readonly minWidthPerCrack: number;
  readonly lowestLevel: number;
  readonly enclose: Point | undefined;
}

export function searchLimits(
  surface: Surface,
  { compiled: { frame }, groundLine }: SlopeSection,
): SearchLimits {
  const inFrame = (range: readonly [number, number] | undefined): Interval => {
    if (!range) return [-Infinity, Infinity];
    const [a, b] = [frame.localX(range[0]), frame.localX(range[1])];
    return [Math.min(a, b), Math.max(a, b)];
  };
  if (surface.kind === 'circle' || surface.kind === 'polyline' || surface.kind === 'log-spiral') {
    const { exit, entry } = surface.kind === 'circle' ? surface : {};
    return {
      exit: inFrame(exit),
      entry: inFrame(entry),
      minDepth: 0,
      minWeight: 0,
      minVolume: 0,
      minChord: 0,
      minChordSlope: -Infinity,
      minWidthPerCrack: 0,
      lowestLevel: -Infinity,
      enclose: undefined,
    };
  }
  const height = groundLine.y.reduce((highest, y) => Math.max(highest, y), 0);
  return {
    exit: inFrame(surface.exit),
    entry: inFrame(surface.entry),
    minDepth: surface.minDepth ?? Math.min(DEFAULT_MIN_DEPTH, height / 100),
    minWeight: surface.minWeight ?? 0,
    minVolume: surface.minVolume ?? 0,
    minChord: surface.minChord ?? 0,
    minChordSlope: surface.minChordAngle === undefined ? -Infinity : tanDegrees(surface.minChordAngle),
    minWidthPerCrack: MIN_WIDTH_PER_CRACK,
    lowestLevel: surface.lowestLevel === undefined ? -Infinity : frame.localY(surface.lowestLevel),
    enclose: surface.enclose && frame.local(surface.enclose),
  };
}

export function chordLength(surface: SlipSurface): number {
  return (surface.right - surface.left) * Math.hypot(1, chordSlope(surface));
}

export function chordSlope(surface: SlipSurface): number {
  const { left, right } = surface;
  return (surface.levelAt(right) - surface.levelAt(left)) / (right - left);
}

/** The ground is straight over each slice, so its height at the middle is its mean. */
export function volumeOf(slices: Slices, ground: Profile): number {
  let volume = 0;
  for (let i = 0; i < slices.count; i++)
    volume += (ground.at(slices.baseX(i)) - slices.baseY(i)) * slices.width[i]!;
  return volume;
}
