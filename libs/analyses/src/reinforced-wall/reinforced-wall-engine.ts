import { type AnalysisEngine, emptyOutcome, type Message, type Progress } from '@berm/analysis';
import { isMargin, redesigned } from '../self-sizing.ts';
import { analyseBlock, type BlockAnalysis } from './analyse-block.ts';
import { designBlock, proposeBlock } from './design-block.ts';
import { prepareBlock } from './prepare-block.ts';
import type { ReinforcedWallInput } from './reinforced-wall-input.ts';
import { blockOutcome, blockSummary } from './results/block-outcome.ts';

export const reinforcedWallEngine: AnalysisEngine<ReinforcedWallInput> = {
  // In design mode the width is found, so a fault of the given one is none of the wall's.
  diagnose: (input) =>
    (input.options.mode === 'design' ? designBlock(withoutSlips(input)) : prepareBlock(input)).messages,
  compute(input, progress) {
    const { analysis } = run(input, progress);
    return analysis ? blockSummary(analysis) : { status: 'invalid', values: {}, checks: [] };
  },
  solve(input, progress) {
    const { analysis, messages } = run(input, progress);
    return analysis ? blockOutcome(analysis, messages) : emptyOutcome('invalid', messages);
  },
  propose: proposeBlock,
  collapses: ['no-thrust-solution'],
  selfSizing: ({ options: { mode } }, key) =>
    mode === 'design' && isMargin(key)
      ? redesigned('width and products', 'Size the wall, and study it in check mode.')
      : undefined,
};

function run(
  input: ReinforcedWallInput,
  progress: Progress | undefined,
): { analysis?: BlockAnalysis; messages: readonly Message[] } {
  const { built, messages } =
    input.options.mode === 'design' ? designBlock(input, progress) : prepareBlock(input);
  return { analysis: built && analyseBlock(built, input.options.overall.enabled, progress), messages };
}

function withoutSlips(input: ReinforcedWallInput): ReinforcedWallInput {
  return { ...input, options: { ...input.options, overall: { ...input.options.overall, enabled: false } } };
}
