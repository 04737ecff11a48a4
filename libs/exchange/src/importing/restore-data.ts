import { entityOf } from '@berm/fields';
import { isEqual } from '@berm/project';
import type { DrawingData } from '../dxf/drawing-data.ts';
import type { Draft } from './draft.ts';
import type { Findings } from './findings.ts';

/** The id of a material that a drawing by Berm names. The project's own, if it has one, comes before the drawing's. */
export function restoreMaterial({ model }: DrawingData, id: string, draft: Draft): string | undefined {
  const stored = entityOf(model.materials, id);
  if (stored && !entityOf(draft.file.materials, id)) draft.set(['materials', id], stored);
  return entityOf(draft.file.materials, id) ? id : undefined;
}

/** Adds the section that a drawing was made from, less its lines, with its analyses and all that they read. */
export function restoreSection({ model, section }: DrawingData, draft: Draft, findings: Findings): string {
  const differing: string[] = [];
  for (const key of ['materials', 'products', 'supportTypes', 'loadCases'] as const) {
    for (const [id, entity] of Object.entries<object>(model[key] ?? {})) {
      const own = entityOf<object>(draft.file[key], id);
      if (!own) draft.set([key, id], entity);
      else if (!isEqual({ ...own, notes: null }, { ...entity, notes: null })) differing.push(`"${id}"`);
    }
  }
  for (const key of ['waterUnitWeight', 'designCode'] as const) {
    if (draft.isNewProject && model[key] !== undefined) draft.set([key], model[key]);
    else if (!isEqual(draft.file[key], model[key]))
      differing.push(key === 'designCode' ? 'the design code' : 'the unit weight of water');
  }
  if (differing.length > 0)
    findings.warn(
      'project-prevails',
      `The project’s own values are kept where the drawing has others: ${differing.join(', ')}.`,
    );

  const { waterTable, ...rest } = model.sections![section]!;
  const hasWater = findings.layers.some(({ role }) => role === 'water');
  const place = (collection: 'sections' | 'analyses', id: string, entity: object): string => {
    if (entityOf<object>(draft.file[collection], id)) return draft.add([collection], id, entity);
    draft.set([collection, id], entity);
    return id;
  };
  const id = place(
    'sections',
    section,
    waterTable && (hasWater || waterTable.enabled === false) ? { ...rest, waterTable } : rest,
  );
  for (const [key, analysis] of Object.entries(model.analyses ?? {}))
    place('analyses', key, { ...analysis, section: id });
  findings.tell(
    'data-restored',
    'Berm made this drawing, so its soils, loads, supports and analyses come back with it.',
  );
  return id;
}
