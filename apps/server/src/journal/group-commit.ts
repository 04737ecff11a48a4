import { Pacer } from '../resources/pacer.ts';
import type { Database, Queries } from '../storage/database.ts';
import { isPostgres } from '../storage/dialect.ts';

/** Under a stream of writes, a group is committed this often. */
const GROUP_PERIOD_MS = 5;

type Write = (transaction: Queries) => Promise<void>;

interface Waiting {
  readonly write: Write;
  readonly resolve: () => void;
  readonly reject: (error: unknown) => void;
}

/**
 * SQLite waits for the disk on the server's own thread, so the writes of all projects that are ready share a commit.
 * PostgreSQL groups its commits itself.
 */
export class GroupCommit {
  readonly #database: Database;
  readonly #waiting: Waiting[] = [];
  readonly #pacer = new Pacer(() => void this.#commit(this.#waiting.splice(0)));

  constructor(database: Database) {
    this.#database = database;
  }

  /** `write` may be run twice, the first time being rolled back. */
  run(write: Write): Promise<void> {
    if (isPostgres(this.#database)) return this.#database.transaction().execute(write);
    return new Promise((resolve, reject) => {
      this.#waiting.push({ write, resolve, reject });
      this.#pacer.request(GROUP_PERIOD_MS);
    });
  }

  /** If the group fails, each is tried alone, so that one project's fault stays its own. */
  async #commit(group: readonly Waiting[]): Promise<void> {
    try {
      await this.#database.transaction().execute(async (transaction) => {
        for (const { write } of group) await write(transaction);
      });
      for (const { resolve } of group) resolve();
    } catch (error) {
      if (group.length === 1) group[0]!.reject(error);
      else for (const each of group) await this.#commit([each]);
    }
  }
}
