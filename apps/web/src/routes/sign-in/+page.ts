import { api } from '$lib/api/api.ts';
import type { PageLoad } from './$types';

export const load: PageLoad = async ({ url }) => {
  // Only a page of this site, so that a crafted link cannot send someone elsewhere once they have signed in.
  const wanted = url.searchParams.get('next') ?? '/';
  const next = /^\/[\w-][\w/-]*(\?[\w=&%-]*)?$/.test(wanted) ? wanted : '/';
  return { next, needsSetup: await api.needsSetup().catch(() => false) };
};
