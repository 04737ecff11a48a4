import { goto } from '$app/navigation';
import { resolve } from '$app/paths';
import { api } from '$lib/api/api.ts';
import type { ProjectFile } from '@berm/project';

/** Creates a project and opens it. */
export async function startProject(file: ProjectFile): Promise<void> {
  await goto(resolve('/projects/[id]', { id: await api.createProject(file) }));
}
