import { MESSAGE_REFUSED, MESSAGE_SAVED, type Problem } from '@berm/protocol';
import * as decoding from 'lib0/decoding';
import * as encoding from 'lib0/encoding';
import { messageYjsSyncStep1, messageYjsSyncStep2, messageYjsUpdate } from 'y-protocols/sync';
import * as Y from 'yjs';

/* The y-websocket wire format, with Berm's two added messages. */

const MESSAGE_SYNC = 0;
const MESSAGE_AWARENESS = 1;
const MESSAGE_QUERY_AWARENESS = 3;

/** One client's presence. Its state is JSON, and `null` once it has left. */
export interface PresenceEntry {
  readonly clientId: number;
  readonly clock: number;
  readonly state: string;
}

export type ClientMessage =
  | { readonly type: 'sync-request'; readonly stateVector: Uint8Array }
  | { readonly type: 'sync-answer' | 'update'; readonly update: Uint8Array }
  | { readonly type: 'presence'; readonly entries: readonly PresenceEntry[] }
  | { readonly type: 'presence-request' }
  | { readonly type: 'saved-mark'; readonly count: number };

/** Gives nothing for bytes that are not exactly one known message. */
export function decodeMessage(bytes: Uint8Array): ClientMessage | undefined {
  const decoder = decoding.createDecoder(bytes);
  try {
    const message = readMessage(decoder);
    return decoder.pos === bytes.length ? message : undefined;
  } catch {
    return undefined;
  }
}

function readMessage(decoder: decoding.Decoder): ClientMessage | undefined {
  switch (readCount(decoder)) {
    case MESSAGE_SYNC:
      return readSyncMessage(readCount(decoder), readBytes(decoder));
    case MESSAGE_AWARENESS:
      return { type: 'presence', entries: readPresence(decoding.createDecoder(readBytes(decoder))) };
    case MESSAGE_QUERY_AWARENESS:
      return { type: 'presence-request' };
    case MESSAGE_SAVED:
      return { type: 'saved-mark', count: readCount(decoder) };
    default:
      return undefined;
  }
}

function readSyncMessage(step: number, content: Uint8Array): ClientMessage | undefined {
  if (step === messageYjsSyncStep2) return { type: 'sync-answer', update: content };
  if (step === messageYjsUpdate) return { type: 'update', update: content };
  if (step !== messageYjsSyncStep1) return undefined;
  // It throws if the state vector is damaged.
  Y.decodeStateVector(content);
  return { type: 'sync-request', stateVector: content };
}

function readPresence(decoder: decoding.Decoder): PresenceEntry[] {
  const entries: PresenceEntry[] = [];
  for (let left = readCount(decoder); left > 0; left--) {
    const clientId = readCount(decoder);
    const clock = readCount(decoder);
    entries.push({ clientId, clock, state: Buffer.from(readBytes(decoder)).toString() });
  }
  return entries;
}

function readCount(decoder: decoding.Decoder): number {
  const count = decoding.readVarUint(decoder);
  if (!Number.isSafeInteger(count)) throw new RangeError('The number is too large.');
  return count;
}

/** A copy, since lib0 reads past the end of a view into whatever shares its buffer. */
function readBytes(decoder: decoding.Decoder): Uint8Array {
  const length = readCount(decoder);
  if (decoder.pos + length > decoder.arr.length) throw new RangeError('The message is cut short.');
  return new Uint8Array(decoding.readUint8Array(decoder, length));
}

export function syncRequestMessage(stateVector: Uint8Array): Uint8Array {
  return syncMessage(messageYjsSyncStep1, stateVector);
}

export function syncAnswerMessage(update: Uint8Array): Uint8Array {
  return syncMessage(messageYjsSyncStep2, update);
}

export function updateMessage(update: Uint8Array): Uint8Array {
  return syncMessage(messageYjsUpdate, update);
}

export function presenceMessage(entries: readonly PresenceEntry[]): Uint8Array {
  const content = encoding.encode((encoder) => {
    encoding.writeVarUint(encoder, entries.length);
    for (const { clientId, clock, state } of entries) {
      encoding.writeVarUint(encoder, clientId);
      encoding.writeVarUint(encoder, clock);
      encoding.writeVarString(encoder, state);
    }
  });
  return message(MESSAGE_AWARENESS, (encoder) => encoding.writeVarUint8Array(encoder, content));
}

export function savedMessage(count: number): Uint8Array {
  return message(MESSAGE_SAVED, (encoder) => encoding.writeVarUint(encoder, count));
}

export function refusedMessage(problem: Problem): Uint8Array {
  return message(MESSAGE_REFUSED, (encoder) => encoding.writeVarString(encoder, JSON.stringify(problem)));
}

function syncMessage(step: number, content: Uint8Array): Uint8Array {
  return message(MESSAGE_SYNC, (encoder) => {
    encoding.writeVarUint(encoder, step);
    encoding.writeVarUint8Array(encoder, content);
  });
}

function message(type: number, writeContent: (encoder: encoding.Encoder) => void): Uint8Array {
  return encoding.encode((encoder) => {
    encoding.writeVarUint(encoder, type);
    writeContent(encoder);
  });
}
