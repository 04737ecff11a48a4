import type { Profile, Viewport } from '@berm/drawing';
import type { Part } from '@berm/editing';
import type { Path } from '@berm/fields';
import type { Section } from '@berm/ground';
import type { ProjectFile } from '@berm/project';
import type { UnitSystem } from '@berm/units';
import type { LoadGlyph } from './load-glyphs.ts';

/** A section as it is viewed, on a screen or on paper. */
export interface LabelledSection {
  readonly file: ProjectFile;
  readonly path: Path;
  readonly section: Section | undefined;
  readonly parts: readonly Part[];
  readonly ground: Profile;
  readonly loads: readonly LoadGlyph[];
  readonly view: Viewport;
  readonly system: UnitSystem;
}
