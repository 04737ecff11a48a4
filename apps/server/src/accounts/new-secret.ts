import { randomBytes } from 'node:crypto';

const SECRET_BYTES = 32;

/** For a token, a cookie or a link. */
export function newSecret(): string {
  return randomBytes(SECRET_BYTES).toString('base64url');
}
