import { emptyOutcome, hasErrors, info, type Message, type Outcome } from '@berm/analysis';
import { factorTables } from '../../factor-tables.ts';
import { applying } from '../../named-values.ts';
import type { ColumnsAnalysis } from '../analyse-columns.ts';
import { bearingOf } from '../columns/ellipsoid.ts';
import { LAMBDA, LAMBDA_ACROSS } from '../methods/balance.ts';
import { isRigorous } from '../methods/solve-method.ts';
import type { SLOPE_3D_VALUES } from '../slope-3d-kind.ts';
import { baseMaps } from './base-maps.ts';
import {
  azimuthOf,
  centralColumnTable,
  combinationTables,
  materialTable,
  methodTable,
  searchTables,
} from './column-tables.ts';
import { bluntEnds, noFactor, searchWarnings, solutionWarnings } from './column-warnings.ts';
import { compare, factorOf } from './comparisons.ts';
import { factorCharts } from './factor-charts.ts';
import { PlanView } from './plan-view.ts';
import { sitePlans } from './site-plan.ts';
import { slideSections } from './slide-sections.ts';
import { terrainFigure } from './surroundings.ts';
import { columnChecks, isUndriven, type SolvedRun, type Verdict, verdictOf } from './verdict.ts';

type Values = { readonly [Key in keyof typeof SLOPE_3D_VALUES]?: number | undefined };

/** The status, values and checks of an analysis, without the factors that are given for comparison. */
export function columnsSummary(analysis: ColumnsAnalysis): Pick<Outcome, 'status' | 'values' | 'checks'> {
  if (hasErrors(analysis.messages)) return { status: 'invalid', values: {}, checks: [] };
  const verdict = verdictOf(analysis);
  const [run] = verdict.solved;
  if (!run || verdict.unsolved.length > 0) return { status: 'no-solution', values: {}, checks: [] };
  return { status: 'solved', values: applying(valuesOf(run)), checks: columnChecks(verdict) };
}

/** All that an analysis found. Tables and figures are those of the governing combination. */
export function columnsOutcome(analysis: ColumnsAnalysis): Outcome {
  const { messages, runs, design } = analysis;
  if (hasErrors(messages)) return emptyOutcome('invalid', messages);
  const verdict = verdictOf(analysis);
  const [run] = verdict.solved;
  const related = Object.keys(analysis.input.loadCases).map((id) => ['loadCases', id]);
  const codeTables = [...combinationTables(analysis), ...factorTables(design.factors, design.seismicChain)];
  const stats = {
    surfacesSolved: runs.reduce((sum, { solved }) => sum + solved, 0),
    surfacesTried: runs.reduce((sum, { tried }) => sum + tried, 0),
  };
  if (!run || verdict.unsolved.length > 0) {
    const failed = verdict.unsolved[0] ?? runs[0]!;
    const outcome = emptyOutcome('no-solution', [{ ...noFactor(failed), related }, ...messages]);
    return { ...outcome, tables: [...searchTables(failed), ...codeTables], stats };
  }

  const { solver, critical } = run;
  const comparisons = compare(run);
  const { coarse, methods, sectionFactor, bluntFactor } = comparisons;
  const centralFactor = factorOf(
    methods.find(({ method }) => method === solver.input.options.method)!.central,
  );
  const beside: Values = { coarseFactor: factorOf(coarse), bluntFactor, centralFactor, sectionFactor };
  const view = new PlanView(run);
  return {
    status: 'solved',
    values: applying({ ...valuesOf(run), ...beside }),
    checks: columnChecks(verdict),
    messages: [
      ...messages,
      ...searchWarnings(run),
      ...bluntEnds(run, bluntFactor),
      ...solutionWarnings(run, comparisons),
      ...otherCombinations(analysis, verdict, run).map((message) => ({ ...message, related })),
    ],
    tables: [
      methodTable(comparisons),
      materialTable(run),
      centralColumnTable(run),
      ...searchTables(run),
      ...codeTables,
    ],
    figures: [
      terrainFigure(run),
      ...sitePlans(view, run),
      ...slideSections(run, centralFactor),
      ...baseMaps(view, critical.factor),
      ...(typeof coarse === 'string' ? [] : factorCharts(solver, coarse)),
    ],
    stats,
  };
}

function valuesOf({ solver, critical, margin }: SolvedRun): Values {
  const { mass, state, factor } = critical;
  const { shape, extent, columns } = mass;
  const [east, north, level] = solver.site.origin;
  const { method, designCode } = solver.input.options;
  return {
    factorOfSafety: factor,
    overDesignFactor: designCode && solver.combination.requiredFactor !== undefined ? margin : undefined,
    azimuth: azimuthOf(critical),
    ...(isRigorous(method) && { lambda: state[LAMBDA], lambdaAcross: state[LAMBDA_ACROSS] }),
    volume: mass.volume,
    weight: columns.reduce((sum, { weight }) => sum + weight, 0),
    baseArea: columns.reduce((sum, { baseArea }) => sum + baseArea, 0),
    depth: mass.depth,
    length: extent.right - extent.left,
    width: extent.top - extent.bottom,
    centreEast: east + shape.east,
    centreNorth: north + shape.north,
    centreLevel: level + shape.level,
    radius: shape.radius,
    radiusAcross: shape.exponent === Infinity ? undefined : shape.radiusAcross,
    bearing: bearingOf(shape.turn),
    columnCount: columns.length,
  };
}

/** What must be said of the combinations that do not govern: any of them could, if its search went wrong. */
function otherCombinations({ runs }: ColumnsAnalysis, { solved }: Verdict, shown: SolvedRun): Message[] {
  const said = new Set(searchWarnings(shown).map(({ text }) => text));
  const doubts = solved.flatMap((run) =>
    searchWarnings(run)
      .filter(({ severity, text }) => severity === 'warning' && !said.has(text) && said.add(text))
      .map((message) => ({ ...message, text: `${run.solver.combination.title}: ${message.text}` })),
  );
  const idle = runs
    .filter(isUndriven)
    .map(({ solver }) =>
      info('nothing-driving', `${solver.combination.title}: nothing tends to slide, so it cannot govern.`),
    );
  return [...doubts, ...idle];
}
