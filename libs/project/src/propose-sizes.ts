import { type Analysis, ANALYSIS_KINDS } from '@berm/analyses';
import { type AnalysisEngine, error, type Progress, type Proposal } from '@berm/analysis';
import type { Project } from './project-schema.ts';

/** The dimensions that an analysis's engine would give its structure. Nothing is changed. */
export function proposeSizesWith(
  engine: AnalysisEngine<unknown>,
  project: Project,
  analysis: Analysis,
  progress?: Progress,
): Proposal {
  const resolved = ANALYSIS_KINDS[analysis.kind].resolve(analysis, project);
  if ('errors' in resolved) return { changes: [], messages: resolved.errors };
  return (
    engine.propose?.(resolved.input, progress) ?? {
      changes: [],
      messages: [error('nothing-to-size', 'This analysis has nothing to size.')],
    }
  );
}
