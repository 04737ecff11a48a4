import { governing, info, type Message, type Outcome, warning } from '@berm/analysis';
import {
  memberCharts,
  memberTables,
  quantityTable,
  scheduleTables,
  steelByCaseTable,
} from '@berm/structures';
import { factorTables } from '../../factor-tables.ts';
import { overallTables, overallWarnings } from '../../overall-stability.ts';
import type { WallAnalysis } from '../analyse-wall.ts';
import { fallingGroundWarnings } from '../checks/pile-side-resistance.ts';
import { settlementMessages } from '../checks/settlement.ts';
import { checkOf, governingTrials } from '../checks/trial.ts';
import type { DesignCase } from '../forces/loaded-wall.ts';
import { thrustRemarks } from '../forces/thrust-remarks.ts';
import { isCarried } from '../members/base.ts';
import { barFigures } from './bar-drawing.ts';
import { caseTables, forceTables } from './force-tables.ts';
import { pressureCharts, pressureTables } from './pressure-results.ts';
import { rootForceTables } from './root-forces.ts';
import { pileCharts, supportTables } from './support-results.ts';
import { type Bill, wallBill } from './wall-bill.ts';
import { wallOverlays } from './wall-overlays.ts';
import { wallValues } from './wall-values.ts';

export function wallSummary(
  analysis: WallAnalysis,
  bill: Bill = wallBill(analysis),
): Pick<Outcome, 'status' | 'values' | 'checks'> {
  return {
    status: 'solved',
    values: wallValues(analysis, bill),
    checks: governingTrials(analysis.trials).map(checkOf),
  };
}

export function wallOutcome(analysis: WallAnalysis, diagnostics: readonly Message[]): Outcome {
  const { loaded, concrete, overall, input } = analysis;
  const { factors, seismicChain } = loaded.combinations;
  const bill = wallBill(analysis);
  const shown = shownCase(analysis);
  const members = concrete?.members ?? [];
  const [ownFactors, ...seismic] = factorTables(factors, seismicChain);
  const working = [
    ...seismic,
    ...pressureTables(loaded, shown),
    ...forceTables(analysis, shown),
    ...caseTables(analysis),
    ...supportTables(analysis),
    ...rootForceTables(concrete),
    ...members
      .map(({ design, names }) => steelByCaseTable(design, names))
      .filter(({ rows }) => rows.length > 0),
  ];
  return {
    ...wallSummary(analysis, bill),
    messages: [...diagnostics, ...remarksOn(analysis)],
    tables: [
      ...working.map((table) => ({ ...table, isWorking: true })),
      ...members.flatMap(({ design, names }) => memberTables(design, names)),
      ...scheduleTables(bill.bars),
      quantityTable(bill.items, input.options.prices, input.options.length),
      ...overallTables(overall, ownFactors),
    ],
    figures: [
      ...wallOverlays(analysis, shown, bill.bars),
      ...barFigures(analysis, bill.bars),
      ...pressureCharts(analysis, shown),
      ...members.flatMap(({ member, design, names }) => memberCharts(member, design, names)),
      ...pileCharts(analysis),
    ],
    stats: { ...overall?.outcome.stats, designCases: loaded.cases(loaded.combinations.stability).length },
  };
}

/** The case that is drawn: whichever is nearest to failing the ground under the wall, or else pushes hardest. */
function shownCase({ trials, loaded }: WallAnalysis): DesignCase {
  const onGround = trials.filter(({ id }) =>
    ['sliding', 'sliding-under-key', 'bearing', 'bearing-undrained', 'pile-compression'].includes(id),
  );
  return (
    governing(onGround)?.designCase ??
    loaded
      .cases(loaded.combinations.stability)
      .reduce((a, b) => (b.resultant.outward > a.resultant.outward ? b : a))
  );
}

function remarksOn(analysis: WallAnalysis): Message[] {
  const { loaded, overall, concrete, piles, input } = analysis;
  const { stability, overturning } = loaded.combinations;
  const lost = piles
    ? undefined
    : loaded.cases([...stability, ...overturning]).find((designCase) => !isCarried(designCase));
  const upset = (designCase: DesignCase): Message =>
    designCase.resultant.eccentricity === undefined
      ? warning('wall-floats', `${designCase.title}: the wall floats. Nothing presses it on the ground.`)
      : warning(
          'wall-overturns',
          `${designCase.title}: the resultant lies outside the base, so the wall overturns and has no base pressure.`,
        );
  return [
    ...(lost ? [upset(lost)] : []),
    ...thrustRemarks(loaded),
    ...(concrete?.messages ?? []),
    ...overallWarnings(overall, loaded.combinations.messages),
    ...settlementMessages(analysis),
    ...(piles
      ? [
          info(
            'pile-limits',
            'The piles are left out of overall stability, and punching of the base is not checked.',
          ),
        ]
      : []),
    ...(piles ? fallingGroundWarnings(loaded.site) : []),
    ...(analysis.tiebacks.length > 0
      ? [
          warning(
            'tieback-heads-unchecked',
            'The tiebacks are spread evenly along the wall. Punching under their heads, and the wall’s span between them, are not checked.',
          ),
        ]
      : []),
    ...(input.options.overall.enabled
      ? []
      : [info('overall-unchecked', 'Overall stability is switched off.')]),
  ];
}
