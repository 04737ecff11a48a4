import { governing, type Message, type Outcome, type Table } from '@berm/analysis';
import { memberTables, quantityTable, scheduleTables } from '@berm/structures';
import { factorTables } from '../../factor-tables.ts';
import { overallTables, overallWarnings } from '../../overall-stability.ts';
import { checkOf, governingTrials } from '../../retaining-wall/checks/trial.ts';
import type { EmbeddedAnalysis } from '../analyse-embedded.ts';
import { type Bill, embeddedBill } from './embedded-bill.ts';
import { embeddedCharts } from './embedded-charts.ts';
import { embeddedValues } from './embedded-values.ts';
import { remarksOn } from './remarks.ts';
import { checkTables } from './check-tables.ts';
import { stepTables, untabulatedRemarks } from './depth-tables.ts';
import { stageOverlays } from './stage-overlays.ts';
import { stageTables } from './stage-tables.ts';
import { wallDetails } from './wall-details.ts';

export function embeddedSummary(
  analysis: EmbeddedAnalysis,
  bill: Bill = embeddedBill(analysis),
): Pick<Outcome, 'status' | 'values' | 'checks'> {
  return {
    status: 'solved',
    values: embeddedValues(analysis, bill),
    checks: governingTrials(analysis.trials).map(checkOf),
  };
}

export function embeddedOutcome(analysis: EmbeddedAnalysis, diagnostics: readonly Message[]): Outcome {
  const {
    input: { options },
    runs,
    sections,
    mesh,
    steps,
  } = analysis;
  const bill = embeddedBill(analysis);
  const overall = governing(
    analysis.overall.flatMap((stage) => stage.trials.map((trial) => ({ ...trial, stage }))),
  )?.stage;
  const [factors, seismic] = [factorTables(runs.factors, []), factorTables([], runs.seismicChain)];
  const working = (table: Table): Table => ({ ...table, isWorking: true });
  return {
    ...embeddedSummary(analysis, bill),
    messages: [
      ...diagnostics,
      ...remarksOn(analysis),
      ...untabulatedRemarks(analysis),
      ...overallWarnings(overall, runs.messages),
    ],
    tables: [
      ...[...seismic, ...stageTables(analysis), ...checkTables(analysis)].map(working),
      ...stepTables(analysis),
      ...sections.flatMap(({ slab }) => (slab ? memberTables(slab.design, slab.names) : [])),
      ...scheduleTables(bill.bars),
      quantityTable(bill.items, options.prices, options.planLength),
      ...overallTables(overall, factors[0]),
    ].filter(({ rows }) => rows.length > 0),
    figures: [...stageOverlays(analysis), ...embeddedCharts(analysis), ...wallDetails(analysis, bill)],
    stats: { elements: mesh.depths.length - 1, runs: runs.runs.length, steps: steps.length },
  };
}
