import { type Analysis, sectionOf } from '@berm/analyses';
import type { Message, Result } from '@berm/analysis';
import { entityOf } from '@berm/fields';
import type { Project } from '@berm/project';
import { entitiesAt } from './labels.ts';

/** The kinds that find the factor of safety of a section as it is drawn. */
export const SLOPE_KINDS: readonly string[] = ['slope', 'slope-3d', 'strength-reduction'];

const STRUCTURE_KINDS: readonly Analysis['kind'][] = [
  'retaining-wall',
  'embedded-wall',
  'reinforced-wall',
  'culvert',
];

/** A note for the analysis of a slope whose section also holds structures that other analyses design. */
export function structuresLeftOut(project: Project, analysisId: string): Message[] {
  const analysis = entityOf(project.analyses, analysisId);
  if (!analysis || !SLOPE_KINDS.includes(analysis.kind)) return [];
  return entitiesAt(project, ['analyses']).flatMap(({ id, path }) => {
    const other = project.analyses[id]!;
    if (!other.enabled || !STRUCTURE_KINDS.includes(other.kind) || sectionOf(other) !== sectionOf(analysis))
      return [];
    const text = `This is the ground as drawn, without "${id}" or any digging for it. That analysis has its own checks.`;
    return { severity: 'info', code: 'structure-left-out', path, text } as const;
  });
}

/** How many results give a factor of safety that no check looks at, in words. A count of passing checks would hide them. */
export function uncheckedFactors(results: readonly Result[]): string | undefined {
  const { length } = results.filter(
    ({ checks, values }) => checks.length === 0 && 'factorOfSafety' in values,
  );
  return length === 0 ? undefined : `${length} ${length === 1 ? 'factor is' : 'factors are'} not checked`;
}
