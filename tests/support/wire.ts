import * as encoding from 'lib0/encoding';
import * as Y from 'yjs';
import { MESSAGE_SAVED } from '../../libs/protocol/src/index.ts';

export const SYNC = 0;
const AWARENESS = 1;
export const [STEP_1, STEP_2, UPDATE] = [0, 1, 2];

/** Numbers as varUints, and bytes with their length in front. */
function message(...parts: (number | Uint8Array)[]) {
  return encoding.encode((encoder) => {
    for (const part of parts) {
      if (typeof part === 'number') encoding.writeVarUint(encoder, part);
      else encoding.writeVarUint8Array(encoder, part);
    }
  });
}

export const wire = {
  step1: (doc: Y.Doc) => message(SYNC, STEP_1, Y.encodeStateVector(doc)),
  step2: (update: Uint8Array) => message(SYNC, STEP_2, update),
  update: (update: Uint8Array) => message(SYNC, UPDATE, update),
  mark: (count: number) => message(MESSAGE_SAVED, count),
  presence: (clientId: number, clock: number, state: unknown) =>
    message(AWARENESS, message(1, clientId, clock, Buffer.from(JSON.stringify(state)))),
};
