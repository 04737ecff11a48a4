import { blocksEngine } from './blocks/blocks-engine.ts';
import { planeEngine } from './plane/plane-engine.ts';
import { surveyEngine } from './stereonet/survey-engine.ts';
import { stepsEngine } from './steps/steps-engine.ts';
import { wedgeEngine } from './wedge/wedge-engine.ts';

export const ROCK_ENGINES = {
  'rock-plane': planeEngine,
  'rock-steps': stepsEngine,
  'rock-blocks': blocksEngine,
  'rock-wedge': wedgeEngine,
  'rock-joints': surveyEngine,
};
