import { parseProject, planProject, runJob } from '@berm/project';
import roadCulvert from '../../docs/examples/road-culvert.json' with { type: 'json' };
import { culvertProject } from '../support/culverts.ts';
import { baselineRate, REFERENCE_BASELINE } from './baseline.ts';
import { atMost, type BenchmarkFigure, noted, warmTime } from './figure.ts';

const TWIN = {
  kind: 'twin',
  width: 8.2,
  height: 3.8,
  roof: 0.4,
  leftWall: 0.4,
  rightWall: 0.4,
  middleWall: 0.4,
  base: 0.4,
};

/** Traffic in so many places, each an exclusive group of its own, with groundwater. */
function twinCell(places: number, seismic?: object) {
  const each = Array.from({ length: places }, (_, index) => index);
  const strip = (index: number) => {
    const from = -7 + (12 * index) / (places - 1);
    return { kind: 'strip', from, to: from + 2, pressure: 90, loadCase: `${index}` };
  };
  return culvertProject({
    ground: 5.8,
    water: 1.5,
    loads: { ...each.map(strip) } as any,
    analysis: { shape: TWIN, seismic },
    project: {
      designCode: { kind: 'eurocode-7', approach: 'DA1' },
      loadCases: { ...each.map((index) => ({ kind: 'traffic', group: index + 1 })) },
    },
  });
}

/** Whole runs on one thread, with their tables and figures. */
function culvertBenchmarks(): BenchmarkFigure[] {
  const baseline = baselineRate();
  const timed = (file: object): [string, number] => {
    const { job }: any = planProject(parseProject(file)).get('main');
    const { stats } = runJob(job);
    return [
      `${stats.combinations} combinations in ${stats.designCases} cases`,
      warmTime(() => runJob(job), 21),
    ];
  };
  const [[counts, time], [roadCounts, roadTime]] = [
    timed(twinCell(11, { kh: 0.15, kv: 0.075 })),
    timed(roadCulvert),
  ];
  return [
    noted('Baseline: a bare Bishop loop', baseline, '/s'),
    atMost(`A twin cell and its concrete: ${counts}`, time, 150 / (baseline / REFERENCE_BASELINE), 'ms'),
    noted(`The road culvert: ${roadCounts}`, roadTime, 'ms'),
  ];
}

console.log(JSON.stringify(culvertBenchmarks()));
