import type { AnalysisEngine } from '@berm/analysis';

export const CULVERT_LOADERS = {
  culvert: async (): Promise<AnalysisEngine<unknown>> => (await import('./culvert-engine.ts')).culvertEngine,
};
