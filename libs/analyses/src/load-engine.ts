import type { AnalysisEngine } from '@berm/analysis';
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
  seepage: async () => (await import('./finite-elements/seepage/seepage-engine.ts')).seepageEngine,
  'strength-reduction': async () =>
    (await import('./finite-elements/strength-reduction/reduction-engine.ts')).reductionEngine,
  'slope-3d': async () => (await import('./slope-3d/slope-3d-engine.ts')).slope3dEngine,
  culvert: async () => (await import('./culvert/culvert-engine.ts')).culvertEngine,
  ...ROCK_LOADERS,
  ...studyLoaders(() => LOADERS),
};

/** Fetches the script of one engine, if it has not been fetched yet. */
export function loadEngine(kind: Analysis['kind']): Promise<AnalysisEngine<unknown>> {
  return LOADERS[kind]();
}
