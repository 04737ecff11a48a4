import type { Result } from '@berm/analysis';
import { canonicalJson } from '@berm/project';
import { Injectable } from '@nestjs/common';
import { Database } from '../storage/database.ts';
import { sha256 } from '../storage/sha256.ts';

/** The whole results of revisions. They are found only by the hash in a revision's event, and never feed the cache. */
@Injectable()
export class KeptResults {
  constructor(private readonly database: Database) {}

  /** Gives the hash. */
  async keep(result: Result): Promise<string> {
    const hash = resultHash(result);
    await this.database
      .insertInto('kept_results')
      .values({ hash, result: JSON.stringify(result) })
      .onConflict((conflict) => conflict.doNothing())
      .execute();
    return hash;
  }

  async find(hash: string): Promise<Result | undefined> {
    const row = await this.database
      .selectFrom('kept_results')
      .select('result')
      .where('hash', '=', hash)
      .executeTakeFirst();
    return row && (JSON.parse(row.result) as Result);
  }
}

/** `stats` is no part of a result's identity. */
export function resultHash(result: Result): string {
  return sha256(canonicalJson({ ...result, stats: undefined }));
}
