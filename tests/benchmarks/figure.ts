/** One line of the benchmark's table. */
export interface BenchmarkFigure {
  name: string;
  value: number;
  unit: string;
  target: string;
  met: boolean;
}

export function atMost(name: string, value: number, most: number, unit: string): BenchmarkFigure {
  return { name, value, unit, target: `≤ ${Number(most.toPrecision(3))}`, met: value <= most };
}

export function atLeast(name: string, value: number, least: number, unit: string): BenchmarkFigure {
  return { name, value, unit, target: `≥ ${Number(least.toPrecision(3))}`, met: value >= least };
}

/** A figure with no target. */
export function noted(name: string, value: number, unit: string): BenchmarkFigure {
  return { name, value, unit, target: '', met: true };
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** The median time of a job in milliseconds, once the compiler has had half a second and five runs to settle. */
export function warmTime(job: () => unknown, runs: number): number {
  const start = performance.now();
  for (let run = 0; run < 5 || performance.now() - start < 500; run++) job();
  return median(Array.from({ length: runs }, () => timeOf(job)));
}

export function timeOf(job: () => unknown): number {
  const start = performance.now();
  job();
  return performance.now() - start;
}
