import type { AnalysisEngine } from '@berm/analysis';
import { ELEMENT_LOADERS } from './finite-elements/element-loaders.ts';
import { COLUMN_LOADERS } from './slope-3d/column-loaders.ts';
import { CULVERT_LOADERS } from './culvert/culvert-loaders.ts';
import type { Analysis } from './registry.ts';
import { ROCK_LOADERS } from './rock/rock-loaders.ts';
import { studyLoaders } from './study/study-loaders.ts';

const LOADERS: Readonly<Record<Analysis['kind'], () => Promise<AnalysisEngine<unknown>>>> = {
  slope: async () => (await import('./slope/slope-engine.ts')).slopeEngine,
  newmark: async () => (await import('./newmark/newmark-engine.ts')).newmarkEngine,
  'drainage-trenches': async () => (await import('./trenches/trench-engine.ts')).trenchEngine,
  'retaining-wall': async () => (await import('./retaining-wall/wall-engine.ts')).wallEngine,
  'embedded-wall': async () => (await import('./embedded-wall/embedded-engine.ts')).embeddedEngine,
  'reinforced-slope': async () =>
    (await import('./reinforced-slope/reinforced-slope-engine.ts')).reinforcedSlopeEngine,
  'reinforced-wall': async () =>
    (await import('./reinforced-wall/reinforced-wall-engine.ts')).reinforcedWallEngine,
  ...ELEMENT_LOADERS,
  ...COLUMN_LOADERS,
  ...CULVERT_LOADERS,
  ...ROCK_LOADERS,
  ...studyLoaders(() => LOADERS),
};

/** Fetches the script of one engine, if it has not been fetched yet. */
export function loadEngine(kind: Analysis['kind']): Promise<AnalysisEngine<unknown>> {
  return LOADERS[kind]();
}
