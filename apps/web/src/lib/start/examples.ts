import type { ProjectFile } from '@berm/project';

const FIRST = '/road-cutting.json';

const files = import.meta.glob<ProjectFile>('../../../../../docs/examples/*.json', {
  eager: true,
  import: 'default',
});

/** The projects in `docs/examples`, with the one that a new server starts with in front. */
export const EXAMPLES: readonly ProjectFile[] = Object.entries(files)
  .sort(([a], [b]) => Number(b.endsWith(FIRST)) - Number(a.endsWith(FIRST)))
  .map(([, file]) => file);
