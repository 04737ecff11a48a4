import { sortedEntries } from '@berm/fields';
import { type CompiledSection, compileSection, type Ground, Profile, type Tiling } from '@berm/ground';
import type { TrenchDrainage } from '../water/trench-drainage.ts';
import type { BuiltWork } from '../works/build-works.ts';
import { GroundLine } from './ground-line.ts';
import { type Seam, seamsOf } from './seams.ts';

/** A section compiled for sliding one way. It is shared by every method and combination. */
export interface SlopeSection {
  readonly ground: Ground;
  readonly compiled: CompiledSection;
  readonly groundLine: GroundLine;
  readonly seams: readonly Seam[];
  readonly works: readonly BuiltWork[];
  readonly drains: readonly TrenchDrainage[];
  /** The same cells as they are before a drawdown or an earthquake, with only the loads that are always there. */
  readonly resting?: SlopeSection;
}

export interface SectionParts extends Pick<SlopeSection, 'ground' | 'works' | 'drains'> {
  readonly lastingLoads: ReadonlySet<string>;
  /** For an analysis in stages, the ground beforehand. */
  readonly before?: Ground;
}

/** The tiling's frame must be the one in which the mass slides towards −x. */
export function slopeSection(parts: SectionParts, tiling: Tiling): SlopeSection {
  const { ground, works, drains, lastingLoads, before } = parts;
  const { frame } = tiling;
  const seams = seamsOf(ground, frame);
  const edges = works.flatMap(({ work }) =>
    'from' in work ? [work.from, work.to] : 'head' in work ? work.head[0] : [],
  );
  const tableOf = ({ section }: Ground): Profile => Profile.inFrame(section.waterTable!.points, frame);
  const options = {
    lastingLoads,
    cuts: [...seams.flatMap((seam) => [...seam.profile.x]), ...edges.map((x) => frame.localX(x))],
    drawdown: before && before !== ground ? ([tableOf(before), tableOf(ground)] as const) : undefined,
  };
  const compiled = compileSection(ground, tiling, options);
  const section = { ground, compiled, groundLine: new GroundLine(compiled), seams, works, drains };
  if (!before) return section;

  const loads = Object.fromEntries(
    sortedEntries(before.section.loads).filter(([id]) => lastingLoads.has(id)),
  );
  const resting = {
    ...section,
    ground: { ...before, section: { ...before.section, loads } },
    compiled: before === ground ? compiled : compileSection(before, tiling, options),
  };
  return { ...section, resting };
}
