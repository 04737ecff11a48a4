import { type CompiledSection, compileSection, type Ground, type Tiling } from '@berm/ground';
import { GroundLine } from './ground-line.ts';
import { type Seam, seamsOf } from './seams.ts';

/** A section compiled for sliding one way. It is shared by every method and combination. */
export interface SlopeSection {
  readonly ground: Ground;
  readonly compiled: CompiledSection;
  readonly groundLine: GroundLine;
  readonly seams: readonly Seam[];
}

/** The tiling's frame must be the one in which the mass slides towards −x. */
export function slopeSection(
  ground: Ground,
  tiling: Tiling,
  lastingLoads: ReadonlySet<string>,
): SlopeSection {
  const seams = seamsOf(ground, tiling.frame);
  const compiled = compileSection(ground, tiling, {
    lastingLoads,
    cuts: seams.flatMap((seam) => [...seam.profile.x]),
  });
  return { ground, compiled, groundLine: new GroundLine(compiled), seams };
}
