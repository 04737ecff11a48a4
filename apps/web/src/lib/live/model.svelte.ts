import {
  COLLECTION_ROOTS,
  type EntityPath,
  PROJECT_ROOT,
  readEntity,
  ROOTS,
  writeEntity,
} from '@berm/document';
import { applyEdits, type Edit } from '@berm/editing';
import { type Path, valueAt } from '@berm/fields';
import {
  type FieldError,
  FORMAT_VERSION,
  InputError,
  parseProject,
  type Project,
  type ProjectFile,
} from '@berm/project';
import type * as Y from 'yjs';
import { OWN_EDIT } from './replica.ts';
import { shareStructure } from './share-structure.ts';

const EMPTY: ProjectFile = { format: FORMAT_VERSION, materials: {}, sections: {}, analyses: {} };

/** The shared document as plain, immutable data. An update costs only as much as the entities that it touches. */
export class Model {
  #file = $state.raw(EMPTY);
  #project = $state.raw(parseProject(EMPTY));
  #hasContent = $state(false);
  #doc: Y.Doc | undefined;

  get file(): ProjectFile {
    return this.#file;
  }

  get project(): Project {
    return this.#project;
  }

  get hasContent(): boolean {
    return this.#hasContent;
  }

  mirror(doc: Y.Doc): void {
    this.#doc = doc;
    const known = Object.keys(this.#file).filter((key) => !COLLECTION_ROOTS.includes(key));
    for (const root of ROOTS) {
      const map = doc.getMap(root);
      const refresh = (keys: string[]): void =>
        this.#read(
          doc,
          distinct(keys).map((key) => (root === PROJECT_ROOT ? [key] : [root, key])),
        );
      map.observeDeep((events) => {
        if (doc !== this.#doc) return;
        refresh(events.flatMap(({ path, keys }) => (path.length > 0 ? String(path[0]) : [...keys.keys()])));
      });
      if (!this.#hasContent) continue;
      refresh([
        ...map.keys(),
        ...(root === PROJECT_ROOT ? known : Object.keys(valueAt(this.#file, [root]) ?? {})),
      ]);
    }
  }

  /** A transaction does not roll back, so every touched entity is checked before any is written. */
  write(edits: readonly Edit[]): readonly FieldError[] {
    const doc = this.#doc!;
    // Deleting from something that is not there must not create it.
    const file = applyEdits(
      this.#file,
      edits.filter(
        ({ path, value }) => value !== undefined || valueAt(this.#file, path.slice(0, -1)) !== undefined,
      ),
    );
    const entities = distinct(edits.flatMap(({ path }) => entitiesAt(path, this.#file, file)));
    try {
      for (const entity of entities) parseEntity(entity, valueAt(file, entity));
    } catch (error) {
      if (error instanceof InputError) return error.errors;
      throw error;
    }
    doc.transact(() => {
      for (const entity of entities) writeEntity(doc, entity, valueAt(file, entity));
    }, OWN_EDIT);
    return [];
  }

  #read(doc: Y.Doc, entities: readonly EntityPath[]): void {
    let file = this.#file;
    let project = this.#project;
    for (const path of entities) {
      try {
        const value = shareStructure(valueAt(file, path), readEntity(doc, path));
        const parsed = shareStructure(valueAt(project, path), parseEntity(path, value));
        file = applyEdits(file, [{ path, value }]);
        project = applyEdits(project, [{ path, value: parsed }]);
      } catch (error) {
        // Only an unsaved merge can be invalid. The last good value stands until the server refuses it.
        if (!(error instanceof InputError)) throw error;
      }
    }
    this.#file = file;
    this.#project = project;
    this.#hasContent ||= doc.getMap(PROJECT_ROOT).has('format');
  }
}

/** One entity with its defaults. @throws InputError */
function parseEntity(path: EntityPath, value: unknown): unknown {
  return valueAt(parseProject(applyEdits(EMPTY, [{ path, value }])), path);
}

function entitiesAt(path: Path, before: ProjectFile, after: ProjectFile): EntityPath[] {
  const keysUnder = (): string[] => [before, after].flatMap((file) => Object.keys(valueAt(file, path) ?? {}));
  if (path.length === 0) return keysUnder().flatMap((key) => entitiesAt([key], before, after));
  const root = String(path[0]);
  if (!COLLECTION_ROOTS.includes(root)) return [[root]];
  return path.length > 1 ? [[root, String(path[1])]] : keysUnder().map((id) => [root, id]);
}

function distinct<Item>(items: readonly Item[]): Item[] {
  return Object.values(Object.fromEntries(items.map((item) => [JSON.stringify(item), item])));
}
