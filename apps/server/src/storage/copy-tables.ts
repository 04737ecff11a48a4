import { InputError } from '@berm/project';
import { type Kysely, sql } from 'kysely';
import { type Database, type Queries, snapshotOf } from './database.ts';
import type { Tables } from './tables.ts';

/** Who owns what holds only while the servers run, and tables and figures are solved again. */
type Lasting = Exclude<keyof Tables, 'servers' | 'owners' | 'result_details'>;

type Row = Record<string, unknown>;

/** How many rows are held at a time, by how large one can be. */
const ROWS = { small: 1000, middling: 100, large: 4 };

/** Each table's primary key, and its size of row. A table comes after any that it refers to. */
const LAYOUT: { readonly [Name in Lasting]: readonly [(keyof Tables[Name] & string)[], number] } = {
  users: [['id'], ROWS.small],
  credentials: [['id'], ROWS.small],
  identities: [['issuer', 'subject'], ROWS.small],
  links: [['id'], ROWS.small],
  journals: [['project_id'], ROWS.small],
  events: [['project_id', 'seq'], ROWS.middling],
  projects: [['id'], ROWS.small],
  members: [['project_id', 'user_id'], ROWS.small],
  writers: [['project_id', 'client_id'], ROWS.small],
  snapshots: [['project_id', 'seq'], ROWS.large],
  states: [['project_id', 'seq'], ROWS.large],
  timeline: [['project_id', 'seq'], ROWS.small],
  touches: [['project_id', 'path', 'whole', 'seq'], ROWS.small],
  options: [['project_id', 'origin_id'], ROWS.small],
  inbox: [['project_id', 'seq', 'user_id'], ROWS.small],
  inbox_reads: [['project_id', 'seq', 'user_id'], ROWS.small],
  kept_results: [['hash'], ROWS.large],
  attachment_contents: [['hash'], ROWS.large],
  attachments: [['project_id', 'hash'], ROWS.small],
  results: [['input_hash'], ROWS.middling],
  settled_projects: [['project_id'], ROWS.small],
  cancelled_runs: [['project_id', 'analysis_id'], ROWS.small],
};

export interface Copied {
  readonly accounts: number;
  readonly events: number;
}

/**
 * Copies a database as it stands at one moment into an empty one, of either kind, in one commit.
 * `beforeCommit` may alter the copy.
 *
 * @throws InputError if the target is in use.
 */
export async function copyTables(
  source: Database,
  target: Database,
  beforeCommit?: (transaction: Queries) => Promise<void>,
): Promise<Copied> {
  const snapshot = await snapshotOf(source);
  try {
    return await target.transaction().execute(async (transaction) => {
      if (await transaction.selectFrom('users').select('id').limit(1).executeTakeFirst())
        throw InputError.at([], 'There are accounts there already. Use an empty folder or database.');
      const counts = new Map<string, number>();
      for (const [table, [key, limit]] of Object.entries(LAYOUT)) {
        for await (const rows of pagesOf(snapshot.queries, table, key, limit)) {
          await untyped(transaction).insertInto(table).values(rows).execute();
          counts.set(table, (counts.get(table) ?? 0) + rows.length);
        }
      }
      await beforeCommit?.(transaction);
      return { accounts: counts.get('users') ?? 0, events: counts.get('events') ?? 0 };
    });
  } finally {
    await snapshot.end();
  }
}

async function* pagesOf(
  queries: Queries,
  table: string,
  key: string[],
  limit: number,
): AsyncGenerator<Row[]> {
  const columns = sql.join(key.map((column) => sql.ref(column)));
  const all = untyped(queries).selectFrom(table).selectAll().orderBy(columns).limit(limit);
  for (let rows = await all.execute(); rows.length > 0;) {
    yield rows;
    const last = sql.join(key.map((column) => rows.at(-1)![column]));
    rows = await all.where(sql<boolean>`(${columns}) > (${last})`).execute();
  }
}

function untyped(queries: Queries): Kysely<Record<string, Row>> {
  return queries as unknown as Kysely<Record<string, Row>>;
}
