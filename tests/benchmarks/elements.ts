import { parseProject, planProject, runJob } from '@berm/project';
import { reductionProject, seepageProject } from '../support/elements.ts';
import { pervious, plainSlope, rectangularDam, sheetPile } from '../verification/element-models.ts';
import { baselineRate, REFERENCE_BASELINE } from './baseline.ts';
import { atLeast, atMost, type BenchmarkFigure, median, noted, timeOf } from './figure.ts';

/** Whole runs, from the section to the figures. */
function measure(file: object, runs: number) {
  const { job }: any = planProject(parseProject(file)).get('main');
  let result;
  const time = median(Array.from({ length: runs }, () => timeOf(() => (result = runJob(job)))));
  if (result.status !== 'solved') throw new Error('A model of the benchmark has no solution.');
  return { seconds: time / 1000, values: result.values, kilobytes: JSON.stringify(result).length / 1000 };
}

function elementBenchmarks(): BenchmarkFigure[] {
  const baseline = baselineRate();
  const slowness = REFERENCE_BASELINE / baseline;
  const usual = measure(reductionProject(plainSlope(), { mesh: { size: 0.67 } }), 5);
  const free = measure(seepageProject(rectangularDam(10, 2), { mesh: { size: 0.07 } }), 5);
  const [layer, pile] = sheetPile(10, 5, [1, 0], pervious(1));
  const confined = measure(seepageProject(layer, { ...pile, mesh: { size: 0.21 } }), 5);
  const large = measure(reductionProject(plainSlope(), { mesh: { size: 0.198 } }), 1);
  return [
    noted('Baseline: a bare Bishop loop', baseline, '/s'),
    atMost('Strength reduction to 0.01, with meshing', usual.seconds, 2 * slowness, 's'),
    atLeast('Its unknowns', usual.values.unknowns, 4000, ''),
    noted('Its result', usual.kilobytes, 'kB'),
    atMost('Ten times the unknowns', large.seconds, 60 * slowness, 's'),
    atLeast('Those unknowns', large.values.unknowns, 40_000, ''),
    atMost('Most memory of the process', process.resourceUsage().maxRSS / 1000, 1000, 'MB'),
    atMost('Seepage with a free surface', free.seconds, slowness, 's'),
    atLeast('Its nodes', free.values.nodes, 10_000, ''),
    atMost('Confined seepage round a sheet pile', confined.seconds, slowness, 's'),
    atLeast('Those nodes', confined.values.nodes, 10_000, ''),
  ];
}

console.log(JSON.stringify(elementBenchmarks()));
