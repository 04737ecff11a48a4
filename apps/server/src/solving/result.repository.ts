import { Injectable } from '@nestjs/common';
import { Database, type Queries } from '../storage/database.ts';
import { isPostgres, takeTurn } from '../storage/dialect.ts';

const EVICTIONS_AT_A_TIME = 200;
/** Where other servers may write too, the size of all details is counted again after this. */
const RECOUNT_MS = 10_000;

/** A result in its two parts, each as JSON. */
export interface ResultRow {
  readonly inputHash: string;
  readonly engineVersion: number;
  readonly summary: string;
  readonly details: string;
}

export interface ResultWrites {
  readonly results: readonly ResultRow[];
  readonly usedHashes: readonly string[];
  /** For each project, the last event that left nothing to solve. */
  readonly settled: ReadonlyMap<string, number>;
}

@Injectable()
export class ResultRepository {
  /** The size of all details, counted on first use. */
  #detailBytes: number | undefined;
  #countedAt = -Infinity;

  constructor(private readonly database: Database) {}

  find(inputHash: string): Promise<{ summary: string; details: string | null } | undefined> {
    return this.database
      .selectFrom('results')
      .leftJoin('result_details', 'result_details.input_hash', 'results.input_hash')
      .select(['summary', 'details'])
      .where('results.input_hash', '=', inputHash)
      .executeTakeFirst();
  }

  async findSummary(inputHash: string): Promise<string | undefined> {
    const query = this.database.selectFrom('results').select('summary').where('input_hash', '=', inputHash);
    return (await query.executeTakeFirst())?.summary;
  }

  /** Writes in one commit, then drops the least recently used details until they fit in `maxDetailBytes`. */
  async write({ results, usedHashes, settled }: ResultWrites, maxDetailBytes: number): Promise<void> {
    const now = new Date().toISOString();
    this.#detailBytes = await this.database.transaction().execute(async (transaction) => {
      await takeTurn(transaction, 'results');
      const isStale = isPostgres(transaction) && performance.now() - this.#countedAt > RECOUNT_MS;
      const known = isStale ? undefined : this.#detailBytes;
      if (known === undefined) this.#countedAt = performance.now();
      let bytes = known ?? (await countDetailBytes(transaction));
      for (const result of results) bytes += await insertResult(transaction, result, now);
      for (const hash of usedHashes) {
        await transaction
          .updateTable('result_details')
          .set({ used_at: now })
          .where('input_hash', '=', hash)
          .execute();
      }
      for (const [projectId, seq] of settled) {
        await transaction
          .insertInto('settled_projects')
          .values({ project_id: projectId, seq })
          .onConflict((conflict) => conflict.column('project_id').doUpdateSet({ seq }))
          .execute();
      }
      return evictDetails(transaction, bytes, maxDetailBytes);
    });
  }

  async unsettledProjects(): Promise<string[]> {
    const rows = await this.database
      .selectFrom('projects')
      .leftJoin('settled_projects', 'settled_projects.project_id', 'projects.id')
      .select('projects.id')
      .where('archived', '=', 0)
      .where((where) =>
        where(where.fn.coalesce('settled_projects.seq', where.lit(0)), '<', where.ref('projects.seq')),
      )
      .orderBy('updated_at', 'desc')
      .execute();
    return rows.map((row) => row.id);
  }

  /** The input hash at which each analysis was cancelled. */
  async cancellations(projectId: string): Promise<Map<string, string>> {
    const rows = await this.database
      .selectFrom('cancelled_runs')
      .selectAll()
      .where('project_id', '=', projectId)
      .execute();
    return new Map(rows.map((row) => [row.analysis_id, row.input_hash]));
  }

  async setCancellation(projectId: string, analysisId: string, inputHash: string | undefined): Promise<void> {
    await this.database.transaction().execute(async (transaction) => {
      await transaction
        .deleteFrom('cancelled_runs')
        .where('project_id', '=', projectId)
        .where('analysis_id', '=', analysisId)
        .execute();
      if (inputHash === undefined) return;
      const row = { project_id: projectId, analysis_id: analysisId, input_hash: inputHash };
      await transaction.insertInto('cancelled_runs').values(row).execute();
    });
  }
}

async function countDetailBytes(queries: Queries): Promise<number> {
  const query = queries.selectFrom('result_details').select((select) => select.fn.sum('bytes').as('bytes'));
  return Number((await query.executeTakeFirstOrThrow()).bytes);
}

/** The first summary of an input stays its record. Gives the bytes of detail that were added. */
async function insertResult(queries: Queries, result: ResultRow, now: string): Promise<number> {
  const { inputHash, engineVersion, summary, details } = result;
  await queries
    .insertInto('results')
    .values({ input_hash: inputHash, engine_version: engineVersion, summary, created_at: now })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
  const added = await queries
    .insertInto('result_details')
    .values({ input_hash: inputHash, details, bytes: Buffer.byteLength(details), used_at: now })
    .onConflict((conflict) => conflict.doNothing())
    .returning('bytes')
    .executeTakeFirst();
  return added?.bytes ?? 0;
}

/** Gives the bytes that are left. */
async function evictDetails(queries: Queries, heldBytes: number, maxBytes: number): Promise<number> {
  let bytes = heldBytes;
  while (bytes > maxBytes) {
    const oldest = await queries
      .selectFrom('result_details')
      .select(['input_hash', 'bytes'])
      .orderBy('used_at')
      .limit(EVICTIONS_AT_A_TIME)
      .execute();
    if (oldest.length === 0) return 0;
    for (const row of oldest) {
      if (bytes <= maxBytes) break;
      await queries.deleteFrom('result_details').where('input_hash', '=', row.input_hash).execute();
      bytes -= row.bytes;
    }
  }
  return bytes;
}
