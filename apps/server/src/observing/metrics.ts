import { Injectable } from '@nestjs/common';
import { collectDefaultMetrics, Counter, exponentialBuckets, Gauge, Histogram, Registry } from 'prom-client';

const LEVELS = {
  rooms: 'Projects whose document is in memory.',
  sync_sockets: 'Open sockets that edit or read a document.',
  notice_sockets: 'Open socket.io sockets.',
  solves_waiting: 'Runs that wait for a thread: the depth of the queue.',
  solves_running: 'Runs that have been given to a thread or a worker.',
  worker_threads: 'Threads of the workers that this server can reach.',
} as const;

export type Levels = Readonly<Record<keyof typeof LEVELS, number>>;

/** What this server counts for Prometheus. */
@Injectable()
export class Metrics {
  readonly #registers = [new Registry()];

  readonly commitSeconds = new Histogram({
    name: 'berm_commit_seconds',
    help: 'The time to put one group of events on disk.',
    buckets: exponentialBuckets(0.001, 2, 13),
    registers: this.#registers,
  });

  readonly failedCommits = new Counter({
    name: 'berm_failed_commits_total',
    help: 'Commits that failed, after which their editors had to send them again.',
    registers: this.#registers,
  });

  readonly solveSeconds = new Histogram({
    name: 'berm_solve_seconds',
    help: 'The time from the start of a run to its result.',
    labelNames: ['kind', 'status'],
    buckets: exponentialBuckets(0.005, 3, 12),
    registers: this.#registers,
  });

  readonly resultLookups = new Counter({
    name: 'berm_result_lookups_total',
    help: 'Looks for a stored result, by whether it was a hit or a miss.',
    labelNames: ['outcome'],
    registers: this.#registers,
  });

  readonly #levels = Object.entries(LEVELS).map(
    ([key, help]) =>
      [key as keyof Levels, new Gauge({ name: `berm_${key}`, help, registers: this.#registers })] as const,
  );

  constructor() {
    collectDefaultMetrics({ register: this.#registers[0]! });
  }

  /** In Prometheus's text format. */
  render(levels: Levels): Promise<string> {
    for (const [key, gauge] of this.#levels) gauge.set(levels[key]);
    return this.#registers[0]!.metrics();
  }
}
