import { entityOf, isRecord, LIMITS, valueAt } from '@berm/fields';
import * as z from 'zod';
import { hashOf } from './canonical-json.ts';
import { planAnalysis } from './plan.ts';
import type { Project, ProjectFile } from './project-schema.ts';

const id = z.string().min(1).max(LIMITS.idLength);
const coordinate = z.number().min(-LIMITS.coordinate).max(LIMITS.coordinate);

export const pathSchema = z.array(z.union([id, z.number().int().min(0)])).max(LIMITS.nesting);

/** What a comment is pinned to. A path leads to an entity or to a field; the empty one is the whole project. */
export const anchorSchema = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('point'), section: id, at: z.tuple([coordinate, coordinate]) }),
  z.strictObject({ kind: z.literal('path'), path: pathSchema }),
  z.strictObject({ kind: z.literal('check'), analysis: id, check: id }),
]);

export type Anchor = z.output<typeof anchorSchema>;

/** Equal for equal models, however their keys are ordered and whichever empty collections they spell out. */
export function modelHash(file: ProjectFile): string {
  const isEmpty = (value: unknown): boolean => isRecord(value) && Object.keys(value).length === 0;
  return hashOf(Object.fromEntries(Object.entries(file).filter(([, value]) => !isEmpty(value))));
}

/**
 * It changes when the subject of a comment does: the field or entity, the section that a point lies in, or anything
 * that a check's analysis reads.
 */
export function subjectHash(anchor: Anchor, file: ProjectFile, project: Project): string {
  switch (anchor.kind) {
    case 'point':
      return hashOf(entityOf(file.sections, anchor.section));
    case 'path':
      return anchor.path.length === 0 ? modelHash(file) : hashOf(valueAt(file, anchor.path));
    case 'check': {
      const analysis = entityOf(project.analyses, anchor.analysis);
      return analysis ? planAnalysis(analysis, project).inputHash : hashOf(null);
    }
  }
}
