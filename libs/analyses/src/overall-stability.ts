import { CODE_FACTORS, given, type Message, type Outcome, type Progress, type Table } from '@berm/analysis';
import type { Point } from '@berm/drawing';
import type { Tiling } from '@berm/ground';
import type { Trial } from './retaining-wall/checks/trial.ts';
import { analyseSlope } from './slope/analyse-slope.ts';
import { slopeOutcome, slopeSummary } from './slope/results/slope-outcome.ts';
import type { SlopeInput } from './slope/slope-input.ts';

/** The tables of the slope engine that a checker needs to follow its figure, with what they are called beside a wall. */
const OVERALL_TABLES: Readonly<Record<string, string>> = {
  combinations: 'Overall stability: combinations',
  slices: 'Overall stability: slices',
};

export interface OverallStability {
  readonly trials: readonly Trial[];
  readonly outcome: Pick<Outcome, 'status' | 'values'> & Partial<Outcome>;
}

/** The slope engine's checks on ground that a wall has reshaped. A search passes under the point `under`. */
export function overallOf(
  input: SlopeInput,
  tiling: Tiling,
  under: Point,
  inFull: boolean,
  progress?: Progress,
): OverallStability {
  const { surface } = input.options;
  const enclose: [number, number] = [...under];
  const options = {
    ...input.options,
    surface: surface.kind.startsWith('search') ? { enclose, ...surface } : surface,
  };
  const analysis = analyseSlope({ ...input, options }, progress, tiling);
  const outcome = inFull ? slopeOutcome(analysis) : slopeSummary(analysis);
  const trials = outcome.checks.map(({ id, title, combination, working, ...rest }): Trial => ({
    ...rest,
    id: `overall-${id}`,
    title: title.replace('Slope', 'Overall'),
    caseTitle: combination,
    working: () => working,
  }));
  const unsolved: Trial = {
    id: 'overall-stability',
    title: 'Overall stability',
    effect: 1,
    resistance: 0,
    quantity: 'ratio',
    working: () => ({
      formula: 'No factor of safety was found; see the warnings',
      inputs: [given('n', 'Combinations that were tried', analysis.runs.length, 'count')],
    }),
  };
  return { outcome, trials: outcome.status === 'solved' ? trials : [unsolved] };
}

/** Its working, and then a wall's table of factors with those of the slope added. */
export function overallTables(overall: OverallStability | undefined, factors: Table | undefined): Table[] {
  const tables = overall?.outcome.tables ?? [];
  const known = new Set(factors?.rows.map((row) => JSON.stringify(row)));
  const added = (tables.find(({ id }) => id === CODE_FACTORS)?.rows ?? []).filter(
    (row) => !known.has(JSON.stringify(row)),
  );
  return [
    ...tables.flatMap((table) =>
      table.id in OVERALL_TABLES
        ? { ...table, id: `overall-${table.id}`, title: OVERALL_TABLES[table.id]! }
        : [],
    ),
    ...(factors ? [{ ...factors, rows: [...factors.rows, ...added] }] : []),
  ];
}

/** Its doubts, but for those that the wall has raised itself. */
export function overallWarnings(overall: OverallStability | undefined, own: readonly Message[]): Message[] {
  return (overall?.outcome.messages ?? [])
    .filter(({ severity, code }) => severity !== 'info' && !own.some((message) => message.code === code))
    .map((message) => ({ ...message, severity: 'warning', text: `Overall stability: ${message.text}` }));
}
