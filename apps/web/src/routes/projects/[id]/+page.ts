import { api } from '$lib/api/api.ts';
import { ApiError } from '$lib/api/request.ts';
import { session } from '$lib/api/session.svelte.ts';
import { cachedProject } from '$lib/live/project-cache.ts';
import { error } from '@sveltejs/kit';
import type { PageLoad } from './$types';

/** A copy in this browser opens without waiting, since the sockets check the role and the generation anyway. */
export const load: PageLoad = async ({ params, url }) => {
  // Asked beside the sign-in, to save a round trip. Its failure matters only where there is no copy.
  const summary = api.project(params.id);
  summary.catch(() => undefined);
  try {
    const account = await session.require(url);
    return { account, project: cachedProject(account.id, params.id) ?? (await summary) };
  } catch (failure) {
    if (failure instanceof ApiError) error(failure.status >= 400 ? failure.status : 503, failure.message);
    throw failure;
  }
};
