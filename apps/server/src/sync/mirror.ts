import { COLLECTION_ROOTS, type EntityPath, type PartPath } from '@berm/document';
import { isRecord, LIMITS, valueAt } from '@berm/fields';
import {
  applyChanges,
  type Change,
  diff,
  FORMAT_VERSION,
  InputError,
  parseProject,
  type Project,
  type ProjectFile,
} from '@berm/project';
import { formatBytes, SERVER_LIMITS } from '../limits.ts';

/** An entity's new value, which is undefined when it is deleted. */
export interface EntityValue {
  readonly path: EntityPath;
  readonly value: unknown;
}

/** Of an entity, or of a part of a section that was there before and still is. */
export type NewValue = EntityValue | { readonly path: PartPath; readonly value: unknown };

/** An edit that has passed its checks. */
export interface CheckedEdit {
  readonly entities: readonly (NewValue & { readonly withDefaults: unknown })[];
  readonly changes: readonly Change[];
  readonly growthBytes: number;
}

type Entities = Record<string, unknown>;

/**
 * A project as plain data, both as written and with its defaults, kept current entity by entity so that an edit
 * costs as much as what it touches. `file`, `project` and their collections change in place; entities never do.
 */
export class Mirror {
  readonly file: ProjectFile;
  readonly project: Project;
  #bytes: number;

  private constructor(file: ProjectFile, project: Project, bytes: number) {
    this.file = withOwnCollections(file);
    this.project = withOwnCollections(project);
    this.#bytes = bytes;
  }

  /** @throws InputError */
  static of(file: unknown): Mirror {
    const project = parseProject(file);
    return new Mirror(file as ProjectFile, project, sizeOf(file));
  }

  get bytes(): number {
    return this.#bytes;
  }

  clone(): Mirror {
    return new Mirror(this.file, this.project, this.#bytes);
  }

  /** The entities that `next` does not share with this file. */
  differences(next: unknown): EntityValue[] {
    const isLaidOut = isRecord(next) && COLLECTION_ROOTS.every((root) => isRecord(next[root] ?? {}));
    // The schema has the words for what is wrong with it.
    if (!isLaidOut) parseProject(next);
    const keysAt = (path: string[]): string[] => [
      ...new Set([this.file, next].flatMap((file) => Object.keys(valueAt(file, path) ?? {}))),
    ];
    return keysAt([])
      .flatMap((key): EntityPath[] =>
        COLLECTION_ROOTS.includes(key) ? keysAt([key]).map((id) => [key, id]) : [[key]],
      )
      .map((path) => ({ path, value: valueAt(next, path) }))
      .filter(({ path, value }) => value !== valueAt(this.file, path));
  }

  /**
   * Checks new values of entities against the schema and the limits, changing nothing.
   *
   * @throws InputError
   */
  check(entities: readonly NewValue[]): CheckedEdit {
    const touched = withOwnCollections<Entities>({ format: FORMAT_VERSION });
    for (const { path, value } of entities) put(touched, path, value);
    const parsed = parseProject(touched);
    refuseInlineAttachments(parsed);
    this.#checkCounts(entities);

    let growthBytes = 0;
    for (const { path, value } of entities)
      growthBytes += entrySize(path, value) - entrySize(path, valueAt(this.file, path));
    if (growthBytes > 0) checkModelSize(this.#bytes + growthBytes);
    return {
      entities: entities.map((entity) => ({ ...entity, withDefaults: valueAt(parsed, entity.path) })),
      changes: entities.flatMap(({ path, value }) => diff(valueAt(this.file, path), value, path)),
      growthBytes,
    };
  }

  apply({ entities, growthBytes }: CheckedEdit): void {
    for (const { path, value, withDefaults } of entities) {
      put(this.file, path, value);
      put(this.project, path, withDefaults);
    }
    this.#bytes += growthBytes;
  }

  #checkCounts(entities: readonly NewValue[]): void {
    const exists = (value: unknown): number => Number(value !== undefined);
    for (const root of COLLECTION_ROOTS) {
      const added = entities
        .filter(({ path }) => path[0] === root)
        .reduce((sum, { path, value }) => sum + exists(value) - exists(valueAt(this.file, path)), 0);
      if (added <= 0) continue;
      const count = Object.keys(valueAt(this.file, [root]) as Entities).length + added;
      if (count <= LIMITS.entitiesPerCollection) continue;
      throw InputError.at([root], `has ${count} items; the most allowed is ${LIMITS.entitiesPerCollection}`);
    }
  }
}

export function checkModelSize(bytes: number): void {
  if (bytes <= SERVER_LIMITS.modelBytes) return;
  const limit = formatBytes(SERVER_LIMITS.modelBytes);
  throw InputError.at([], `A shared project may hold ${limit} of JSON, apart from its attachments.`);
}

function refuseInlineAttachments({ attachments }: Project): void {
  const [id] = Object.entries(attachments).find(([, attachment]) => attachment.data !== undefined) ?? [];
  if (id === undefined) return;
  throw InputError.at(
    ['attachments', id, 'data'],
    'cannot be in the shared document; upload it and give its hash',
  );
}

/** A copy that later edits leave alone. */
export function withOwnCollections<File extends object>(file: File): File {
  const collections = COLLECTION_ROOTS.map((root) => [root, { ...(valueAt(file, [root]) as Entities) }]);
  return { ...file, ...(Object.fromEntries(collections) as Entities) };
}

function put(file: object, [first, id, ...within]: NewValue['path'], value: unknown): void {
  const holder = (id === undefined ? file : valueAt(file, [first])) as Entities;
  const key = id ?? first;
  if (value === undefined) delete holder[key];
  else holder[key] = applyChanges(valueAt(holder, [key]), [{ path: within, after: value }]);
}

function entrySize(path: NewValue['path'], value: unknown): number {
  return value === undefined ? 0 : sizeOf(path.at(-1)) + ':,'.length + sizeOf(value);
}

function sizeOf(value: unknown): number {
  return JSON.stringify(value).length;
}
