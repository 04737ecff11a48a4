import { readDocument, writeDocument } from '@berm/document';
import { diff } from '@berm/project';
import type { Actor } from '@berm/protocol';
import * as Y from 'yjs';
import { checkModelSize, Mirror } from '../sync/mirror.ts';
import type { EventDraft } from './event.ts';
import type { Payloads } from './payloads.ts';

/**
 * The event that starts a journal with a file.
 *
 * @throws InputError
 */
export function firstEvent(actor: Actor, file: unknown, payload: Payloads['create']): EventDraft {
  const mirror = Mirror.of(file);
  checkModelSize(mirror.bytes);
  const doc = new Y.Doc();
  writeDocument(doc, mirror.file);
  return {
    type: 'create',
    payload,
    actor,
    changes: diff({}, readDocument(doc)),
    update: Y.encodeStateAsUpdate(doc),
  };
}
