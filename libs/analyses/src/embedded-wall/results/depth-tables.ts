import { type ColumnOf, info, type Message, numberColumn, type Table, tabulate } from '@berm/analysis';
import type { Quantity } from '@berm/units';
import type { EmbeddedAnalysis } from '../analyse-embedded.ts';
import { depthOf, extremesOf, halvesBetween, stationHalves } from '../sections/envelope.ts';
import type { StandingStep } from '../solve/response.ts';
import { designSteps, standing, titleOf } from '../solve/solved-wall.ts';
import { shownSteps } from './shown-steps.ts';

const ROW_SPACING = { least: 0.5, most: 30 };

export function envelopeTable(analysis: EmbeddedAnalysis): Table {
  const { mesh } = analysis;
  const steps = designSteps(analysis);
  const edges = (['moment', 'shear'] as const).flatMap((name) =>
    ([1, -1] as const).map((sign) => extremesOf(steps, name, sign).values),
  );
  const axial = extremesOf(steps, 'axial', 1).values;
  const moved = standing(analysis, 'service').flatMap(({ response }) =>
    response.displacement ? [response.displacement] : [],
  );
  return tabulate<number>('envelope', 'Envelope along the wall', rowHalves(analysis, edges), [
    numberColumn('depth', 'Depth', 'length', 2, (half) => depthOf(mesh, half)),
    numberColumn('greatestMoment', 'M, greatest', 'momentPerLength', 1, (half) => edges[0]![half]),
    numberColumn('leastMoment', 'M, least', 'momentPerLength', 1, (half) => edges[1]![half]),
    numberColumn('greatestShear', 'V, greatest', 'forcePerLength', 1, (half) => edges[2]![half]),
    numberColumn('leastShear', 'V, least', 'forcePerLength', 1, (half) => edges[3]![half]),
    numberColumn('axial', 'N', 'forcePerLength', 1, (half) => axial[half]),
    numberColumn('deflection', 'u in service', 'displacement', 4, (half) =>
      Math.max(...moved.map((each) => each[(half + 1) >> 1]!)),
    ),
  ]);
}

/** For each stage that is asked for, one table under each set of factors. */
export function stepTables(analysis: EmbeddedAnalysis): Table[] {
  const { mesh } = analysis;
  return tabulatedSteps(analysis).map((step, index) => {
    const { moment, shear, axial, displacement, behind, front, water, applied } = step.response;
    const design = (id: string, title: string, quantity: Quantity, values: Float64Array): ColumnOf<number> =>
      numberColumn(id, title, quantity, 1, (half) => step.run.factor * values[half]!);
    return tabulate<number>(
      `along-wall-${index + 1}`,
      `Along the wall: ${titleOf(analysis, step)}`,
      rowHalves(analysis, [moment, shear]),
      [
        numberColumn('depth', 'Depth', 'length', 2, (half) => depthOf(mesh, half)),
        design('behind', 'Soil behind', 'pressure', behind.pressure),
        design('front', 'Soil in front', 'pressure', front.pressure),
        design('water', 'Water, net', 'pressure', water),
        design('applied', 'Other pressures', 'pressure', applied),
        design('moment', 'M', 'momentPerLength', moment),
        design('shear', 'V', 'forcePerLength', shear),
        design('axial', 'N', 'forcePerLength', axial),
        numberColumn('deflection', 'u', 'displacement', 4, (half) => displacement?.[(half + 1) >> 1]),
      ],
    );
  });
}

export function untabulatedRemarks(analysis: EmbeddedAnalysis): Message[] {
  if (analysis.solutions) return [];
  const tabulated = new Set(tabulatedSteps(analysis).map(({ state }) => state.number));
  const missing = askedStages(analysis).find((stage) => !tabulated.has(stage));
  return missing === undefined
    ? []
    : [info('not-tabulated', `There is no stage ${missing} in which the wall stands, so it has no table.`)];
}

function askedStages({ input }: EmbeddedAnalysis): number[] {
  return input.options.output?.stages?.flat() ?? [];
}

function tabulatedSteps(analysis: EmbeddedAnalysis): StandingStep[] {
  const asked = new Set(askedStages(analysis));
  if (asked.size === 0) return [];
  return shownSteps(analysis).filter(
    (step): step is StandingStep =>
      step.response !== undefined && (analysis.solutions !== undefined || asked.has(step.state.number)),
  );
}

function rowHalves({ mesh, length, input }: EmbeddedAnalysis, diagrams: readonly Float64Array[]): number[] {
  const spacing = input.options.output?.rowSpacing ?? Math.max(ROW_SPACING.least, length / ROW_SPACING.most);
  return stationHalves(mesh, halvesBetween(mesh, 0, length), spacing, diagrams);
}
