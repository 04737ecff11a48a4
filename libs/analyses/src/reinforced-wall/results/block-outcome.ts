import { governing, info, type Message, type Outcome } from '@berm/analysis';
import { factorTables } from '../../factor-tables.ts';
import type { WallAnalysis } from '../../retaining-wall/analyse-wall.ts';
import { settlementMessages } from '../../retaining-wall/checks/settlement.ts';
import { checkOf, governingTrials } from '../../retaining-wall/checks/trial.ts';
import { thrustRemarks } from '../../retaining-wall/forces/thrust-remarks.ts';
import { caseTables, forceTables } from '../../retaining-wall/results/force-tables.ts';
import { pressureCharts, pressureTables } from '../../retaining-wall/results/pressure-results.ts';
import { slopeOutcome } from '../../slope/results/slope-outcome.ts';
import type { BlockAnalysis } from '../analyse-block.ts';
import { SLIP_TITLES } from '../block-slips.ts';
import { nailsOf } from '../nail-rows.ts';
import { blockOverlays, layerCharts } from './block-figures.ts';
import { factorTable, layerTables, materialLength, quantityTable } from './block-tables.ts';

/** The searches are confined on purpose, so a minimum at their limit is no news. */
const EXPECTED_OF_SLIPS = ['search-at-limit', 'shallow-surface'];

export function blockSummary(analysis: BlockAnalysis): Pick<Outcome, 'status' | 'values' | 'checks'> {
  const { block, layers, trials, internal, slips, rigid } = analysis;
  const checks = [...governingTrials(trials).map(checkOf), ...nailsOf(analysis).checks];
  const leastRatio = (...ids: string[]): number =>
    trials.reduce(
      (least, { id, ratio }) => (ids.includes(id) ? Math.min(least, ratio ?? Infinity) : least),
      Infinity,
    );
  const { stability } = rigid.loaded.combinations;
  const totals = stability.map((combination) =>
    internal.reduce(
      (sum, { id, layer }) =>
        sum + (id === 'rupture' && layer.combination === combination ? layer.tension : 0),
      0,
    ),
  );
  const values = {
    utilisation: Math.max(...checks.map(({ utilisation }) => utilisation)),
    baseWidth: block.heel[0] - block.toe[0],
    layers: layers.length,
    ruptureFactor: leastRatio('rupture'),
    pullOutFactor: leastRatio('pull-out'),
    slidingFactor: leastRatio('sliding', 'sliding-in-fill'),
    overturningFactor: leastRatio('overturning'),
    bearingFactor: leastRatio('bearing', 'bearing-undrained'),
    ...Object.fromEntries(slips.map(({ id, factor }) => [`${id}Factor`, factor ?? NaN])),
    totalTension: Math.max(...totals),
    eccentricity: Math.max(
      ...rigid.loaded.cases(stability).map(({ resultant }) => resultant.eccentricity ?? -Infinity),
    ),
    totalLength: layers.reduce((sum, layer) => sum + materialLength(analysis, layer), 0),
  };
  return {
    status: 'solved',
    values: Object.fromEntries(Object.entries(values).filter(([, value]) => Number.isFinite(value))),
    checks,
  };
}

export function blockOutcome(analysis: BlockAnalysis, diagnostics: readonly Message[]): Outcome {
  const { rigid, external, code, input } = analysis;
  const { loaded } = rigid;
  const wall: WallAnalysis = {
    ...rigid,
    stability: external,
    trials: external,
    joints: [],
    piles: undefined,
    concrete: undefined,
    overall: undefined,
  };
  const onGround = external.filter(({ id }) => id === 'sliding' || id.startsWith('bearing'));
  const shown = governing(onGround)?.designCase ?? loaded.cases(loaded.combinations.stability)[0]!;
  const slips = analysis.slips.map(({ id, analysis: slope }) => ({ id, outcome: slopeOutcome(slope) }));
  // The factors on a rigid wall's resistance give way to the block's own.
  const [codeFactors, ...seismic] = factorTables(
    code.factors.filter(({ title }) => !/^(Wall|Reinforced soil):/.test(title)),
    code.seismicChain,
  );
  const working = [
    ...seismic,
    factorTable(analysis),
    ...layerTables(analysis),
    ...pressureTables(loaded, shown),
    ...forceTables(wall, shown),
    ...caseTables(wall),
  ];

  const ofSlips = slips.flatMap(({ id, outcome }) =>
    outcome.messages
      .filter(
        (message) =>
          message.severity !== 'info' &&
          !EXPECTED_OF_SLIPS.includes(message.code) &&
          !diagnostics.some((own) => own.code === message.code),
      )
      .map((message): Message => ({
        ...message,
        severity: 'warning',
        text: `${SLIP_TITLES[id]}: ${message.text}`,
      })),
  );
  return {
    ...blockSummary(analysis),
    messages: [
      ...diagnostics,
      ...thrustRemarks(loaded),
      ...ofSlips,
      ...settlementMessages(rigid),
      ...(input.options.overall.enabled
        ? []
        : [
            info(
              'overall-unchecked',
              'Wedges from the face, compound slips and overall stability are switched off.',
            ),
          ]),
    ],
    tables: [
      ...working.map((table) => ({ ...table, isWorking: true })),
      ...nailsOf(analysis).tables,
      quantityTable(analysis),
      codeFactors!,
    ],
    figures: [
      ...blockOverlays(analysis, wall, shown, slips),
      ...layerCharts(analysis),
      ...pressureCharts(wall, shown),
    ],
    stats: { designCases: loaded.cases(loaded.combinations.stability).length },
  };
}
