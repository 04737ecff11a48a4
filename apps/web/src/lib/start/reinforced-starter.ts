import type { Edit } from '$lib/live/editor.ts';
import { between, encloses, type Point } from '@berm/drawing';
import { highestFace } from '@berm/editing';
import { entityOf, valueAt } from '@berm/fields';
import { GENERIC_PRODUCTS } from '@berm/ground';
import { clamp, DEGREE, roundTo } from '@berm/numerics';
import type { ProjectFile } from '@berm/project';

const STARTING_PRODUCT = 'geogrid-80';
const NO_GROUND = { toe: [0, 0], crest: [2, 5], intoSlope: 1 } as const;
const STARTING_WALL = { retains: [2, 5], buried: 0.6, spacing: 0.6, width: 0.8 } as const;

export const STARTING_GRID = { kind: 'geogrid', strength: 30, interaction: 0.8, bearing: 0.9 } as const;

/** A reinforced slope takes the face that rises most, and its soil. A wall stands at that face's crest, with the ground in front dug down. */
export function reinforcedStarter(
  file: ProjectFile,
  kind: 'reinforced-slope' | 'reinforced-wall',
  sectionId: string | undefined,
): Record<string, unknown> {
  const regions = Object.values(entityOf(file.sections, sectionId ?? '')?.regions ?? {});
  const { toe, crest, intoSlope } =
    highestFace(regions.map(({ polygon }) => polygon as Point[])) ?? NO_GROUND;
  const [middleX, middleY] = between(toe, crest);
  const side = intoSlope > 0 ? 'right' : 'left';
  const material =
    regions.find(({ polygon }) => encloses(polygon as Point[], [middleX + 0.01 * intoSlope, middleY - 0.01]))
      ?.material ?? Object.keys(file.materials ?? {})[0];
  const rise = crest[1] - toe[1];
  if (kind === 'reinforced-slope') {
    const angle = clamp(Math.atan2(rise, Math.abs(crest[0] - toe[0])) / DEGREE, 1, 90);
    return {
      at: toe,
      rises: side,
      height: roundTo(clamp(rise, 0.1, 1000), 3),
      angle: roundTo(angle, 3),
      material,
      reinforcement: STARTING_GRID,
    };
  }
  const retained = roundTo(clamp(rise, ...STARTING_WALL.retains), 1);
  return {
    at: crest,
    retains: side,
    fill: material ?? 'fill',
    frontLevel: roundTo(crest[1] - retained, 3),
    ...usualBlock(retained, Object.keys(file.products ?? {})[0] ?? STARTING_PRODUCT),
  };
}

/** A block of usual proportions that retains a height. */
export function usualBlock(retained: number, product = STARTING_PRODUCT): { block: object; layers: object } {
  const height = roundTo(retained + STARTING_WALL.buried, 3);
  return {
    block: { kind: 'generated', height, width: roundTo(STARTING_WALL.width * height, 1) },
    layers: { product, spacing: STARTING_WALL.spacing },
  };
}

/** The generic product that a new wall names, if the project has none. */
export function starterProducts(file: ProjectFile, analysis: unknown): Edit[] {
  const isLacking =
    valueAt(analysis, ['layers', 'product']) === STARTING_PRODUCT &&
    !entityOf(file.products, STARTING_PRODUCT);
  return isLacking
    ? [{ path: ['products', STARTING_PRODUCT], value: GENERIC_PRODUCTS.Geogrids[STARTING_PRODUCT] }]
    : [];
}
