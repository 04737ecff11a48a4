import { isRecord, type Path, valueAt } from '@berm/fields';
import { isEqual, isOtherVariant, isPointList, type ProjectFile } from '@berm/project';
import * as Y from 'yjs';
import { COLLECTION_ROOTS, containersOf, type EntityPath, PROJECT_ROOT } from './layout.ts';
import { writeVertices } from './vertices.ts';

/**
 * Makes the document hold `file`, in one transaction, touching only what differs, so that the edit
 * merges with other people's. A transaction does not roll back: parse the file first.
 */
export function writeDocument(doc: Y.Doc, file: ProjectFile, origin?: unknown): void {
  const rest = Object.entries(file).filter(([key]) => !COLLECTION_ROOTS.includes(key));
  doc.transact(() => {
    writeMap(doc.getMap(PROJECT_ROOT), Object.fromEntries(rest), []);
    for (const root of COLLECTION_ROOTS) {
      writeMap(doc.getMap(root), (valueAt(file, [root]) ?? {}) as Record<string, unknown>, [root]);
    }
  }, origin);
}

/** Like `writeDocument` for one entity, which `undefined` deletes. Call it inside a transaction. */
export function writeEntity(doc: Y.Doc, path: EntityPath, value: unknown): void {
  const [first, id] = path;
  const map = doc.getMap(id === undefined ? PROJECT_ROOT : first);
  const wanted = id === undefined && containersOf([]).includes(first) ? (value ?? {}) : value;
  if (wanted === undefined) map.delete(id ?? first);
  else writeEntry(map, id ?? first, wanted, path);
}

function writeMap(map: Y.Map<unknown>, object: Record<string, unknown>, path: Path): void {
  const containers = containersOf(path).filter((key) => !COLLECTION_ROOTS.includes(key));
  const wanted = new Map<string, unknown>(containers.map((key) => [key, {}]));
  for (const [key, value] of Object.entries(object)) {
    if (value !== undefined) wanted.set(key, value);
  }
  for (const key of [...map.keys()]) {
    if (!wanted.has(key)) map.delete(key);
  }
  for (const [key, value] of wanted) writeEntry(map, key, value, [...path, key]);
}

function writeEntry(map: Y.Map<unknown>, key: string, value: unknown, path: Path): void {
  const held = map.get(key);
  if (isRecord(value)) {
    const isSameVariant =
      held instanceof Y.Map && !isOtherVariant({ kind: held.get('kind'), model: held.get('model') }, value);
    writeMap(isSameVariant ? (held as Y.Map<unknown>) : map.set(key, new Y.Map<unknown>()), value, path);
  } else if (isPointList(key, value)) {
    const list = held instanceof Y.Array ? held : map.set(key, new Y.Array());
    writeVertices(list as Y.Array<Y.Map<unknown>>, value);
  } else if (!isEqual(held, value)) {
    // Yjs keeps the reference that it is given, and the caller may go on to change theirs.
    map.set(key, structuredClone(value));
  }
}
