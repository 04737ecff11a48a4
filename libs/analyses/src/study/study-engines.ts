import type { AnalysisEngine } from '@berm/analysis';
import { backAnalysis } from './back-analysis.ts';
import { goalSeek } from './goal-seek.ts';
import { probability } from './probability/probability.ts';
import { studyEngine } from './running/study-engine.ts';
import type { EngineOf } from './running/subject.ts';
import type { StudyDefinition } from './study-schema.ts';
import { sweep } from './sweep.ts';
import { tornado } from './tornado.ts';

/** `engineOf` gives the engine of any kind, these included. */
export function studyEngines(engineOf: EngineOf): Record<StudyDefinition['kind'], AnalysisEngine<unknown>> {
  return {
    sweep: studyEngine(sweep, engineOf),
    tornado: studyEngine(tornado, engineOf),
    'goal-seek': studyEngine(goalSeek, engineOf),
    'back-analysis': studyEngine(backAnalysis, engineOf),
    probability: studyEngine(probability, engineOf),
  };
}
