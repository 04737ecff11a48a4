import { type Analysis, ANALYSIS_KINDS, sectionOf } from '@berm/analyses';
import { type AnalysisEngine, error, type FieldChange, type Progress, type Proposal } from '@berm/analysis';
import { entityOf, LIMITS, type Path } from '@berm/fields';
import { applyChanges } from './changes.ts';
import type { Project } from './project-schema.ts';

/** The collections of a section in which an analysis may place things, and what their ids call each. */
const PLACED = { supports: 'layer', loads: 'load' } as const;
type Placed = keyof typeof PLACED;

/** The dimensions or supports that an analysis's engine would give it. Nothing is changed. */
export function proposeSizesWith(
  engine: AnalysisEngine<unknown>,
  project: Project,
  analysis: Analysis,
  progress?: Progress,
): Proposal {
  const kind = ANALYSIS_KINDS[analysis.kind];
  const id = Object.keys(project.analyses).find((key) => project.analyses[key] === analysis);
  // A design starts from the section as it was before any earlier one was placed.
  const earlier = id === undefined ? [] : placedBefore(project, id);
  const model = applyChanges(
    project,
    earlier.map((path) => ({ path, after: undefined })),
  );
  const resolved = kind.resolveForProposal?.(analysis, model) ?? kind.resolve(analysis, model);
  if ('errors' in resolved) return { changes: [], messages: resolved.errors };
  return (
    engine.propose?.(resolved.input, progress) ?? {
      changes: [],
      messages: [error('nothing-to-size', 'This analysis has nothing to size.')],
    }
  );
}

/** A proposal as edits of the whole project. A value of `undefined` deletes. */
export function proposalEdits(
  project: Project,
  analysisId: string,
  { changes, placement }: Proposal,
): FieldChange[] {
  const own = changes.map(({ path, value }) => ({ path: ['analyses', analysisId, ...path], value }));
  const sectionId = sectionOf(entityOf(project.analyses, analysisId));
  if (!placement || sectionId === undefined) return own;

  const placed = (Object.keys(PLACED) as Placed[]).flatMap((key) =>
    (placement[key] ?? []).map((value, index) => ({
      path: [
        'sections',
        sectionId,
        key,
        idFrom(analysisId, PLACED[key]) + String(index + 1).padStart(3, '0'),
      ],
      value,
    })),
  );
  const removed = placedBefore(project, analysisId)
    .filter((path) => !placed.some((each) => each.path.at(-1) === path.at(-1)))
    .map((path) => ({ path, value: undefined }));
  return [
    ...own,
    ...removed,
    ...placed,
    ...(placement.check ? [{ path: ['analyses', idFrom(analysisId, 'slips')], value: placement.check }] : []),
  ];
}

function placedBefore(project: Project, analysisId: string): Path[] {
  const sectionId = sectionOf(entityOf(project.analyses, analysisId)) ?? '';
  const section = entityOf(project.sections, sectionId);
  return (Object.keys(PLACED) as Placed[]).flatMap((key) => {
    const stem = idFrom(analysisId, PLACED[key]);
    return Object.keys(section?.[key] ?? {})
      .filter((id) => id.startsWith(stem) && /^\d{3}$/.test(id.slice(stem.length)))
      .map((id) => ['sections', sectionId, key, id]);
  });
}

/** The ids of what an analysis places come from its own, so that two people who place at once place the same things. */
function idFrom(analysisId: string, noun: string): string {
  return `${analysisId.slice(0, LIMITS.idLength - 10)}.${noun}`;
}
