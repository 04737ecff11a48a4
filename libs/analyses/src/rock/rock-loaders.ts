/** Each fetches the script of one engine. */
export const ROCK_LOADERS = {
  'rock-plane': async () => (await import('./plane/plane-engine.ts')).planeEngine,
  'rock-steps': async () => (await import('./steps/steps-engine.ts')).stepsEngine,
  'rock-blocks': async () => (await import('./blocks/blocks-engine.ts')).blocksEngine,
  'rock-wedge': async () => (await import('./wedge/wedge-engine.ts')).wedgeEngine,
  'rock-joints': async () => (await import('./stereonet/survey-engine.ts')).surveyEngine,
};
