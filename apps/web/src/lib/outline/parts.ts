import type { Icon } from '$lib/ui/menu-item.ts';
import { type Path, valueAt } from '@berm/fields';
import { entitiesAt, type Entity, fieldAt, labelOf } from '@berm/presentation';
import type { ProjectFile } from '@berm/project';
import Anchor from '@lucide/svelte/icons/anchor';
import ArrowDownToLine from '@lucide/svelte/icons/arrow-down-to-line';
import BrickWall from '@lucide/svelte/icons/brick-wall';
import Drill from '@lucide/svelte/icons/drill';
import Gauge from '@lucide/svelte/icons/gauge';
import Grid from '@lucide/svelte/icons/grid-3x3';
import Image from '@lucide/svelte/icons/image';
import Minus from '@lucide/svelte/icons/minus';
import Pentagon from '@lucide/svelte/icons/pentagon';
import Waves from '@lucide/svelte/icons/waves';
import Zap from '@lucide/svelte/icons/zap';

/** The keys of a section that the outline lists, in its order. Each has a form of its own. */
export const PART_ICONS: Readonly<Record<string, Icon>> = {
  regions: Pentagon,
  waterTable: Waves,
  piezometricLines: Waves,
  headField: Grid,
  loads: ArrowDownToLine,
  supports: Anchor,
  works: BrickWall,
  weakLines: Minus,
  tensionCrack: Zap,
  boreholes: Drill,
  piezometers: Gauge,
  background: Image,
};

/** The collections of a project that the outline lists, in its order. */
export const COLLECTIONS = [
  'sections',
  'materials',
  'analyses',
  'loadCases',
  'products',
  'supportTypes',
  'attachments',
] as const;

/** The parts of a section that are under one key. */
export interface PartGroup {
  readonly key: string;
  readonly title: string;
  readonly entities: readonly Entity[];
}

export function partsOf(file: ProjectFile, section: Path): PartGroup[] {
  return Object.keys(PART_ICONS).flatMap((key) => {
    const path = [...section, key];
    const field = fieldAt(file, path);
    if (!field || valueAt(file, path) === undefined) return [];
    const entities =
      field.widget === 'collection'
        ? entitiesAt(file, path)
        : [{ id: key, path, label: labelOf(file, path) }];
    return entities.length > 0 ? [{ key, title: field.title, entities }] : [];
  });
}

/** The keys of an entity that its form leaves to the outline. */
export function listedKeys(path: Path): readonly string[] {
  if (path.length === 0) return COLLECTIONS;
  return path.length === 2 && path[0] === 'sections' ? Object.keys(PART_ICONS) : [];
}
