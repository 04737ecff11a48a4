import { error, type Message, type Resolution } from '@berm/analysis';
import type { Point } from '@berm/drawing';
import { entityOf, type Path, sortedEntries } from '@berm/fields';
import { FOR_STRUCTURES } from './materials/deformation-schema.ts';
import type { Material } from './materials/material-schema.ts';
import type { Product } from './section/product-schema.ts';
import type { Section } from './section/section-schema.ts';
import type { Support } from './section/support-schema.ts';

/** The parts of a project that describe the ground. */
export interface GroundModel {
  readonly waterUnitWeight: number;
  readonly materials: Readonly<Record<string, Material>>;
  readonly sections: Readonly<Record<string, Section>>;
  readonly products: Readonly<Record<string, Product>>;
}

/** One section with all that it refers to, less whatever is switched off or there only for people. */
export interface Ground {
  readonly sectionId: string;
  readonly waterUnitWeight: number;
  readonly section: Section;
  readonly materials: Readonly<Record<string, Material>>;
  readonly products: Readonly<Record<string, Product>>;
}

export function resolveGround(
  sectionId: string,
  model: GroundModel,
  isForStructure = false,
): Resolution<Ground> {
  const drawn = entityOf(model.sections, sectionId);
  if (!drawn) {
    return { errors: [error('missing-section', `There is no section "${sectionId}". Choose another.`)] };
  }
  const section = inUse(drawn);
  const errors: Message[] = [];
  const materials: Record<string, Material> = {};
  const products: Record<string, Product> = {};

  const missing = (what: string, id: string, path: Path): void => {
    const text = `"${path[3]}" uses the ${what} "${id}", which does not exist. Choose another ${what}.`;
    errors.push(error(`missing-${what}`, text, { path }));
  };
  const use = (materialId: string, ...keys: Path): void => {
    const material = entityOf(model.materials, materialId);
    if (material) materials[materialId] = physicalMaterial(material, isForStructure);
    else missing('material', materialId, ['sections', sectionId, ...keys]);
  };
  for (const key of ['regions', 'weakLines'] as const) {
    for (const [id, { material }] of sortedEntries<{ material: string }>(section[key]))
      use(material, key, id, 'material');
  }
  for (const [id, work] of sortedEntries(section.works ?? {})) {
    if ('backfill' in work) use(work.backfill, 'works', id, 'backfill');
  }
  for (const [id, support] of sortedEntries(section.supports)) {
    if (support.kind !== 'geosynthetic' || support.product === undefined) continue;
    const product = entityOf(model.products, support.product);
    if (!product) {
      missing('product', support.product, ['sections', sectionId, 'supports', id, 'product']);
      continue;
    }
    products[support.product] = undescribed(product);
    section.supports[id] = withProduct(support, product);
  }
  if (errors.length > 0) return { errors };
  return { input: { sectionId, waterUnitWeight: model.waterUnitWeight, section, materials, products } };
}

/** The same ground with no stabilising works in it. */
export function withoutWorks({ section: { works, ...section }, ...ground }: Ground): Ground {
  return { ...ground, section };
}

/** The same ground with its water table through other points. */
export function withWaterTable(ground: Ground, points: readonly Point[]): Ground {
  const { waterTable = { enabled: true, seepageCorrection: false } } = ground.section;
  const moved = { ...waterTable, points: points.map(([x, y]): [number, number] => [x, y]) };
  return { ...ground, section: { ...ground.section, waterTable: moved } };
}

/** A layer takes its connection and its sliding strength from its product, unless it has its own. */
export function withProduct(
  layer: Extract<Support, { kind: 'geosynthetic' }>,
  { connectionStrength, sliding }: Product,
): Support {
  return {
    ...layer,
    ...(connectionStrength !== undefined && {
      connectionStrength: layer.connectionStrength ?? connectionStrength,
    }),
    ...(sliding !== undefined && { sliding: layer.sliding ?? { model: 'soil', interaction: sliding } }),
  };
}

interface Described {
  name?: string;
  notes?: string;
  enabled?: boolean;
}

/** A copy of an entity without its name and notes. */
export function undescribed<Entity extends Described>(entity: Entity): Entity {
  const copy = { ...entity };
  delete copy.name;
  delete copy.notes;
  return copy;
}

/** Those of some entities that are switched on, without their names and notes. */
export function switchedOn<Entity extends Described>(
  entities: Record<string, Entity>,
): Record<string, Entity> {
  const kept = Object.entries(entities).filter(([, entity]) => entity.enabled !== false);
  return Object.fromEntries(kept.map(([id, entity]) => [id, undescribed(entity)]));
}

function inUse(section: Section): Section {
  const works = switchedOn(section.works ?? {});
  return {
    regions: switchedOn(section.regions),
    loads: switchedOn(section.loads),
    supports: switchedOn(section.supports),
    piezometricLines: switchedOn(section.piezometricLines),
    weakLines: switchedOn(section.weakLines),
    ...(section.waterTable?.enabled && { waterTable: undescribed(section.waterTable) }),
    ...(section.tensionCrack?.enabled && { tensionCrack: section.tensionCrack }),
    ...(Object.keys(works).length > 0 && { works }),
    ...(section.headField && { headField: section.headField }),
  };
}

/** A material without what the analysis does not read. */
export function physicalMaterial(material: Material, isForStructure: boolean): Material {
  const physical = undescribed(material);
  delete physical.color;
  if (!isForStructure)
    for (const key of Object.keys(FOR_STRUCTURES)) delete physical[key as keyof typeof FOR_STRUCTURES];
  for (const key of ['strength', 'strengthAboveWater'] as const) {
    const strength = physical[key];
    if (strength?.model === 'jointed')
      physical[key] = { ...strength, jointSets: switchedOn(strength.jointSets) };
  }
  return physical;
}
