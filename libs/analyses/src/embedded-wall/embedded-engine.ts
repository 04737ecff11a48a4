import { type AnalysisEngine, emptyOutcome, type Message, type Outcome, type Progress } from '@berm/analysis';
import { isMargin, membersResized, redesigned } from '../self-sizing.ts';
import { analyseEmbedded, type EmbeddedAnalysis } from './analyse-embedded.ts';
import type { EmbeddedInput } from './embedded-input.ts';
import { Refusal } from '../refusal.ts';
import { prepareEmbedded } from './prepare-embedded.ts';
import { embeddedOutcome, embeddedSummary } from './results/embedded-outcome.ts';

const UNSOLVABLE = ['no-embedment', 'ground-too-steep'];

export const embeddedEngine: AnalysisEngine<EmbeddedInput> = {
  diagnose: (input) => prepareEmbedded(input).messages,
  compute: (input, progress) => run(input, false, progress, (analysis) => embeddedSummary(analysis)),
  solve: (input, progress) => run(input, true, progress, embeddedOutcome),
  collapses: ['collapse', ...UNSOLVABLE],
  selfSizing({ options: { length, wall, supports = {} } }, key) {
    if (length === undefined && isMargin(key)) return redesigned('length of wall', 'Give the length.');
    const hasAnchors = Object.values(supports).some(
      (support) =>
        support.kind === 'anchor' && (support.bondLength === undefined || support.freeLength === undefined),
    );
    return key === 'utilisation' && (hasAnchors || 'concrete' in wall)
      ? membersResized('anchors and bars')
      : undefined;
  },
};

function run<Found>(
  input: EmbeddedInput,
  inFull: boolean,
  progress: Progress | undefined,
  report: (analysis: EmbeddedAnalysis, diagnostics: readonly Message[]) => Found,
): Found | Outcome {
  const { wall, messages } = prepareEmbedded(input);
  if (!wall) return emptyOutcome('invalid', messages);
  try {
    return report(analyseEmbedded(wall, inFull, progress), messages);
  } catch (failure) {
    if (!(failure instanceof Refusal)) throw failure;
    return emptyOutcome(UNSOLVABLE.includes(failure.reason.code) ? 'no-solution' : 'invalid', [
      ...messages,
      failure.reason,
    ]);
  }
}
