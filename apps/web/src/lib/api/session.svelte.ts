import { display } from '$lib/units/display.svelte.ts';
import type { Account, SetupRequest, SetupResponse } from '@berm/protocol';
import { redirect } from '@sveltejs/kit';
import { ApiError, request } from './request.ts';

const LAST_ACCOUNT_KEY = 'berm.account';

/** Who is signed in. */
class Session {
  #account = $state.raw<Account>();

  get account(): Account | undefined {
    return this.#account;
  }

  /** Asks the server once. While it cannot be reached, the last account stands, so that offline work opens. */
  async load(): Promise<Account | undefined> {
    if (this.#account) return this.#account;
    try {
      this.#adopt(await request<Account>('GET', '/api/session'));
    } catch (failure) {
      const isSignedOut = failure instanceof ApiError && failure.status === 401;
      const last = isSignedOut ? undefined : lastAccount();
      if (!isSignedOut && !last) throw failure;
      this.#adopt(last);
    }
    return this.#account;
  }

  /** For a route's `load`: gives the account, or leaves for the sign-in page, which comes back to `url`. */
  async require(url: URL): Promise<Account> {
    return (await this.load()) ?? redirect(307, signInPath(url));
  }

  async signIn(email: string, password: string): Promise<void> {
    this.#adopt(await request<Account>('POST', '/api/session', { email, password }));
  }

  /** Creates and signs in the administrator, and gives the id of their example project. */
  async setUp(details: SetupRequest): Promise<string> {
    const { projectId } = await request<SetupResponse>('POST', '/api/setup', details);
    await this.load();
    return projectId;
  }

  async signOut(): Promise<void> {
    await request('DELETE', '/api/session').catch((failure: unknown) => {
      if (!(failure instanceof ApiError && failure.status === 401)) throw failure;
    });
    this.forget();
  }

  /** For when the server says that the sign-in has ended. */
  forget(): void {
    this.#adopt(undefined);
  }

  #adopt(account: Account | undefined): void {
    this.#account = account;
    if (account) display.restoreFor(account.id);
    try {
      if (account) localStorage.setItem(LAST_ACCOUNT_KEY, JSON.stringify(account));
      else localStorage.removeItem(LAST_ACCOUNT_KEY);
    } catch {
      // With storage switched off there is no offline copy to open either.
    }
  }
}

export const session = new Session();

/** The sign-in page, told to come back to `url`. */
export function signInPath(url: URL): string {
  return url.pathname === '/' ? '/sign-in' : `/sign-in?next=${encodeURIComponent(url.pathname + url.search)}`;
}

function lastAccount(): Account | undefined {
  try {
    return (JSON.parse(localStorage.getItem(LAST_ACCOUNT_KEY) ?? 'null') as Account | null) ?? undefined;
  } catch {
    return undefined;
  }
}
