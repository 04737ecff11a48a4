/**
 * The message by which a client learns that its edits are saved. It holds a count, as a varUint, which the
 * server echoes once all that came earlier on the socket is committed.
 */
export const MESSAGE_SAVED = 102;

/** Tells a client why its edit was refused, just before the close. It holds a `Problem` as a JSON varString. */
export const MESSAGE_REFUSED = 103;

/** A stock provider stops retrying on any of these. */
export const CloseCode = {
  refused: 4400,
  signedOut: 4401,
  readOnly: 4403,
  noAccess: 4404,
  /** The client's copy is of another generation: it must drop it. */
  reset: 4409,
  /** The client is of another format version: it must reload. */
  outdated: 4426,
  tooManyRefusals: 4429,
} as const;

/** The server sets this key of each presence state from the sign-in. The other keys are the client's. */
export const PRESENCE_USER_KEY = 'user';

export const PRESENCE_MAX_BYTES = 8 * 1024;
