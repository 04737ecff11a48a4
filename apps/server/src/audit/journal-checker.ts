import { readDocument } from '@berm/document';
import { valueAt } from '@berm/fields';
import { canonicalJson, type Change, checkShape, diff, InputError, type ProjectFile } from '@berm/project';

import * as Y from 'yjs';
import { EMPTY_HEAD, type Head, sealOf, type StoredEvent } from '../journal/event.ts';
import { EDIT_TYPES, PAYLOAD_SCHEMAS } from '../journal/payloads.ts';
import { replay } from '../journal/replay.ts';
import { StagedDocument } from '../sync/staged-document.ts';
import { JournalFault } from './journal-fault.ts';

const ISO_TIME = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$/;

/**
 * Follows one journal from its first event, and throws a `JournalFault` at the first that breaks the chain of
 * hashes, is malformed, or records other changes than its Yjs update makes.
 */
export class JournalChecker {
  #head: Head = EMPTY_HEAD;
  #document: StagedDocument | undefined;

  get head(): Head {
    return this.#head;
  }

  /** The model so far. It changes in place with the next event. */
  get file(): ProjectFile {
    return this.#document!.mirror.file;
  }

  /** The whole document so far, as one update. */
  snapshot(): Uint8Array {
    return this.#document!.updateSince(Y.encodeStateVector(new Y.Doc()));
  }

  take(event: StoredEvent): void {
    const seq = this.#head.seq + 1;
    if (event.seq !== seq)
      throw new JournalFault(seq, `is missing or out of place: event ${event.seq} stands where it should`);
    try {
      checkShape(event.payload);
      for (const { before, after } of event.changes) checkShape({ before, after });
      if (sealOf(event, this.#head) !== event.hash) {
        throw new JournalFault(
          seq,
          'does not match its hash: it was altered, or does not follow the event before',
        );
      }
      checkForm(event);
      const made = event.update ? this.#apply(event.update) : [];
      if (textOf(made) !== textOf(event.changes))
        throw new JournalFault(seq, 'records other changes than its update makes');
    } catch (error) {
      if (error instanceof JournalFault) throw error;
      throw new JournalFault(
        seq,
        `cannot be replayed${error instanceof InputError ? `: ${error.message}` : ''}`,
      );
    }
    this.#head = { seq, hash: event.hash };
  }

  #apply(update: Uint8Array): readonly Change[] {
    if (this.#document) {
      this.#document.writingClients(update);
      return this.#document.admit(update)?.changes ?? [];
    }
    const history = { snapshot: undefined, tail: [update] };
    const file = readDocument(replay(history));
    this.#document = new StagedDocument(history, file);
    return diff({}, file);
  }
}

function checkForm({ seq, time, type, payload, update }: StoredEvent): void {
  const schema = valueAt(PAYLOAD_SCHEMAS, [type]) as (typeof PAYLOAD_SCHEMAS)[typeof type] | undefined;
  if (!schema)
    throw new JournalFault(seq, 'is of a type that this Berm does not know. It may come from a newer one');
  const at =
    valueAt(payload, ['at']) ?? valueAt(payload, ['subject', 'at']) ?? valueAt(payload, ['seq']) ?? 0;
  const isWellFormed =
    schema.safeParse(payload).success &&
    ISO_TIME.test(time) &&
    !Number.isNaN(Date.parse(time)) &&
    (at as number) < seq &&
    (type === 'create') === (seq === 1) &&
    EDIT_TYPES.includes(type) === (update !== null);
  if (!isWellFormed) throw new JournalFault(seq, 'is not a well-formed event of its type');
}

/** The order of an event's changes means nothing. */
function textOf(changes: readonly Change[]): string {
  return changes.map(canonicalJson).sort().join('\n');
}
