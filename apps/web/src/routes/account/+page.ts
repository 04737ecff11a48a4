import { api } from '$lib/api/api.ts';
import { loadSignedIn } from '$lib/api/load-signed-in.ts';
import type { PageLoad } from './$types';

export const load: PageLoad = ({ url }) =>
  loadSignedIn(url, async (account) => {
    const [tokens, users] = await Promise.all([
      api.tokens(),
      account.administrator ? api.users() : undefined,
    ]);
    return { account, tokens, users };
  });
