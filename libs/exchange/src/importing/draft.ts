import { applyEdits, type Edit } from '@berm/editing';
import { entityOf, LIMITS, type Path, valueAt } from '@berm/fields';
import { labelOf } from '@berm/presentation';
import { FORMAT_VERSION, type ProjectFile } from '@berm/project';
import { wordsOf } from '../linework/layer-names.ts';

/** The project that an import is changing, with the edits made so far. */
export class Draft {
  readonly edits: Edit[] = [];
  readonly isNewProject: boolean;
  file: ProjectFile;
  /** The section that the import draws in, once it has one. */
  sectionId: string | undefined;
  readonly #newId: (() => string) | undefined;

  /** Without `newId`, ids are made from names. */
  constructor(into: ProjectFile | undefined, title: string, newId?: () => string) {
    this.isNewProject = into === undefined;
    this.file = into ?? { format: FORMAT_VERSION, title };
    this.#newId = newId;
  }

  set(path: Path, value: unknown): void {
    this.edits.push({ path, value });
    this.file = applyEdits(this.file, [{ path, value }]);
  }

  /** Adds an entity to a collection, and gives its id. */
  add(collection: Path, name: string, entity: object): string {
    const id = this.freeId(name, (each) => valueAt(this.file, [...collection, each]) !== undefined);
    this.set([...collection, id], entity);
    return id;
  }

  freeId(name: string, isTaken: (id: string) => boolean): string {
    if (this.#newId) return this.#newId();
    const stem =
      wordsOf(name)
        .replaceAll(' ', '-')
        .slice(0, LIMITS.idLength - 10) || 'item';
    let id = stem;
    for (let count = 2; isTaken(id); count++) id = `${stem}-${count}`;
    return id;
  }

  /** The id of the material with a name or id, whatever its case. */
  materialCalled(name: string): string | undefined {
    if (entityOf(this.file.materials, name)) return name;
    const key = (text: string): string =>
      text
        .normalize()
        .toLowerCase()
        .replace(/[\s_-]+/g, ' ')
        .trim();
    const ids = Object.keys(this.file.materials ?? {});
    return (
      ids.find((id) => key(labelOf(this.file, ['materials', id])) === key(name)) ??
      ids.find((id) => key(id) === key(name))
    );
  }
}
