import type { AnalysisKind } from '@berm/analysis';
import type { Model } from '../model.ts';
import { slopeAround } from '../slope-around.ts';
import { isLongRun } from '../slope/run-length.ts';
import { wallWorks } from './geometry/wall-works.ts';
import { WALL_VALUES } from './results/value-titles.ts';
import { type WallDefinition, wallSchema } from './schema/wall-schema.ts';
import { resolveWall, type WallInput } from './wall-input.ts';

/** The combinations, and the diagrams in each, both grow with the load cases. From this many a run takes seconds. */
const MANY_LOAD_CASES = 12;

/** Gravity, gabion and reinforced concrete walls, on the ground or on piles. */
export const wallKind: AnalysisKind<Model, WallDefinition, WallInput> = {
  kind: 'retaining-wall',
  title: 'Retaining wall',
  engineVersion: 2,
  schema: wallSchema,
  values: WALL_VALUES,
  resolve: resolveWall,
  isLong: (input) =>
    Object.keys(input.loadCases).length >= MANY_LOAD_CASES ||
    (input.options.overall.enabled && isLongRun(slopeAround(input))),
  works: wallWorks,
  surfaceKeys: ['overall', 'surface'],
  sizingTitle: 'Size this wall',
};
