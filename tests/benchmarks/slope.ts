import { execFileSync } from 'node:child_process';
import { type Job, parseProject, planProject, runJob } from '@berm/project';
import { slopeModel } from '../support/slope-models.ts';
import { projectOf } from '../support/slopes.ts';
import { baselineRate, REFERENCE_BASELINE } from './baseline.ts';
import { atLeast, atMost, type BenchmarkFigure, median, noted, warmTime } from './figure.ts';
import { surveyedSlope } from './surveyed-slope.ts';

const MOST_MEGABYTES = 200;

/** Whole runs on one thread: compiling the section, slicing, searching, and building the tables and figures. */
function slopeBenchmarks(): BenchmarkFigure[] {
  const baseline = baselineRate();
  const speed = baseline / REFERENCE_BASELINE;

  const rate = (method: string, least: number): BenchmarkFigure => {
    const job = jobFor('acads-1a', { method, surface: { kind: 'search-circular', trials: 200_000 } });
    const value = median(
      [1, 2, 3, 4, 5]
        .map(() => runJob(job).stats)
        .map((stats) => (1000 * stats.surfacesSolved) / stats.elapsedMs),
    );
    const name = `Circles solved, ${method}, acads-1a (${(baseline / value).toFixed(1)} times the baseline's cost)`;
    return atLeast(name, value, least * speed, '/s');
  };
  const search = (model: string, method: string, kind: string, most: number): BenchmarkFigure => {
    const job = jobFor(model, { method, surface: { kind } });
    const name = `${kind}, ${method}, ${model} (F = ${runJob(job).values.factorOfSafety.toFixed(4)})`;
    return atMost(
      name,
      warmTime(() => runJob(job), kind === 'search-circular' ? 41 : 9),
      most / speed,
      'ms',
    );
  };
  const surveyed = (vertices: number): number => {
    const job = surveyedJob(vertices);
    return warmTime(() => runJob(job), 15);
  };

  const figures = [
    noted('Baseline: a bare Bishop loop', baseline, '/s'),
    rate('bishop', 470_000),
    rate('spencer', 157_000),
    search('acads-1a', 'bishop', 'search-circular', 10),
    search('acads-1a', 'spencer', 'search-circular', 25),
    search('zhu-lee-2002-wet', 'bishop', 'search-circular', 25),
    search('zhu-lee-2002-wet', 'spencer', 'search-circular', 60),
    search('acads-1a', 'spencer', 'search-noncircular', 400),
    search('zhu-lee-2002-wet', 'spencer', 'search-noncircular', 400),
  ];
  const [few, many] = [surveyed(200), surveyed(2000)];
  return [
    ...figures,
    atMost(
      `2,000 vertices (${many.toFixed(0)} ms) against 200 (${few.toFixed(0)} ms), spencer`,
      many / few,
      10,
      'times',
    ),
    atMost('Peak memory of a process that solves 2,000 vertices', memoryAlone(), MOST_MEGABYTES, 'MB'),
  ];
}

function memoryAlone(): number {
  return Number(execFileSync(process.execPath, [process.argv[1], 'memory'], { encoding: 'utf8' }));
}

function surveyedJob(vertices: number): Job {
  return jobOf(projectOf(surveyedSlope(vertices), {}));
}

function jobFor(model: string, analysis: object): Job {
  const analyses = { main: { kind: 'slope', section: 'main', slices: 50, ...analysis } };
  return jobOf({ ...slopeModel(model).project, analyses });
}

function jobOf(file: object): Job {
  return (planProject(parseProject(file)).get('main') as { job: Job }).job;
}

if (process.argv[2] === 'memory') {
  runJob(surveyedJob(2000));
  console.log(process.resourceUsage().maxRSS / 1024);
} else console.log(JSON.stringify(slopeBenchmarks()));
