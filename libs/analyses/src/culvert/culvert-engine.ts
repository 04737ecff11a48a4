import { type AnalysisEngine, emptyOutcome } from '@berm/analysis';
import { membersResized } from '../self-sizing.ts';
import { analyseCulvert } from './analyse-culvert.ts';
import type { CulvertInput } from './culvert-input.ts';
import { NO_SOLUTION, prepareCulvert } from './prepare-culvert.ts';
import { culvertOutcome, culvertSummary } from './results/culvert-outcome.ts';

export const culvertEngine: AnalysisEngine<CulvertInput> = {
  // One position of the vehicle is enough to find what is wrong, and needs no solving.
  diagnose: (input) =>
    prepareCulvert(input, ({ actions }) => actions.roofLoads.ofVehicle.slice(0, 1)).messages,
  compute(input, progress) {
    const { culvert, status } = prepareCulvert(input);
    return culvert ? culvertSummary(analyseCulvert(culvert, progress)) : { status, values: {}, checks: [] };
  },
  solve(input, progress) {
    const { culvert, status, messages } = prepareCulvert(input);
    return culvert
      ? culvertOutcome(analyseCulvert(culvert, progress), messages)
      : emptyOutcome(status, messages);
  },
  collapses: [...NO_SOLUTION, 'culvert-floats', 'culvert-overturns'],
  selfSizing: ({ options }, key) =>
    key === 'utilisation' && options.material.kind === 'concrete' ? membersResized('bars') : undefined,
};
