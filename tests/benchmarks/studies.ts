import { parseProject, planProject, runJob } from '@berm/project';
import { MANUAL_WEDGE } from '../support/rock.ts';
import { normal, sampling, withStudy } from '../support/studies.ts';
import { LI_LUMB, LI_LUMB_INPUTS, WEDGE_INPUTS } from '../verification/study-models.ts';
import { baselineRate, REFERENCE_BASELINE } from './baseline.ts';
import { atMost, type BenchmarkFigure, median, noted, timeOf } from './figure.ts';

const SAMPLES = 100_000;

function jobOf(file: object, study: object) {
  const { job }: any = planProject(parseProject(withStudy(file, study))).get('study');
  return job;
}

/** A study is seldom run twice, so the first run, which the compiler has not seen, is one of the three. */
function runTime(file: object, study: object): number {
  const job = jobOf(file, study);
  return median([0, 1, 2].map(() => timeOf(() => runJob(job))));
}

/** How far the process grows, for each sample, from a small study to one twenty times its size. */
function bytesPerSample(): number {
  const [few, many] = [SAMPLES, 20 * SAMPLES];
  const peakAfter = (samples: number) => {
    runJob(jobOf(MANUAL_WEDGE, sampling(samples, WEDGE_INPUTS)));
    return process.resourceUsage().maxRSS * 1024;
  };
  const before = peakAfter(few);
  return (peakAfter(many) - before) / (many - few);
}

/** Whole runs on one thread, with their tables and figures. */
function studyBenchmarks(): BenchmarkFigure[] {
  const baseline = baselineRate();
  const second = (1000 * REFERENCE_BASELINE) / baseline;
  const [cohesion, ...others] = LI_LUMB_INPUTS;
  const wet = structuredClone(LI_LUMB) as any;
  wet.sections.main.waterTable = {
    points: [
      [0, 4],
      [5, 4],
      [20, 10],
    ],
  };
  delete wet.materials.soil.porePressure;
  const water = sampling(SAMPLES / 10, [
    cohesion,
    [['sections', 'main', 'waterTable', 'points', 'y'], normal(0, 0.3)],
  ]);
  const field = sampling(SAMPLES / 10, [[cohesion[0], cohesion[1], { fluctuation: 5 }], ...others]);
  return [
    noted('Baseline: a bare Bishop loop', baseline, '/s'),
    atMost(
      '100,000 samples of a wedge, 10 inputs',
      runTime(MANUAL_WEDGE, sampling(SAMPLES, WEDGE_INPUTS)),
      second,
      'ms',
    ),
    // A value, its fault and a sorted copy are 17 bytes.
    atMost('Growth of peak memory with each sample', bytesPerSample(), 32, 'bytes'),
    atMost(
      '100,000 samples of a fixed Bishop circle: c′, φ′, γ and ru',
      runTime(LI_LUMB, sampling(SAMPLES, LI_LUMB_INPUTS)),
      second,
      'ms',
    ),
    atMost(
      '1,000 samples with a new Bishop search each',
      runTime(LI_LUMB, sampling(1000, LI_LUMB_INPUTS, { surface: 'search' })),
      10 * second,
      'ms',
    ),
    noted('10,000 samples of that circle with c′ varying along it', runTime(LI_LUMB, field), 'ms'),
    noted('10,000 samples of a fixed circle with an uncertain water table', runTime(wet, water), 'ms'),
  ];
}

console.log(JSON.stringify(studyBenchmarks()));
