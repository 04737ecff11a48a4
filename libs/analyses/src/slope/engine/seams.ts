import type { Point } from '@berm/drawing';
import { sortedEntries } from '@berm/fields';
import { type Bond, type Frame, type Ground, JOIN_DISTANCE, Profile } from '@berm/ground';
import { intervalOf } from '@berm/numerics';
import { elementOf } from '../supports/support-capacity.ts';
import type { Slicer } from './slicer.ts';
import type { Slices } from './slices.ts';

type Interface = Extract<Bond, { model: 'soil' | 'frictional' }>;

/** A line of no thickness with a strength of its own: a weak line, or a layer of reinforcement. */
export type Seam = { readonly profile: Profile } & (
  | { readonly material: string }
  | { readonly sliding: Interface; readonly coverage: number; readonly reduction: number }
);

export function seamsOf(ground: Ground, frame: Frame): Seam[] {
  const seams: Seam[] = sortedEntries(ground.section.weakLines).map(([, { points, material }]) => ({
    profile: Profile.inFrame(points, frame),
    material,
  }));
  for (const [, support] of sortedEntries(ground.section.supports)) {
    if (support.kind !== 'geosynthetic' && support.kind !== 'strip' && support.kind !== 'nail') continue;
    const sliding =
      support.sliding ?? (support.kind === 'nail' ? undefined : elementOf(support, ground).bond);
    const ends: Point[] = [support.head, support.tip];
    if (sliding?.model !== 'soil' && sliding?.model !== 'frictional') continue;
    if (Math.abs(support.tip[0] - support.head[0]) < JOIN_DISTANCE) continue;
    const width =
      support.kind === 'strip' ? support.width : support.kind === 'nail' ? support.holeDiameter : 1;
    const coverage = Math.min(1, width / ('spacing' in support ? support.spacing : 1));
    seams.push({
      profile: Profile.inFrame(ends, frame),
      sliding,
      coverage,
      reduction: support.reduction.sliding,
    });
  }
  return seams;
}

/** Gives each base that lies along a seam the seam's strength. `slidingFactor` is a code's divisor. */
export function followSeams(
  seams: readonly Seam[],
  slices: Slices,
  slicer: Slicer,
  materialIds: readonly string[],
  slidingFactor: number,
): void {
  for (const seam of seams) {
    const { profile } = seam;
    const right = profile.right + JOIN_DISTANCE;
    for (
      let i = intervalOf(slices.x, profile.left, slices.count + 1);
      i < slices.count && slices.x[i + 1]! <= right;
      i++
    ) {
      if (!liesAlong(profile, slices, i)) continue;
      slices.straighten(i);
      if ('material' in seam) {
        const material = materialIds.indexOf(seam.material);
        slicer.readBase(slices, i, material);
        slices.seamMaterial.set(i, material);
        continue;
      }
      const { sliding, coverage } = seam;
      const blend = (soil: number, given: number): number => {
        const own =
          (sliding.model === 'soil' ? sliding.interaction * soil : given) / (seam.reduction * slidingFactor);
        // The slip is free to move just off the layer, so it is never stronger than the soil.
        return coverage * Math.min(own, soil) + (1 - coverage) * soil;
      };
      slices.cohesion[i] = blend(slices.cohesion[i]!, sliding.model === 'soil' ? 0 : sliding.adhesion);
      slices.friction[i] = blend(slices.friction[i]!, sliding.model === 'soil' ? 0 : sliding.friction);
    }
  }
}

function liesAlong(profile: Profile, slices: Slices, slice: number): boolean {
  const left = slices.x[slice]!;
  if (left < profile.left - JOIN_DISTANCE) return false;
  const line = profile.lineFrom(left, slices.x[slice + 1]!);
  return (
    Math.abs(line.y - slices.y[slice]!) <= JOIN_DISTANCE &&
    Math.abs(line.y + line.slope * slices.width[slice]! - slices.y[slice + 1]!) <= JOIN_DISTANCE
  );
}
