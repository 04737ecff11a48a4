import { api } from '$lib/api/api.ts';
import { historyApi } from '$lib/api/history-api.ts';
import { loadSignedIn } from '$lib/api/load-signed-in.ts';
import type { PageLoad } from './$types';

export const load: PageLoad = ({ params, url }) =>
  loadSignedIn(url, async () => {
    const project = await api.project(params.id);
    return { project, file: await historyApi.fileAt(project.id, project.seq) };
  });
