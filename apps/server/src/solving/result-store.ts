import { Injectable, Logger } from '@nestjs/common';
import { Metrics } from '../observing/metrics.ts';
import { Settings } from '../settings.ts';
import { NO_DETAILS, type PackedResult, type ResultSummary } from './packed-result.ts';
import { ResultRepository, type ResultRow } from './result.repository.ts';

const WRITE_DELAY_MS = 50;

export interface StoredResult {
  readonly result: PackedResult;
  /** False once its tables and figures have left the cache. */
  readonly isWhole: boolean;
}

/**
 * Results by input hash. They are written a moment after they are shown, in groups: one lost to a crash is
 * simply solved again, since the mark that its project has nothing left to solve is lost with it.
 */
@Injectable()
export class ResultStore {
  readonly #logger = new Logger('Results');
  readonly #unwritten = new Map<string, PackedResult>();
  readonly #used = new Set<string>();
  #settled = new Map<string, number>();
  #timer: NodeJS.Timeout | undefined;
  #lastWrite: Promise<void> = Promise.resolve();

  constructor(
    private readonly repository: ResultRepository,
    private readonly settings: Settings,
    private readonly metrics: Metrics,
  ) {}

  /** A result that has only just been solved. */
  recent(inputHash: string): PackedResult | undefined {
    return this.#unwritten.get(inputHash);
  }

  async find(inputHash: string): Promise<StoredResult | undefined> {
    const recent = this.recent(inputHash);
    const row = recent ? undefined : await this.repository.find(inputHash);
    this.metrics.resultLookups.inc({ outcome: (recent ?? row?.details) ? 'hit' : 'miss' });
    if (recent) return { result: recent, isWhole: true };
    if (!row) return undefined;
    // Noted with the next write, so that reading alone never waits for the disk.
    if (row.details !== null) this.#used.add(inputHash);
    const result = { ...(JSON.parse(row.summary) as ResultSummary), details: row.details ?? NO_DETAILS };
    return { result, isWhole: row.details !== null };
  }

  /** The part of a result that is kept for good. */
  async findSummary(inputHash: string): Promise<ResultSummary | undefined> {
    const recent = this.recent(inputHash);
    if (recent) return recent;
    const summary = await this.repository.findSummary(inputHash);
    return summary === undefined ? undefined : (JSON.parse(summary) as ResultSummary);
  }

  put(result: PackedResult): void {
    this.#unwritten.set(result.inputHash, result);
    this.#writeSoon();
  }

  markSettled(projectId: string, seq: number): void {
    this.#settled.set(projectId, seq);
    this.#writeSoon();
  }

  flush(): Promise<void> {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#lastWrite = this.#lastWrite.then(() => this.#write());
    return this.#lastWrite;
  }

  #writeSoon(): void {
    this.#timer ??= setTimeout(() => void this.flush(), WRITE_DELAY_MS).unref();
  }

  async #write(): Promise<void> {
    const results = [...this.#unwritten.values()];
    const writes = { results: results.map(toRow), usedHashes: [...this.#used], settled: this.#settled };
    this.#used.clear();
    this.#settled = new Map();
    try {
      await this.repository.write(writes, this.settings.resultCacheBytes);
    } catch (error) {
      this.#logger.error(`${results.length} results could not be stored: ${String(error)}`);
    }
    for (const { inputHash } of results) this.#unwritten.delete(inputHash);
  }
}

function toRow({ details, ...summary }: PackedResult): ResultRow {
  const { inputHash, engineVersion } = summary;
  return { inputHash, engineVersion, summary: JSON.stringify(summary), details };
}
