import { sortedEntries } from '@berm/fields';
import { type Field2d, gridField, scatteredField } from '@berm/numerics';
import type { Frame } from '../geometry/frame.ts';
import { Profile } from '../geometry/profile.ts';
import type { Section } from '../section/section-schema.ts';

export interface WaterLine {
  readonly profile: Profile;
  readonly seepageCorrection: boolean;
  readonly ponds: boolean;
}

/** The water of a section, in a frame. */
export interface SectionWater {
  readonly table: WaterLine | undefined;
  /** The piezometric line of each material that has its own. */
  readonly ownLines: ReadonlyMap<string, WaterLine>;
  readonly lines: readonly WaterLine[];
  readonly headField: Field2d | undefined;
  /** A grid of heads counts only below the water table; scattered heads count everywhere. */
  readonly fieldEndsAtTable: boolean;
}

export function sectionWater(section: Section, frame: Frame): SectionWater {
  const { waterTable, headField } = section;
  const table = waterTable && {
    profile: Profile.inFrame(waterTable.points, frame),
    seepageCorrection: waterTable.seepageCorrection,
    ponds: true,
  };
  const ownLines = new Map<string, WaterLine>();
  for (const [, { points, seepageCorrection, ponds, materials }] of sortedEntries(section.piezometricLines)) {
    const line = { profile: Profile.inFrame(points, frame), seepageCorrection, ponds };
    for (const material of materials) ownLines.set(material, line);
  }
  return {
    table,
    ownLines,
    lines: [...(table ? [table] : []), ...new Set(ownLines.values())],
    headField: headField && (headField.model === 'grid' ? gridField : scatteredField)(headField.samples),
    fieldEndsAtTable: headField?.model === 'grid',
  };
}
