import { type AnalysisKind, valueMeta } from '@berm/analysis';
import type { Model } from '../model.ts';
import { WALL_VALUES } from '../retaining-wall/results/value-titles.ts';
import { slopeAround } from '../slope-around.ts';
import { isLongRun } from '../slope/run-length.ts';
import { blockWorks } from './block-works.ts';
import { reinforcedBlock, wallLayers } from './reinforced-block.ts';
import { type ReinforcedWallInput, resolveReinforcedWall } from './reinforced-wall-input.ts';
import { type ReinforcedWallDefinition, reinforcedWallSchema } from './reinforced-wall-schema.ts';

/** From so many layers, or load cases, a run takes seconds. */
const MANY = { layers: 25, loadCases: 6 };

const {
  utilisation,
  slidingFactor,
  overturningFactor,
  bearingFactor,
  overallFactor,
  baseWidth,
  eccentricity,
} = WALL_VALUES;

const VALUES = {
  utilisation,
  baseWidth,
  layers: valueMeta('Layers', 'n', 'count', 0),
  ruptureFactor: valueMeta('Least factor against rupture, before γR', 'Ft', 'ratio', 3),
  pullOutFactor: valueMeta('Least factor against pull-out, before γR', 'Fp', 'ratio', 3),
  slidingFactor,
  overturningFactor,
  bearingFactor,
  tiebackFactor: valueMeta('Factor on wedges from the face', 'Fw', 'ratio', 3),
  compoundFactor: valueMeta('Factor on slips through the block', 'Fc', 'ratio', 3),
  overallFactor,
  totalTension: valueMeta('Design tension in all layers', 'ΣT', 'forcePerLength', 1),
  eccentricity,
  totalLength: valueMeta('Length of all layers, with any wraps', 'ΣL', 'length', 1),
};

/** Walls of fill that is reinforced with sheets, grids, strips or bars. */
export const reinforcedWallKind: AnalysisKind<Model, ReinforcedWallDefinition, ReinforcedWallInput> = {
  kind: 'reinforced-wall',
  title: 'Reinforced-earth wall',
  engineVersion: 2,
  schema: reinforcedWallSchema,
  values: VALUES,
  resolve: resolveReinforcedWall,
  isLong,
  works: blockWorks,
  surfaceKeys: ['overall', 'surface'],
  sizingTitle: 'Size this wall',
};

function isLong(input: ReinforcedWallInput): boolean {
  const { options, loadCases } = input;
  if (Object.keys(loadCases).length >= MANY.loadCases) return true;
  const block = reinforcedBlock(options.block);
  if (!options.overall.enabled || 'severity' in block) return false;
  return (
    options.mode === 'design' ||
    wallLayers(options, block).length >= MANY.layers ||
    isLongRun(slopeAround(input))
  );
}
