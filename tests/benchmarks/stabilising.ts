import { parseProject, planProject, runJob } from '@berm/project';
import HILLSIDE from '../../docs/examples/stabilised-hillside.json' with { type: 'json' };
import { BASE_SLOPE, projectOf } from '../support/slopes.ts';
import { BOULDIN_DAM, CORPS_DAM, FOOT, newmarkFile, recordText } from '../support/works.ts';
import { baselineRate, REFERENCE_BASELINE } from './baseline.ts';
import { atMost, type BenchmarkFigure, noted, warmTime } from './figure.ts';

const RECORD = recordText(
  (t) => 0.6 * (t / 10) * Math.exp(1 - t / 10) * Math.sin(9 * t + Math.sin(23 * t)),
  0.005,
  99.995,
);

function runTime(file: object, id = 'main'): number {
  const { job }: any = planProject(parseProject(file)).get(id);
  return warmTime(() => runJob(job), 15);
}

function shakenSlope(): object {
  const slope = projectOf(BASE_SLOPE, {});
  const { attachments, analyses } = newmarkFile(
    RECORD,
    1,
    {},
    { yield: { source: 'slope', analysis: 'slope' } },
  );
  return { ...slope, attachments, analyses: { ...analyses, slope: slope.analyses.main } };
}

/** Whole runs on one thread, by Spencer's method and the default search, with their tables and figures. */
function stabilisingBenchmarks(): BenchmarkFigure[] {
  const baseline = baselineRate();
  const speed = baseline / REFERENCE_BASELINE;
  const drawnDown = (dam, level: number) => runTime(projectOf(dam, { drawdown: { level: level * FOOT } }));
  return [
    noted('Baseline: a bare Bishop loop', baseline, '/s'),
    atMost('Three-stage drawdown search: one soil', drawnDown(CORPS_DAM, 24), 150 / speed, 'ms'),
    atMost('Three-stage drawdown search: five zones', drawnDown(BOULDIN_DAM, 15), 150 / speed, 'ms'),
    atMost('Yield search, and a CSV record of 20,000 points', runTime(shakenSlope()), 100 / speed, 'ms'),
    noted('Search with piles, gabions and trenches', runTime(HILLSIDE), 'ms'),
    noted('Its yield search, and three generated records', runTime(HILLSIDE, 'shaking'), 'ms'),
    noted(
      'Search by discrete elements',
      runTime(projectOf(BASE_SLOPE, { method: 'discrete-elements' })),
      'ms',
    ),
  ];
}

console.log(JSON.stringify(stabilisingBenchmarks()));
