import type { ProjectSummary } from '@berm/protocol';
import { readStored, writeStored } from './stored.ts';

const SUMMARY = 'berm.project.';
const COPY = 'berm.copy.';

/** What this browser knows of a project that it holds a copy of. */
export interface CachedProject extends Pick<ProjectSummary, 'id' | 'role' | 'generation'> {
  readonly hasUnsavedEdits?: boolean;
}

export function cachedProject(userId: string, projectId: string): CachedProject | undefined {
  return readStored(`${SUMMARY}${userId}.${projectId}`);
}

export function rememberProject(userId: string, project: CachedProject): void {
  const { id, role, generation, hasUnsavedEdits } = project;
  writeStored(`${SUMMARY}${userId}.${id}`, { id, role, generation, hasUnsavedEdits });
}

/** The name of the IndexedDB database. A copy is never shared between accounts, or between histories. */
export function copyName(userId: string, { id, generation }: CachedProject): string {
  return `${COPY}${userId}.${id}.${generation}`;
}

export function forgetProject(userId: string, project: CachedProject): void {
  writeStored(`${SUMMARY}${userId}.${project.id}`, undefined);
  indexedDB.deleteDatabase(copyName(userId, project));
}

/** For signing out. A copy with edits that the server has not confirmed waits for its owner's next sign-in. */
export async function forgetCachedProjects(): Promise<void> {
  try {
    for (const key of Object.keys(localStorage).filter((name) => name.startsWith(SUMMARY))) {
      const project = readStored<CachedProject>(key);
      const userId = key.slice(SUMMARY.length).split('.')[0]!;
      if (project && !project.hasUnsavedEdits) forgetProject(userId, project);
    }
  } catch {
    // With storage switched off, nothing was kept.
  }
}
