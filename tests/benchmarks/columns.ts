import { parseProject, planProject, runJob } from '@berm/project';
import SPHERE from '../../docs/examples/sphere-3d.json' with { type: 'json' };
import SPUR from '../../docs/examples/surveyed-spur.json' with { type: 'json' };
import { BASE_SPOTS, extruded, spotsOf, surveyed } from '../support/columns.ts';
import { BASE_SLOPE, soil } from '../support/slopes.ts';
import { baselineRate, REFERENCE_BASELINE } from './baseline.ts';
import { atMost, type BenchmarkFigure, median, noted, timeOf } from './figure.ts';

const METRES = Array.from({ length: 141 }, (_, i) => i);
const HILLSIDE = spotsOf(
  (east, north) => 8 * Math.tanh((east - 70 + 12 * Math.sin(north / 25)) / 14),
  METRES,
  METRES,
);

const BURIED_SEAM = surveyed(
  {
    spots: BASE_SPOTS,
    weakSurfaces: { seam: { material: 'seam', spots: spotsOf(() => -1, [2, 22], [-25, 25]) } },
  },
  {},
  { soil: soil(19, 20, 28), seam: soil(19, 0, 10) },
);

const spurBy = (method: string) => ({ ...SPUR, analyses: { main: { ...SPUR.analyses.main, method } } });

function runTime(file: object): number {
  const { job }: any = planProject(parseProject(file)).get('main');
  return median([0, 1, 2].map(() => timeOf(() => runJob(job))));
}

/** Whole runs on one thread, with their tables and figures. */
function columnBenchmarks(): BenchmarkFigure[] {
  const baseline = baselineRate();
  const target = (3000 * REFERENCE_BASELINE) / baseline;
  return [
    noted('Baseline: a bare Bishop loop', baseline, '/s'),
    atMost('3D Bishop search: extruded slope', runTime(extruded(BASE_SLOPE, { width: 40 })), target, 'ms'),
    atMost(
      '3D Bishop search: surveyed spur, with strata, water and a load',
      runTime(spurBy('bishop')),
      target,
      'ms',
    ),
    atMost(
      '3D Bishop search: hillside of 19,881 points',
      runTime(surveyed({ spots: HILLSIDE }, {})),
      target,
      'ms',
    ),
    atMost('3D Bishop search: survey with a seam that ends underground', runTime(BURIED_SEAM), target, 'ms'),
    noted('3D Spencer search: surveyed spur', runTime(spurBy('spencer')), 'ms'),
    noted('One sphere, by all four methods', runTime(SPHERE), 'ms'),
  ];
}

console.log(JSON.stringify(columnBenchmarks()));
