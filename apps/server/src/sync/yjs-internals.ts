import { type EntityPath, isPartPath, type PartPath, PROJECT_ROOT, ROOTS } from '@berm/document';
import { InputError } from '@berm/project';
import * as Y from 'yjs';

/* Everything that reaches into Yjs's own structures is here. Check it against the source when upgrading Yjs. */

export interface Touched {
  readonly path: EntityPath;
  /** Given where nothing changed but fields inside these parts of a section. */
  readonly parts: readonly PartPath[] | undefined;
}

/** What one transaction did. */
export interface Effects {
  /** Nothing when the transaction changed nothing. */
  readonly update: Uint8Array | undefined;
  readonly touched: readonly Touched[];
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
  let touched: Touched[] = [];
  let isWellFormed = true;
  const onUpdate = (bytes: Uint8Array): void => void (update = bytes);
  // Deleted items lose their parents once the observers have run.
  const beforeObservers = (transaction: Y.Transaction): void => {
    touched = touchedEntities(transaction);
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
  return { update, touched };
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

function touchedEntities({ changed }: Y.Transaction): Touched[] {
  const entities = new Map<string, { path: EntityPath; parts: Map<string, PartPath> | undefined }>();
  for (const [type, keys] of changed) {
    const [root, ...within] = pathOf(type);
    const part = [root, ...within.slice(0, 3)] as string[];
    for (const key of within.length > 0 ? [within[0]!] : keys) {
      if (key === null) continue;
      const entity = entities.get(`${root} ${key}`) ?? {
        path: root === PROJECT_ROOT ? [key] : [root, key],
        parts: new Map<string, PartPath>(),
      };
      if (isPartPath(part) && !within.slice(0, 3).includes(null))
        entity.parts?.set(JSON.stringify(part), part);
      else entity.parts = undefined;
      entities.set(`${root} ${key}`, entity);
    }
  }
  return [...entities.values()].map(({ path, parts }) => ({ path, parts: parts && [...parts.values()] }));
}

/** The root of a type, and the keys that lead down to it. A place in a list has none. */
function pathOf(type: SharedType): [string, ...(string | null)[]] {
  const keys: (string | null)[] = [];
  let top = type;
  for (; top._item; top = top._item.parent as SharedType) keys.push(top._item.parentSub);
  return [Y.findRootTypeKey(top), ...keys.reverse()];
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
