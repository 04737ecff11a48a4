import { sectionOf } from '@berm/analyses';
import { entityOf, isRecord } from '@berm/fields';
import { parseProject, type ProjectFile } from '@berm/project';
import { soilLayers } from '../figures/draw-section.ts';
import type { DrawingData } from './drawing-data.ts';

/** What a drawing of a section keeps beside its lines. Notes, attachments and other sections stay behind. */
export function sectionData(file: ProjectFile, sectionId: string): Omit<DrawingData, 'pictured'> {
  const { regions = {}, background: _background, waterTable, ...rest } = file.sections![sectionId]!;
  const lines = Object.values(rest.piezometricLines ?? {});
  const used = [...Object.values(regions), ...Object.values(rest.weakLines ?? {})].map(
    ({ material }) => material,
  );
  const analyses = Object.fromEntries(
    Object.entries(file.analyses ?? {}).filter(([, analysis]) => sectionOf(analysis) === sectionId),
  );
  const materials = [
    ...used,
    ...lines.flatMap((line) => line.materials),
    ...Object.values(rest.works ?? {}).flatMap((work) => ('backfill' in work ? work.backfill : [])),
    ...materialsNamedIn(analyses),
  ].flatMap((id) => {
    const material = entityOf(file.materials, id);
    return material ? [[id, material] as const] : [];
  });
  // A water table that is switched off is not drawn, so it keeps its points here.
  const water = waterTable && {
    waterTable: waterTable.enabled === false ? waterTable : { ...waterTable, points: [] },
  };
  const { format, waterUnitWeight, designCode, loadCases, products, supportTypes } = file;
  const model = {
    format,
    waterUnitWeight,
    designCode,
    loadCases,
    products,
    supportTypes,
    materials: Object.fromEntries(materials),
    sections: { [sectionId]: { ...rest, ...water } },
    analyses,
  };
  const soils = [...soilLayers(parseProject(file), sectionId)].map(
    ([material, layer]) => [layer, material] as const,
  );
  return {
    version: 1,
    section: sectionId,
    soils: Object.fromEntries(soils),
    model: withoutNotes(model) as ProjectFile,
  };
}

/** Such as a wall's backfill, which is in no region. */
function materialsNamedIn(value: unknown): string[] {
  if (!isRecord(value)) return [];
  return Object.entries(value).flatMap(([key, held]) =>
    ['material', 'fill', 'oldMaterial'].includes(key) && typeof held === 'string'
      ? held
      : materialsNamedIn(held),
  );
}

function withoutNotes(value: unknown): unknown {
  if (!isRecord(value)) return value;
  const kept = Object.entries(value).filter(
    ([key, held]) => held !== undefined && !(key === 'notes' && typeof held === 'string'),
  );
  return Object.fromEntries(kept.map(([key, held]) => [key, withoutNotes(held)]));
}
