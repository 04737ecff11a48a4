import { readEntity, readPart, writeEntity } from '@berm/document';
import { valueAt } from '@berm/fields';
import { InputError, type ProjectFile } from '@berm/project';
import * as Y from 'yjs';
import type { DocumentHistory } from '../journal/journal.ts';
import { replay } from '../journal/replay.ts';
import { type CheckedEdit, Mirror, type NewValue } from './mirror.ts';
import { hasWritten, observe, type Touched, wouldChange, writingClients } from './yjs-internals.ts';

/** A snapshot is due after this many updates, or after updates of this size and at least its own. */
const UPDATES_PER_SNAPSHOT = 500;
const BYTES_PER_SNAPSHOT = 1024 * 1024;

export interface AcceptedEdit extends CheckedEdit {
  /** What the edit added to the document, which may be less than was sent. */
  readonly update: Uint8Array;
}

/**
 * A project's document with every accepted edit in it, committed or not. Applying a Yjs update cannot be undone
 * and may fail half-way, so after a bad one the document is rebuilt from the updates that were accepted.
 */
export class StagedDocument {
  readonly mirror: Mirror;
  /** Replayed when first needed: it grows with the history, and reading the model or its results can do without it. */
  #replayed: Y.Doc | undefined;
  #snapshot: Uint8Array | undefined;
  #tail: Uint8Array[];
  #tailBytes: number;

  /** `file` is what the history's document holds. */
  constructor(history: DocumentHistory, file: ProjectFile) {
    this.#snapshot = history.snapshot;
    this.#tail = [...history.tail];
    this.#tailBytes = history.tail.reduce((sum, update) => sum + update.length, 0);
    this.mirror = Mirror.of(file);
  }

  get #doc(): Y.Doc {
    return (this.#replayed ??= replay({ snapshot: this.#snapshot, tail: this.#tail }));
  }

  stateVector(): Uint8Array {
    return Y.encodeStateVector(this.#doc);
  }

  /** What a client with this state vector lacks. */
  updateSince(stateVector: Uint8Array): Uint8Array {
    return Y.encodeStateAsUpdate(this.#doc, stateVector);
  }

  hasWritten(clientId: number): boolean {
    return hasWritten(this.#doc, clientId);
  }

  wouldChange(update: Uint8Array): boolean {
    return wouldChange(this.#doc, update);
  }

  writingClients(update: Uint8Array): number[] {
    return writingClients(this.#doc, update);
  }

  /**
   * Takes an update that has passed `writingClients`. Gives nothing when it held nothing new.
   *
   * @throws InputError, leaving the document as it was.
   */
  admit(update: Uint8Array): AcceptedEdit | undefined {
    return this.#attempt(() => Y.applyUpdate(this.#doc, update));
  }

  /**
   * Makes the document hold the file that `edit` derives from the present one, under the server's own client id.
   *
   * @throws InputError, leaving the document as it was.
   */
  rewrite(edit: (file: ProjectFile) => unknown): AcceptedEdit | undefined {
    const entities = this.mirror.differences(edit(this.mirror.file));
    if (this.mirror.check(entities).changes.length === 0) return undefined;
    return this.#attempt(() =>
      this.#doc.transact(() => {
        for (const { path, value } of entities) writeEntity(this.#doc, path, value);
      }),
    );
  }

  /** The whole document as one update, if enough has changed since the last time. */
  snapshotIfDue(): Uint8Array | undefined {
    const isLarge = this.#tailBytes >= Math.max(BYTES_PER_SNAPSHOT, this.#snapshot?.length ?? 0);
    if (this.#tail.length < UPDATES_PER_SNAPSHOT && !isLarge) return undefined;
    this.#snapshot = Y.encodeStateAsUpdate(this.#doc);
    this.#tail = [];
    this.#tailBytes = 0;
    return this.#snapshot;
  }

  /** A large section is read whole only if a part of it has come or gone, or a field of its own has changed. */
  #read({ path, parts }: Touched): NewValue[] {
    const values = parts?.map((part) => ({ path: part, value: readPart(this.#doc, part) }));
    const stays = (part: NewValue): boolean =>
      part.value !== undefined && valueAt(this.mirror.file, part.path) !== undefined;
    return values?.every(stays) ? values : [{ path, value: readEntity(this.#doc, path) }];
  }

  #attempt(change: () => void): AcceptedEdit | undefined {
    try {
      const { update, touched } = observe(this.#doc, change);
      if (!update) return undefined;
      const edit = this.mirror.check(touched.flatMap((entity) => this.#read(entity)));
      this.mirror.apply(edit);
      this.#tail.push(update);
      this.#tailBytes += update.length;
      return { ...edit, update };
    } catch (error) {
      this.#replayed = replay({ snapshot: this.#snapshot, tail: this.#tail });
      throw error instanceof InputError
        ? error
        : InputError.at([], 'The update holds values that no project can.');
    }
  }
}
