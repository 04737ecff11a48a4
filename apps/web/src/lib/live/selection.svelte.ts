import { sectionOf } from '@berm/analyses';
import { entityOf, isRecord, type Path, valueAt } from '@berm/fields';
import { SECTION_COLLECTIONS } from '@berm/ground';
import { fieldAt } from '@berm/presentation';
import type { Project, ProjectFile } from '@berm/project';
import { shareStructure } from './share-structure.ts';

const SECTION_SINGLES = ['waterTable', 'tensionCrack', 'headField', 'background'];

/** What one person is looking at. Each choice falls back to something that exists when a colleague deletes it. */
export class Selection {
  readonly #project: () => Project;
  #wanted = $state.raw<Path>([]);
  #wantedPoint = $state.raw<Path>();
  #wantedSection = $state<string>();
  #wantedAnalysis = $state<string>();
  #lastPath: Path = [];

  constructor(project: () => Project) {
    this.#project = project;
  }

  readonly path: Path = $derived.by(() => {
    this.#lastPath = shareStructure(this.#lastPath, entityAt(this.#project(), this.#wanted));
    return this.#lastPath;
  });

  readonly point: Path | undefined = $derived.by(() => {
    const point = this.#wantedPoint;
    return point && valueAt(this.#project(), point) !== undefined ? point : undefined;
  });

  readonly sectionId: string | undefined = $derived.by(() => {
    const { sections } = this.#project();
    return entityOf(sections, this.#wantedSection ?? '') ? this.#wantedSection : Object.keys(sections)[0];
  });

  readonly analysisId: string | undefined = $derived.by(() => {
    const { analyses, sections } = this.#project();
    const wanted = entityOf(analyses, this.#wantedAnalysis ?? '');
    const section = sectionOf(wanted);
    if (wanted && (section === this.sectionId || !entityOf(sections, section ?? '')))
      return this.#wantedAnalysis;
    const here = Object.entries(analyses).filter(([, analysis]) => sectionOf(analysis) === this.sectionId);
    return (here.find(([, { enabled }]) => enabled) ?? here[0])?.[0];
  });

  select(path: Path): void {
    this.#wanted = path;
    const isVertex = typeof path.at(-1) === 'number' && ['points', 'polygon'].includes(String(path.at(-2)));
    this.#wantedPoint = isVertex ? path : undefined;
    const id = path[1] === undefined ? undefined : String(path[1]);
    if (id !== undefined && path[0] === 'sections') this.look(id, undefined);
    if (id !== undefined && path[0] === 'analyses')
      this.look(sectionOf(entityOf(this.#project().analyses, id)), id);
  }

  /** Changes what is on the drawing, and leaves the selection alone. */
  look(sectionId: string | undefined, analysisId: string | undefined): void {
    const { analyses, sections } = this.#project();
    if (sectionId !== undefined && entityOf(sections, sectionId)) {
      this.#wantedSection = sectionId;
      // An analysis with no section takes the drawing's place, and gives it back when a section is asked for.
      const wanted = entityOf(analyses, this.#wantedAnalysis ?? '');
      if (wanted && sectionOf(wanted) === undefined) this.#wantedAnalysis = undefined;
    }
    if (analysisId !== undefined) this.#wantedAnalysis = analysisId;
  }
}

/** The innermost entity along a path that exists. */
export function entityAt(project: Project | ProjectFile, path: Path): Path {
  const [root, , part] = path.map(String);
  const inSection = SECTION_COLLECTIONS.includes(part ?? '')
    ? [4]
    : SECTION_SINGLES.includes(part ?? '')
      ? [3]
      : [];
  const depths = [
    ...(root === 'sections' ? inSection : []),
    ...(fieldAt({}, [root ?? ''])?.widget === 'collection' ? [2] : []),
  ];
  const depth = depths.find(
    (length) => path.length >= length && isRecord(valueAt(project, path.slice(0, length))),
  );
  return path.slice(0, depth ?? 0);
}
