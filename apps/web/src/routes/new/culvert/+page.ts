import { loadSignedIn } from '$lib/api/load-signed-in.ts';
import type { PageLoad } from './$types';

export const load: PageLoad = ({ url }) => loadSignedIn(url, async (account) => ({ account }));
