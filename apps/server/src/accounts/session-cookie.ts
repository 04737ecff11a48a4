import type { CookieOptions, Response } from 'express';
import { SERVER_LIMITS } from '../limits.ts';
import type { Settings } from '../settings.ts';

export const SESSION_COOKIE = 'berm_session';
export const SESSION_MS = SERVER_LIMITS.sessionDays * 24 * 60 * 60 * 1000;

export function setSessionCookie(response: Response, secret: string, settings: Settings): void {
  response.cookie(SESSION_COOKIE, secret, { ...cookieOptions(response, settings), maxAge: SESSION_MS });
}

export function clearSessionCookie(response: Response, settings: Settings): void {
  response.clearCookie(SESSION_COOKIE, cookieOptions(response, settings));
}

export function cookieOptions(response: Response, { publicOrigin }: Settings): CookieOptions {
  const secure = response.req.secure || publicOrigin?.startsWith('https:') === true;
  return { httpOnly: true, sameSite: 'lax', secure };
}
