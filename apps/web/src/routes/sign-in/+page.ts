import { api } from '$lib/api/api.ts';
import { entityOf } from '@berm/fields';
import type { SsoFault } from '@berm/protocol';
import type { PageLoad } from './$types';

const SSO_FAULTS: Readonly<Record<SsoFault, string>> = {
  failed:
    'The provider did not sign you in. Try again, or ask your administrator to look in the server’s log.',
  expired: 'That sign-in took too long, or began in another browser. Try again.',
  unconfirmed: 'The provider gave no confirmed email address for you. Ask your administrator.',
  'no-account': 'You have no account here yet. Ask your administrator to add one with your email address.',
  disabled: 'This account is disabled. Ask an administrator.',
  taken:
    'The account with your email address belongs to someone else at the provider. Ask your administrator.',
};

export const load: PageLoad = async ({ url }) => {
  // Only a page of this site, so that a crafted link cannot send someone elsewhere once they have signed in.
  const wanted = url.searchParams.get('next') ?? '/';
  const next = /^\/[\w-][\w/-]*(\?[\w=&%-]*)?$/.test(wanted) ? wanted : '/';
  const [needsSetup, provider] = await Promise.all([
    api.needsSetup().catch(() => false),
    api.singleSignOn().catch(() => null),
  ]);
  return { next, needsSetup, provider, fault: entityOf(SSO_FAULTS, url.searchParams.get('fault') ?? '') };
};
