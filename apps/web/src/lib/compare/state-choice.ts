import { api } from '$lib/api/api.ts';
import { historyApi } from '$lib/api/history-api.ts';
import { parseProject, type Project, type ProjectFile } from '@berm/project';
import type { ProjectResults } from '@berm/protocol';

/** A state of a project or of one of its options. With no `seq`, the latest. */
export interface StateChoice {
  readonly projectId: string;
  readonly seq?: number;
  readonly revisionId?: string;
}

export interface ComparedState {
  readonly file: ProjectFile;
  readonly project: Project;
  readonly results: ProjectResults['analyses'];
}

/** Without `wait`, an analysis that is not solved yet is `pending`. */
export async function readState(
  { projectId, seq, revisionId }: StateChoice,
  wait: boolean,
  signal: AbortSignal,
): Promise<ComparedState> {
  const at = seq ?? (await api.project(projectId)).seq;
  const [file, { analyses }] = await Promise.all([
    historyApi.fileAt(projectId, at, signal),
    revisionId
      ? historyApi.revisionResults(projectId, revisionId)
      : historyApi.resultsAt(projectId, at, wait, signal),
  ]);
  return { file, project: parseProject(file), results: analyses };
}
