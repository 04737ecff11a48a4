import { parseProject, planProject, proposeSizes, runJob } from '@berm/project';
import GEOGRID_SLOPE from '../../docs/examples/geogrid-slope.json' with { type: 'json' };
import WALL from '../../docs/examples/reinforced-earth-wall.json' with { type: 'json' };
import { reinforcedSlope } from '../support/reinforced.ts';
import { soil } from '../support/slopes.ts';
import { TARGET_SLOPES } from '../support/target-slopes.ts';
import { baselineRate, REFERENCE_BASELINE } from './baseline.ts';
import { atMost, type BenchmarkFigure, median, noted, timeOf, warmTime } from './figure.ts';

const wet = (cohesion: number, friction: number, ru: number) =>
  soil(20, cohesion, friction, { porePressure: { model: 'ru', ru } });
const NAILS = {
  kind: 'nail',
  barDiameter: 0.016,
  yieldStrength: 275e3,
  environment: 1.32,
  spacing: 1,
  holeDiameter: 0.15,
  interaction: 0.9,
};

const DESIGNS = {
  'geogrid slope': GEOGRID_SLOPE,
  'nailed cutting': reinforcedSlope(wet(0, 20, 0.15), { height: 6, angle: 70, reinforcement: NAILS }),
  'nails in two slopes': reinforcedSlope(wet(2, 22, 0.25), {
    height: 3,
    angle: 60,
    upperSlope: { angle: 27, height: 9, spacing: 2 },
    reinforcement: NAILS,
  }),
};

function runTime(file: object, runs: number): number {
  const { job }: any = planProject(parseProject(file)).get('main');
  return warmTime(() => runJob(job), runs);
}

function proposalTime(file: object): number {
  const project = parseProject(file);
  return median([0, 1, 2].map(() => timeOf(() => proposeSizes(project, 'main'))));
}

/** Whole runs on one thread, with their maps, tables and figures. */
function reinforcedBenchmarks(): BenchmarkFigure[] {
  const baseline = baselineRate();
  const speed = baseline / REFERENCE_BASELINE;
  return [
    noted('Baseline: a bare Bishop loop', baseline, '/s'),
    ...Object.entries(DESIGNS).map(([name, file]) =>
      atMost(`HA 68/94 design: ${name}`, runTime(file, 41), 16 / speed, 'ms'),
    ),
    ...Object.entries(TARGET_SLOPES).map(([name, file]) =>
      atMost(`Design to a target: ${name}`, proposalTime(file), 3000 / speed, 'ms'),
    ),
    noted('Reinforced-earth wall, DA1, with its three searches', runTime(WALL, 5), 'ms'),
    noted('Sizing that wall', proposalTime(WALL), 'ms'),
  ];
}

console.log(JSON.stringify(reinforcedBenchmarks()));
