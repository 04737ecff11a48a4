import { isRecord, LIMITS, type Path } from '@berm/fields';
import { InputError, isPointList, type ProjectFile } from '@berm/project';
import * as Y from 'yjs';
import { COLLECTION_ROOTS, containersOf, type EntityPath, type PartPath, PROJECT_ROOT } from './layout.ts';

/**
 * The project file that a shared document holds. Its values are not checked here; see `parseProject`.
 *
 * @throws InputError where the document is not laid out as a project.
 */
export function readDocument(doc: Y.Doc): ProjectFile {
  const file = readMap(doc.getMap(PROJECT_ROOT), []);
  for (const root of COLLECTION_ROOTS) file[root] = readMap(doc.getMap(root), [root]);
  return file as ProjectFile;
}

/** What `readDocument` would give for one entity, at the cost of that entity alone. */
export function readEntity(doc: Y.Doc, [first, id]: EntityPath): unknown {
  return id === undefined
    ? readEntry(doc.getMap(PROJECT_ROOT), [], first)
    : readEntry(doc.getMap(first), [first], id);
}

/** Likewise for one part of a section. */
export function readPart(doc: Y.Doc, path: PartPath): unknown {
  const childOf = (map: unknown, key: string): unknown => (map instanceof Y.Map ? map.get(key) : undefined);
  const part = path.slice(1).reduce(childOf, doc.getMap(path[0]));
  return part === undefined ? undefined : readShared(part, path);
}

/** The plain data of whatever the document holds at a path of the file. */
export function readShared(shared: unknown, path: Path): unknown {
  if (path.length > LIMITS.nesting) throw InputError.at(path, `is nested more than ${LIMITS.nesting} deep`);
  if (shared instanceof Y.Map) return readMap(shared as Y.Map<unknown>, path);
  if (shared instanceof Y.Array && isPointList(path.at(-1), [])) {
    return (shared as Y.Array<unknown>).map((vertex, index) => readVertex(vertex, path, index));
  }
  if (shared instanceof Y.AbstractType || shared instanceof Y.Doc) {
    throw InputError.at(path, 'must be a plain value or a Y.Map; only points and polygons are Y.Arrays');
  }
  if (isRecord(shared)) throw InputError.at(path, 'must be a Y.Map, not a plain object');
  if (isPointList(path.at(-1), shared))
    throw InputError.at(path, 'must be a Y.Array of Y.Maps {id, at: [x, y]}');
  if (shared === undefined) throw InputError.at(path, 'must have a value; delete the key instead');
  return shared;
}

function readMap(map: Y.Map<unknown>, path: Path): Record<string, unknown> {
  const object: Record<string, unknown> = {};
  for (const key of map.keys()) {
    const value = readEntry(map, path, key);
    if (value !== undefined) object[key] = value;
  }
  return object;
}

/** Gives nothing for a key that is absent or holds an empty container. */
function readEntry(map: Y.Map<unknown>, path: Path, key: string): unknown {
  if (key === '__proto__') throw InputError.at([...path, key], 'is not allowed as a key');
  if (path.length === 0 && COLLECTION_ROOTS.includes(key)) {
    throw InputError.at([key], 'is a root of its own, not a key of "project"');
  }
  const child = map.get(key);
  const isEmptyContainer = child instanceof Y.Map && containersOf(path).includes(key) && child.size === 0;
  return !map.has(key) || isEmptyContainer ? undefined : readShared(child, [...path, key]);
}

function readVertex(vertex: unknown, listPath: Path, index: number): unknown {
  if (vertex instanceof Y.Map && vertex.size === 2) {
    const id: unknown = vertex.get('id');
    const at: unknown = vertex.get('at');
    if (typeof id === 'string' && id.length <= LIMITS.idLength && Array.isArray(at)) return at;
  }
  throw InputError.at(
    [...listPath, index],
    'must be a Y.Map holding just a short text "id" and "at": [x, y]',
  );
}
