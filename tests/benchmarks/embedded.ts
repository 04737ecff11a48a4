import { parseProject, planProject, runJob } from '@berm/project';
import { type Embedded, embeddedProject, inOrder, springs } from '../support/embedded.ts';
import { PROPPED_WALL } from '../verification/embedded-models.ts';
import { baselineRate, REFERENCE_BASELINE } from './baseline.ts';
import { atMost, type BenchmarkFigure, noted, warmTime } from './figure.ts';

const anchor = (depth: number) => ({
  kind: 'anchor',
  depth,
  prestress: 300,
  losses: 1.2,
  pullOut: { kind: 'given', skinFriction: 200 },
});

/** Three rows of anchors make eight stages, which NTC runs in service, under A1+M1 and under A2+M2. */
const WALL: Embedded = {
  ...PROPPED_WALL,
  analysis: {
    excavation: 11,
    length: 20,
    designCode: { kind: 'ntc-2018' },
    pressure: {},
    method: springs(30_000),
    supports: { a: anchor(1.5), b: anchor(4.5), c: anchor(7.5) },
  },
};

function timeOf(analysis: object, repeats = 41): number {
  const file = JSON.parse(
    JSON.stringify(embeddedProject({ ...WALL, analysis: { ...WALL.analysis, ...analysis } })),
  );
  const { job }: any = planProject(parseProject(file)).get('main');
  if (runJob(job).values.maxMoment === undefined)
    throw new Error('The wall of the benchmark does not stand.');
  return warmTime(() => runJob(job), repeats);
}

function inDigs(count: number) {
  const digs = Array.from({ length: count }, (_, index) => ({ dig: (4 * (index + 1)) / count }));
  return { excavation: 4, supports: {}, stages: inOrder(...digs) };
}

/** Whole runs on one thread, with their tables and figures. */
function embeddedBenchmarks(): BenchmarkFigure[] {
  const baseline = baselineRate();
  const limit = (50 * REFERENCE_BASELINE) / baseline;
  const withElements = (elementLength: number) => timeOf({ method: springs(30_000, { elementLength }) }, 15);
  return [
    noted('Baseline: a bare Bishop loop', baseline, '/s'),
    atMost('20 m of sheet piles, 8 stages, three sets of factors', timeOf({}), limit, 'ms'),
    atMost('The same as a diaphragm, with its bars', timeOf({ wall: { kind: 'diaphragm' } }), limit, 'ms'),
    atMost(
      'The same as bored piles, with their cages',
      timeOf({ wall: { kind: 'piles', diameter: 0.9, spacing: 1 } }),
      limit,
      'ms',
    ),
    atMost('Time for four times the elements', withElements(0.025) / withElements(0.1), 4.4, '×'),
    atMost('Time for four times the stages', timeOf(inDigs(32), 15) / timeOf(inDigs(8), 15), 4.4, '×'),
    noted('The sheet piles, with overall stability in every stage', timeOf({ overall: {} }, 5), 'ms'),
    noted('The sheet piles, with their length to be found', timeOf({ length: undefined }, 5), 'ms'),
  ];
}

console.log(JSON.stringify(embeddedBenchmarks()));
