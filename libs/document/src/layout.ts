import type { Path } from '@berm/fields';
import { SECTION_COLLECTIONS } from '@berm/ground';

/** Top-level keys of the file that are roots of their own. The rest are in the root `project`. */
export const COLLECTION_ROOTS: readonly string[] = ['materials', 'sections', 'analyses'];
export const PROJECT_ROOT = 'project';
export const ROOTS: readonly string[] = [...COLLECTION_ROOTS, PROJECT_ROOT];

/** A key of one root: `[collection, id]`, or `[key]` for a key of the root `project`. */
export type EntityPath = readonly [string] | readonly [string, string];

/** One load, region or other member of a section's collections. */
export type PartPath = readonly ['sections', string, string, string];

export function isPartPath(path: Path): path is PartPath {
  return path.length === 4 && path[0] === 'sections' && SECTION_COLLECTIONS.includes(path[2] as string);
}

const PROJECT_CONTAINERS = [...COLLECTION_ROOTS, 'loadCases', 'products', 'supportTypes', 'attachments'];
const ANALYSIS_CONTAINERS = [
  'tiebacks',
  'loads',
  'patches',
  'supports',
  'stages',
  'zones',
  'forces',
  'variables',
  'correlations',
  'records',
  'boundaries',
  'cutOffs',
  'planLoads',
];

/**
 * The collections that the object at a path always has in the document, even when empty. Two people who
 * each created the same missing map would lose one of them. An empty one is left out of the file.
 */
export function containersOf(path: Path): readonly string[] {
  if (path.length === 0) return PROJECT_CONTAINERS;
  if (path.length === 4 && path[0] === 'sections' && path[2] === 'piezometers') return ['readings'];
  if (path.length !== 2) return [];
  return path[0] === 'sections' ? SECTION_COLLECTIONS : path[0] === 'analyses' ? ANALYSIS_CONTAINERS : [];
}
