import {
  type ColumnOf,
  error,
  info,
  type Message,
  numberColumn,
  rankColumn,
  type Table,
  tabulate,
  textColumn,
  warning,
} from '@berm/analysis';
import { polyline } from '@berm/drawing';
import { DEGREE, sampleMoments } from '@berm/numerics';
import { histogramChart } from '../../chance/histogram-chart.ts';
import { blockEngine } from '../block-engine.ts';
import { STEPS_VALUES } from '../rock-values.ts';
import type { StepsDefinition } from '../schema/steps-schema.ts';
import { blockValues, blockWorking, forceTable } from '../section/block-results.ts';
import { blockFaults, blockWarnings } from '../section/plane-block.ts';
import { blockSection, sectionSketch } from '../section/section-drawing.ts';
import { analyseSteps, PATH_MEASURES, type RatedPath, type SteppedBlock } from './analyse-steps.ts';
import { generatorFaults } from './path-generator.ts';

const PATHS_LISTED = 500;
/** A path may be this much longer than its plane allows, for the rounding of what was measured. */
const LENGTH_SLACK = 1.1;

export const stepsEngine = blockEngine<StepsDefinition, SteppedBlock>({
  followsCurves: false,
  faults: (options) => [...blockFaults(options), ...pathFaults(options)],
  isRandom: ({ path }) => path.kind === 'generated',
  refusal: ({ path }, changing) =>
    path.kind === 'given' && path.measuredFor === undefined && changing.some(([, key]) => key === 'height')
      ? error(
          'path-not-scaled',
          'The lengths of the path would stay as they are while the height changes. Give the height that they were measured for.',
        )
      : undefined,
  analyse: analyseSteps,
  working: blockWorking,
  sketch: ({ options }) => [
    sectionSketch(options, options.path.kind === 'given' ? options.path.meanDip : undefined),
  ],
  values(stepped, { options }) {
    const { generated, path, bridgeResistance, resisting } = stepped;
    const factors = factorsOf(generated);
    return {
      ...(generated.length > 0 && {
        leastPathFactor: factors[0],
        failingPaths: factors.filter((factor) => factor < 1).length / generated.length,
        discontinuousPaths: generated.filter(isBridged).length,
      }),
      bridgeShare: bridgeResistance / resisting,
      ...Object.fromEntries(PATH_MEASURES.map((key) => [key, path[key]])),
      ...blockValues(stepped, options, options.joint.dipDeviation),
    };
  },
  details(stepped, { options }) {
    const { generated } = stepped;
    const drawn = generated.flatMap(({ points }) =>
      points.length > 0 ? polyline('dimension', ...points) : [],
    );
    const factors = factorsOf(generated);
    const spread = { id: 'path-factors', title: 'Factors of the generated paths' };
    return {
      messages: [...blockWarnings(stepped.block, options, stepped), ...pathRemarks(stepped, options)],
      tables: [forceTable(stepped, options), ...(generated.length > 0 ? pathTables(generated) : [])],
      figures: [
        blockSection(stepped, options, drawn),
        ...(factors.length > 1
          ? [{ ...histogramChart(factors, STEPS_VALUES.factorOfSafety, 1, 'below'), ...spread }]
          : []),
      ],
    };
  },
});

function pathFaults({ path }: StepsDefinition): Message[] {
  if (path.kind === 'generated') return generatorFaults(path);
  if (path.jointDip <= path.meanDip) return [];
  return [
    error(
      'steps-go-down',
      'The mean plane of a stepped path is at least as steep as its major joints. Raise β, or lower α.',
    ),
  ];
}

function factorsOf(paths: readonly RatedPath[]): Float64Array {
  return Float64Array.from(paths, ({ factor }) => factor)
    .filter((factor) => !Number.isNaN(factor))
    .sort();
}

function isBridged({ slidingContinuity, openingContinuity }: SteppedBlock['path']): boolean {
  return slidingContinuity < 1 || openingContinuity < 1;
}

function pathRemarks(
  { path, block, generated }: SteppedBlock,
  { bridges, requiredFactor = 1 }: StepsDefinition,
): Message[] {
  const messages: Message[] = [];
  if (isBridged(path) && !bridges)
    messages.push(info('bridges-not-counted', 'The path has rock bridges, which are given no strength.'));
  if (path.slidingLength * Math.cos((block.dip - path.jointDip) * DEGREE) > LENGTH_SLACK * block.length) {
    const text =
      'The length along the major joints is more than this block has room for, so its cohesion is overstated. Check it.';
    messages.push(warning('path-too-long', text));
  }
  if (generated.length === 0) return messages;
  const short = generated.filter(({ factor }) => factor < requiredFactor).length;
  const text = `The factor is that of the mean of ${generated.length} paths. ${short} of them have a factor below ${requiredFactor}.`;
  return [...messages, (short > 0 ? warning : info)('mean-path', text)];
}

function pathTables(paths: readonly RatedPath[]): Table[] {
  const columns = <Row>(read: (row: Row, key: (typeof PATH_MEASURES)[number]) => number): ColumnOf<Row>[] =>
    PATH_MEASURES.map((key) => {
      const { title, quantity, decimals } = STEPS_VALUES[key];
      return numberColumn<Row>(key, title, quantity, decimals, (row) => read(row, key));
    });
  const statistics: [string, (values: Float64Array) => number][] = [
    ['Mean', (values) => sampleMoments(values).mean],
    ['Standard deviation', (values) => sampleMoments(values).deviation],
    ['Least', (values) => values.sort()[0]!],
    ['Greatest', (values) => values.sort().at(-1)!],
  ];
  const listed = paths.slice(0, PATHS_LISTED);
  return [
    tabulate('path-statistics', 'Statistics of the paths', statistics, [
      textColumn('statistic', 'Statistic', ([title]) => title),
      ...columns<(typeof statistics)[number]>(([, of], key) =>
        of(Float64Array.from(paths, (path) => path[key])),
      ),
    ]),
    tabulate('paths', listed.length < paths.length ? `The first ${PATHS_LISTED} paths` : 'Paths', listed, [
      rankColumn('path', 'Path'),
      ...columns<RatedPath>((path, key) => path[key]),
      numberColumn('factor', 'Factor of safety', 'ratio', 3, ({ factor }) => factor),
    ]),
  ];
}
