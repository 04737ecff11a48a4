import { valueMetasOf } from '@berm/analyses';
import type { Result, ValueMeta } from '@berm/analysis';
import { entityOf } from '@berm/fields';
import type { Project } from '@berm/project';

export interface ResultValue extends ValueMeta {
  readonly key: string;
  readonly value: number;
}

/** The values of a result with their titles and units. The first is its headline. */
export function valuesOf(project: Project, analysisId: string, result: Result | undefined): ResultValue[] {
  const analysis = entityOf(project.analyses, analysisId);
  if (!analysis || !result) return [];
  return Object.entries(valueMetasOf(analysis, project)).flatMap(([key, meta]) => {
    const value = result.values[key];
    return value === undefined ? [] : [{ ...meta, key, value }];
  });
}
