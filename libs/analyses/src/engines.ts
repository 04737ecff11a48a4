import type { AnalysisEngine } from '@berm/analysis';
import { embeddedEngine } from './embedded-wall/embedded-engine.ts';
import { ELEMENT_ENGINES } from './finite-elements/element-engines.ts';
import { COLUMN_ENGINES } from './slope-3d/column-engines.ts';
import { CULVERT_ENGINES } from './culvert/culvert-engines.ts';
import { newmarkEngine } from './newmark/newmark-engine.ts';
import type { Analysis } from './registry.ts';
import { reinforcedSlopeEngine } from './reinforced-slope/reinforced-slope-engine.ts';
import { reinforcedWallEngine } from './reinforced-wall/reinforced-wall-engine.ts';
import { wallEngine } from './retaining-wall/wall-engine.ts';
import { ROCK_ENGINES } from './rock/rock-engines.ts';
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
  ...ELEMENT_ENGINES,
  ...COLUMN_ENGINES,
  ...CULVERT_ENGINES,
  ...ROCK_ENGINES,
  ...studyEngines((kind) => ENGINES[kind as Analysis['kind']]),
};
