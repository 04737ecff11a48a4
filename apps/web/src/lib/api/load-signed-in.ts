import type { Account } from '@berm/protocol';
import { error, redirect } from '@sveltejs/kit';
import { ApiError } from './request.ts';
import { session, signInPath } from './session.svelte.ts';

const UNAVAILABLE = 503;

/** The `load` of a page that needs an account. A sign-in that has ended leads to the sign-in page. */
export async function loadSignedIn<Data>(url: URL, load: (account: Account) => Promise<Data>): Promise<Data> {
  try {
    return await load(await session.require(url));
  } catch (failure) {
    if (!(failure instanceof ApiError)) throw failure;
    if (failure.status !== 401) error(failure.status >= 400 ? failure.status : UNAVAILABLE, failure.message);
    session.forget();
    redirect(307, signInPath(url));
  }
}
