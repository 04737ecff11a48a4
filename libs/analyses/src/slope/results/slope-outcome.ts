import { emptyOutcome, hasErrors, info, type Message, type Outcome } from '@berm/analysis';
import type { SlopeAnalysis } from '../analyse-slope.ts';
import { cyclicResults, yieldResults } from '../quake/quake-results.ts';
import { distinctTrials, type Trial } from '../search/trial.ts';
import { stageResults } from '../staged/stage-results.ts';
import { worksResults } from '../works/works-results.ts';
import { codeTables } from './code-tables.ts';
import { criticalOverlays } from './critical-overlays.ts';
import { elementResults } from './element-results.ts';
import { forceCharts } from './force-charts.ts';
import { freeBodies } from './free-bodies.ts';
import { groundResults } from './ground-figures.ts';
import { lambdaChart } from './lambda-chart.ts';
import { limitWarnings } from './limit-warnings.ts';
import { methodTable } from './method-table.ts';
import { methodWarnings } from './method-warnings.ts';
import { noSolution } from './no-solution.ts';
import { joined } from './result-parts.ts';
import { searchOverlays } from './search-overlays.ts';
import { searchTables } from './search-tables.ts';
import { sliceTables } from './slice-tables.ts';
import { slopeValues } from './slope-values.ts';
import { solutionWarnings } from './solution-warnings.ts';
import { reanalyse, solveInFull } from './solved-surface.ts';
import { supportTable } from './support-table.ts';
import { slopeChecks, type SolvedRun, type Verdict, verdictOf } from './verdict.ts';

const NEXT_WORST = { apart: 0.08, most: 10 };

/** The status, values and checks of an analysis. */
export function slopeSummary(analysis: SlopeAnalysis): Pick<Outcome, 'status' | 'values' | 'checks'> {
  if (hasErrors(analysis.messages)) return { status: 'invalid', values: {}, checks: [] };
  const verdict = verdictOf(analysis);
  const [run] = verdict.solved;
  if (!run || verdict.unsolved.length > 0) return { status: 'no-solution', values: {}, checks: [] };
  reanalyse(run.critical);
  return solvedSummary(analysis, verdict, run);
}

/** All that an analysis found. Surfaces, slices and diagrams are those of the governing combination. */
export function slopeOutcome(analysis: SlopeAnalysis): Outcome {
  if (hasErrors(analysis.messages)) return emptyOutcome('invalid', analysis.messages);
  const verdict = verdictOf(analysis);
  const [run] = verdict.solved;
  const stats = statsOf(analysis);
  const ground = groundResults(analysis);
  if (!run || verdict.unsolved.length > 0) {
    const unsolved = noSolution(analysis, verdict);
    return { ...unsolved, figures: [...ground.figures, ...unsolved.figures], stats };
  }

  const pool = run.directions.flatMap((trials) => trials.pool.trials);
  const worst = distinctTrials([run.critical, ...pool], NEXT_WORST.apart, NEXT_WORST.most);
  const remarks = otherCombinations(verdict, run);
  const searched = searchTables(run, worst);
  const compared = methodTable(shownSurfaces(run, worst));

  // From here on the engine holds the critical surface.
  const surface = solveInFull(run.critical);
  const warnings = [...limitWarnings(run), ...methodWarnings(run), ...solutionWarnings(surface)];
  const { engine } = surface;
  const more = joined([
    ...worksResults(engine, run.critical.surface),
    stageResults(engine),
    cyclicResults(engine),
    elementResults(surface),
    yieldResults(analysis.yield),
  ]);
  return {
    ...solvedSummary(analysis, verdict, run),
    messages: [...analysis.messages, ...warnings, ...more.messages, ...remarks],
    tables: [
      ...more.tables,
      ...ground.tables,
      ...sliceTables(surface),
      ...supportTable(surface),
      ...searched,
      compared,
      ...codeTables(analysis, verdict),
    ],
    figures: [
      ...ground.figures,
      ...searchOverlays(run, pool, worst),
      ...criticalOverlays(surface),
      ...freeBodies(surface),
      ...more.figures,
      ...forceCharts(surface),
      ...lambdaChart(engine, engine.solution.factor),
    ],
    stats,
  };
}

function solvedSummary(
  { input, yield: found }: SlopeAnalysis,
  verdict: Verdict,
  run: SolvedRun,
): Pick<Outcome, 'status' | 'values' | 'checks'> {
  const values = slopeValues(run, run.critical.source.engine);
  if (found && 'coefficient' in found) values.yieldCoefficient = found.coefficient;
  return { status: 'solved', values, checks: slopeChecks(verdict, input.options) };
}

function shownSurfaces(run: SolvedRun, worst: readonly Trial[]): readonly Trial[] {
  return run.critical.source.engine.options.compare?.length ? worst : [run.critical];
}

/** What must be said of the combinations that do not govern: any of them could, if its search went wrong. */
function otherCombinations({ solved, undriven }: Verdict, shown: SolvedRun): Message[] {
  const seen = new Set<string>();
  const doubts = solved.flatMap((run) => {
    reanalyse(run.critical);
    const fresh = [...limitWarnings(run), ...methodWarnings(run)].filter(
      ({ severity, code }) => severity === 'warning' && !seen.has(code),
    );
    for (const { code } of fresh) seen.add(code);
    return run === shown
      ? []
      : fresh.map((message) => ({ ...message, text: `${run.combination.title}: ${message.text}` }));
  });
  const idle = undriven.map(({ combination }) =>
    info(
      'nothing-driving',
      `${combination.title}: nothing tends to slide, so this combination cannot govern.`,
    ),
  );
  const related = Object.keys(shown.combination.loadCases).map((id) => ['loadCases', id]);
  return [...doubts, ...idle].map((message) => ({ ...message, related }));
}

function statsOf({ runs }: SlopeAnalysis): Outcome['stats'] {
  const directions = runs.flatMap((run) => run.directions);
  return {
    surfacesSolved: directions.reduce((sum, trials) => sum + trials.solved, 0),
    surfacesTried: directions.reduce((sum, trials) => sum + trials.tried, 0),
  };
}
