import type { ProjectFile } from '@berm/project';

/** A new server starts with the first. */
const LEADING = ['road-cutting', 'levee-and-underpass'];

const files = import.meta.glob<ProjectFile>('../../../../../docs/examples/*.json', {
  eager: true,
  import: 'default',
});

function placeOf(path: string): number {
  const index = LEADING.findIndex((name) => path.endsWith(`/${name}.json`));
  return index < 0 ? LEADING.length : index;
}

/** The projects in `docs/examples`. */
export const EXAMPLES: readonly ProjectFile[] = Object.entries(files)
  .sort(([a], [b]) => placeOf(a) - placeOf(b))
  .map(([, file]) => file);
