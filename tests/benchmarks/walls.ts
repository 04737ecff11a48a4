import { parseProject, planProject, proposeSizes, runJob } from '@berm/project';
import { wallProject, withAnalysis } from '../support/walls.ts';
import { JRC_WALL, SMALL_CANTILEVER } from '../verification/wall-models.ts';
import { baselineRate, REFERENCE_BASELINE } from './baseline.ts';
import { atMost, type BenchmarkFigure, noted, warmTime } from './figure.ts';

const SITE = { kind: 'ntc', limitStates: { SLV: { ag: 0.2, f0: 2.4 } } };
const WALLS = {
  'T-wall, DA2': JRC_WALL,
  'cantilever, DA1': withAnalysis(SMALL_CANTILEVER, { designCode: { kind: 'eurocode-7', approach: 'DA1' } }),
  'cantilever, NTC 2018 with an earthquake': withAnalysis(SMALL_CANTILEVER, {
    designCode: { kind: 'ntc-2018' },
    seismic: { site: SITE },
  }),
};

/** Whole runs on one thread, with their tables and figures. */
function wallBenchmarks(): BenchmarkFigure[] {
  const baseline = baselineRate();
  const speed = baseline / REFERENCE_BASELINE;
  const figures = Object.entries(WALLS).flatMap(([name, wall]) => {
    const { job }: any = planProject(parseProject(wallProject(wall))).get('main');
    const whole = parseProject(wallProject(withAnalysis(wall, { overall: {} })));
    return [
      atMost(
        `All combinations and the concrete: ${name}`,
        warmTime(() => runJob(job), 41),
        16 / speed,
        'ms',
      ),
      atMost(
        `Sizing, with overall stability: ${name}`,
        warmTime(() => proposeSizes(whole, 'main'), 3),
        1000 / speed,
        'ms',
      ),
    ];
  });
  return [noted('Baseline: a bare Bishop loop', baseline, '/s'), ...figures];
}

console.log(JSON.stringify(wallBenchmarks()));
