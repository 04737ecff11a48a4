import { error, type Message, type Outcome } from '@berm/analysis';
import type { Figure } from '@berm/drawing';
import type { CombinationFindings, SlopeAnalysis } from '../analyse-slope.ts';
import { REJECTIONS, type Rejection } from '../engine/rejection.ts';
import { Arc } from '../engine/slip-surface.ts';
import { RigorousMethod } from '../methods/rigorous.ts';
import { METHOD_NAMES } from '../schema/method-names.ts';
import type { SlopeDefinition } from '../schema/slope-schema.ts';
import { isSearch } from '../schema/surface-schema.ts';
import { byScore, type Trial } from '../search/trial.ts';
import { codeTables } from './code-tables.ts';
import { lambdaChart } from './lambda-chart.ts';
import { crackAdvice, estimateName } from './method-warnings.ts';
import { rejectionCounts } from './rejection-counts.ts';
import { rejectedOverlay } from './search-overlays.ts';
import { rejectionTable } from './search-tables.ts';
import type { SlopeValues } from './slope-values.ts';
import { reanalyse } from './solved-surface.ts';
import type { Verdict } from './verdict.ts';

const ADVICE: Partial<Record<Rejection, string>> = {
  'm-alpha': 'Its factor would be false. Flatten the exit.',
  'no-driving-force': 'Nothing tends to slide that way: check the direction of sliding and the loads.',
  'held-by-supports': 'For a finite factor, make the supports passive.',
  'leaves-section': 'Widen or deepen the section, or move the surface.',
  'outside-limits': 'Widen the entry and exit ranges.',
  'too-shallow': 'Lessen the least depth.',
  'too-small': 'Lessen the least volume.',
  'too-short': 'Lessen the least chord.',
  'too-flat': 'Lessen the least angle of the chord.',
  bedrock: 'Raise it, or let it follow the bedrock.',
};

/** The outcome when some combination that could govern has no factor. It says why, and offers no stand-in. */
export function noSolution(analysis: SlopeAnalysis, verdict: Verdict): Omit<Outcome, 'stats'> {
  const { options, loadCases } = analysis.input;
  const run = verdict.unsolved[0] ?? verdict.undriven[0]!;
  const unsolved = run.directions.flatMap((trials) => trials.worstUnsolved ?? []).sort(byScore);
  const rootless = unsolved.find((trial) => trial.reason === 'no-root');
  const reason = rootless ? noRoot(rootless) : whyNot(run, options);
  const related = Object.keys(loadCases).map((id) => ['loadCases', id]);
  const text = analysis.runs.length > 1 ? `${run.combination.title}: ${reason.text}` : reason.text;
  const figures: Figure[] = rejectedOverlay(run, true);
  if (rootless) figures.push(...lambdaChart(reanalyse(rootless), rootless.score));
  return {
    status: 'no-solution',
    values: rootless ? estimateOf(rootless) : {},
    checks: [],
    messages: [{ ...reason, text, related }, ...analysis.messages],
    tables: [...rejectionTable(run), ...codeTables(analysis, verdict)],
    figures,
  };
}

function estimateOf({ surface, score }: Trial): SlopeValues {
  return surface instanceof Arc ? { bishopFactor: score } : { janbuFactor: score };
}

function noRoot(trial: Trial): Message {
  const { options, solver } = trial.source.engine;
  const cause =
    solver.method instanceof RigorousMethod
      ? 'no inclination of the side forces from −70° to 80° balances both forces and moments as soil could'
      : 'its equations have no admissible root on this surface';
  const text =
    `${METHOD_NAMES[options.method]} has no solution: ${cause}. ${crackAdvice(trial)} ` +
    `For comparison, ${estimateName(trial)} gives ${trial.score.toFixed(3)}.`;
  return error('no-root', text);
}

function whyNot(run: CombinationFindings, { surface }: SlopeDefinition): Message {
  const counts = [...rejectionCounts([run])];
  // Sliding uphill is always tried, and never what went wrong.
  const [reason] = counts.find(([each]) => each !== 'no-driving-force') ?? counts[0] ?? [];
  if (!reason) {
    const text =
      'No surface that could slide fits the ground and the search limits. Check both, and the loads.';
    return error('no-valid-surface', text);
  }
  if (!isSearch(surface)) {
    return error(reason, `The slip surface ${REJECTIONS[reason]}. ${ADVICE[reason] ?? ''}`.trim());
  }
  const listed = counts.map(([each, count]) => `${count} where the surface ${REJECTIONS[each]}`).join('; ');
  return error(
    'no-valid-surface',
    `No trial gave a factor: ${listed}. ${ADVICE[counts[0]![0]] ?? ''}`.trim(),
  );
}
