import type { ToolOptions } from '$lib/live/editor.ts';
import type { Point } from '@berm/drawing';
import type { Edit } from '@berm/editing';
import type { Path } from '@berm/fields';
import type { Section } from '@berm/ground';
import type { Project, ProjectFile } from '@berm/project';
import type { LucideIcon } from '@lucide/svelte';

/** The choice of material that creates one. No id is empty. */
export const NEW_MATERIAL = '';

export type SupportKind = NonNullable<ToolOptions['supportKind']>;

/** What the bar above the drawing asks for, in the model's units. It is kept from one use of a tool to the next. */
export interface ToolSettings {
  material: string;
  pressure: number;
  force: number;
  unitWeight: number;
  supportKind: SupportKind;
  capacity: number;
  count: number;
  length: number;
  inclination: number;
}

export interface ToolContext {
  readonly file: ProjectFile;
  readonly project: Project;
  readonly section: Section;
  readonly sectionPath: Path;
  readonly analysisId: string | undefined;
  readonly settings: Readonly<ToolSettings>;
}

export interface Outcome {
  readonly edits: readonly Edit[];
  readonly select?: Path;
}

export interface Tool {
  readonly title: string;
  readonly icon: LucideIcon;
  /** Its keyboard shortcut. */
  readonly key?: string;
  /** What to do next, by the number of points placed. The last holds from there on. */
  readonly hints: readonly string[];
  /** A number of points ends the tool by itself. A `line` or `polygon` goes on until it is finished. */
  readonly takes: 0 | 1 | 2 | 3 | 'line' | 'polygon';
  readonly settings?: readonly (keyof ToolSettings)[];
  /** @throws EditError */
  readonly build?: (points: readonly Point[], context: ToolContext) => Outcome;
}
