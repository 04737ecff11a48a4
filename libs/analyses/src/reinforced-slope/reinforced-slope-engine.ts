import { type AnalysisEngine, emptyOutcome } from '@berm/analysis';
import { isMargin, redesigned } from '../self-sizing.ts';
import { designSlope } from './design-slope.ts';
import { placeLayout } from './place-layout.ts';
import type { ReinforcedSlopeInput } from './reinforced-slope-input.ts';
import { designOutcome, designSummary } from './results/design-outcome.ts';

export const reinforcedSlopeEngine: AnalysisEngine<ReinforcedSlopeInput> = {
  // Most of what can be wrong shows only once the force is known, and a design takes milliseconds.
  diagnose: (input) => designSlope(input).messages.filter(({ severity }) => severity !== 'info'),
  compute(input, progress) {
    const found = designSlope(input, progress);
    return 'status' in found ? { status: found.status, values: {}, checks: [] } : designSummary(found);
  },
  solve(input, progress) {
    const found = designSlope(input, progress);
    return 'status' in found ? emptyOutcome(found.status, found.messages) : designOutcome(found, progress);
  },
  propose(input, progress) {
    const found = designSlope(input, progress);
    return 'status' in found ? { changes: [], messages: found.messages } : placeLayout(found);
  },
  collapses: ['force-without-end'],
  selfSizing({ options: { layout } }, key) {
    const isGiven = layout.kind === 'given' || (layout.kind === 'regular' && layout.length !== undefined);
    return !isGiven && isMargin(key)
      ? redesigned('layout', 'Give the layers, or place them and study that analysis.')
      : undefined;
  },
};
