import type { AnalysisEngine } from '@berm/analysis';
import { culvertEngine } from './culvert/culvert-engine.ts';
import { embeddedEngine } from './embedded-wall/embedded-engine.ts';
import { seepageEngine } from './finite-elements/seepage/seepage-engine.ts';
import { reductionEngine } from './finite-elements/strength-reduction/reduction-engine.ts';
import { newmarkEngine } from './newmark/newmark-engine.ts';
import type { Analysis } from './registry.ts';
import { reinforcedSlopeEngine } from './reinforced-slope/reinforced-slope-engine.ts';
import { reinforcedWallEngine } from './reinforced-wall/reinforced-wall-engine.ts';
import { wallEngine } from './retaining-wall/wall-engine.ts';
import { ROCK_ENGINES } from './rock/rock-engines.ts';
import { slope3dEngine } from './slope-3d/slope-3d-engine.ts';
import { slopeEngine } from './slope/slope-engine.ts';
import { studyEngines } from './study/study-engines.ts';
import { trenchEngine } from './trenches/trench-engine.ts';

/** Every engine at once, for a server or the command line. A browser uses `loadEngine`. */
export const ENGINES: Readonly<Record<Analysis['kind'], AnalysisEngine<unknown>>> = {
  slope: slopeEngine,
  newmark: newmarkEngine,
  'drainage-trenches': trenchEngine,
  'retaining-wall': wallEngine,
  'embedded-wall': embeddedEngine,
  'reinforced-slope': reinforcedSlopeEngine,
  'reinforced-wall': reinforcedWallEngine,
  seepage: seepageEngine,
  'strength-reduction': reductionEngine,
  'slope-3d': slope3dEngine,
  culvert: culvertEngine,
  ...ROCK_ENGINES,
  ...studyEngines((kind) => ENGINES[kind as Analysis['kind']]),
};
