import { api } from '$lib/api/api.ts';
import { redirect } from '@sveltejs/kit';
import type { PageLoad } from './$types';

export const load: PageLoad = async () => {
  if (!(await api.needsSetup().catch(() => true))) redirect(307, '/');
};
