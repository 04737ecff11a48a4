import { type EntityPath, PROJECT_ROOT, ROOTS } from '@berm/document';
import { InputError } from '@berm/project';
import * as Y from 'yjs';

/* Everything that reaches into Yjs's own structures is here. Check it against the source when upgrading Yjs. */

/** What one transaction did. */
export interface Effects {
  /** Nothing when the transaction changed nothing. */
  readonly update: Uint8Array | undefined;
  readonly entities: readonly EntityPath[];
}

type SharedType = NonNullable<Y.Transaction['changed'] extends Map<infer Type, unknown> ? Type : never>;

/**
 * The client ids under which an update writes anything that the document lacks. It changes nothing.
 *
 * @throws InputError if the update is damaged, skips an earlier one, or holds what no project does.
 */
export function writingClients(doc: Y.Doc, update: Uint8Array): number[] {
  const nextClocks = new Map<number, number>();
  for (const struct of decode(update)) {
    const { client, clock } = struct.id;
    const expected = nextClocks.get(client) ?? Y.getState(doc.store, client);
    if (struct instanceof Y.Item) checkContent(struct);
    if (struct instanceof Y.Skip || clock + struct.length <= expected) continue;
    if (clock > expected) throw gap();
    if (!Number.isSafeInteger(client) || !Number.isSafeInteger(clock + struct.length)) throw damaged();
    nextClocks.set(client, clock + struct.length);
  }
  return [...nextClocks.keys()];
}

export function hasWritten(doc: Y.Doc, clientId: number): boolean {
  return doc.store.clients.has(clientId);
}

/** Whether an update would add or delete anything. A state vector cannot say, since deletions do not advance it. */
export function wouldChange(doc: Y.Doc, update: Uint8Array): boolean {
  try {
    return !Y.snapshotContainsUpdate(Y.snapshot(doc), update);
  } catch {
    throw damaged();
  }
}

/**
 * Runs `change`, which must make one transaction, and gives its effects.
 *
 * @throws InputError, after which the document is damaged and must be rebuilt.
 */
export function observe(doc: Y.Doc, change: () => void): Effects {
  let update: Uint8Array | undefined;
  let entities: EntityPath[] = [];
  let isWellFormed = true;
  const onUpdate = (bytes: Uint8Array): void => void (update = bytes);
  // Deleted items lose their parents once the observers have run.
  const beforeObservers = (transaction: Y.Transaction): void => {
    entities = touchedEntities(transaction);
    isWellFormed = newItems(transaction).every(suitsItsParent);
  };
  doc.on('update', onUpdate);
  doc.on('beforeObserverCalls', beforeObservers);
  try {
    change();
  } catch {
    throw damaged();
  } finally {
    doc.off('update', onUpdate);
    doc.off('beforeObserverCalls', beforeObservers);
  }
  if (doc.store.pendingStructs || doc.store.pendingDs) throw gap();
  if (!isWellFormed) throw InputError.at([], 'The update uses a map as a list, or a list as a map.');
  return { update, entities };
}

function decode(update: Uint8Array): (Y.Item | Y.GC | Y.Skip)[] {
  try {
    return Y.decodeUpdate(update).structs;
  } catch {
    throw damaged();
  }
}

function checkContent({ content, parent }: Y.Item): void {
  // In an update that is only decoded, a root is given by its name.
  const root: unknown = parent;
  if (typeof root === 'string' && !ROOTS.includes(root)) {
    throw InputError.at([root.slice(0, 100)], `is not a root of the document; use ${ROOTS.join(', ')}`);
  }
  if (content instanceof Y.ContentAny || content instanceof Y.ContentDeleted) return;
  const type: unknown = content instanceof Y.ContentType ? content.type.constructor : undefined;
  if (type === Y.Map || type === Y.Array) return;
  throw InputError.at([], 'The document holds only plain values, Y.Maps and Y.Arrays.');
}

function touchedEntities({ changed }: Y.Transaction): EntityPath[] {
  const entities = new Map<string, EntityPath>();
  for (const [type, keys] of changed) {
    let top: SharedType = type;
    let touchedKeys: Iterable<string | null> = keys;
    while (top._item) {
      touchedKeys = [top._item.parentSub];
      top = top._item.parent as SharedType;
    }
    const root = Y.findRootTypeKey(top);
    for (const key of touchedKeys) {
      if (key !== null) entities.set(`${root} ${key}`, root === PROJECT_ROOT ? [key] : [root, key]);
    }
  }
  return [...entities.values()];
}

function newItems({ doc, beforeState, afterState }: Y.Transaction): Y.Item[] {
  return [...afterState].flatMap(([client, clock]) => {
    const before = beforeState.get(client) ?? 0;
    if (clock === before) return [];
    const structs = doc.store.clients.get(client) ?? [];
    return structs.slice(Y.findIndexSS(structs, before)).filter((struct) => struct instanceof Y.Item);
  });
}

/** Content of the wrong form is invisible to readers, so no schema would see it. */
function suitsItsParent(item: Y.Item): boolean {
  if (item.parent instanceof Y.Array) return item.parentSub === null;
  return item.parentSub !== null && (item.deleted || item.length === 1);
}

function damaged(): InputError {
  return InputError.at([], 'The update is damaged.');
}

function gap(): InputError {
  return InputError.at([], 'The update builds on an earlier one that the server has not received.');
}
