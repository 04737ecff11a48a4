import type { AnalysisEngine } from '@berm/analysis';
import { embeddedEngine } from './embedded-wall/embedded-engine.ts';
import type { Analysis } from './registry.ts';
import { wallEngine } from './retaining-wall/wall-engine.ts';
import { slopeEngine } from './slope/slope-engine.ts';

/** Every engine at once, for a server or the command line. A browser uses `loadEngine`. */
export const ENGINES: Readonly<Record<Analysis['kind'], AnalysisEngine<unknown>>> = {
  slope: slopeEngine,
  'retaining-wall': wallEngine,
  'embedded-wall': embeddedEngine,
};
