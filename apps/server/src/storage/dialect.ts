import { PostgresAdapter, type QueryExecutorProvider, sql } from 'kysely';

/* The little that differs between SQLite and PostgreSQL once a database is open. */

const OUTAGE_CODE = /^(ECONN|EPIPE|ETIMEDOUT|EHOSTUNREACH|08|53|57P|SQLITE_(FULL|IOERR|BUSY))/;
const OUTAGE_TEXT = /^(Connection terminated|Client has encountered a connection error|timeout exceeded)/;
const LONGEST_SILENCE = '15s';

export function isPostgres(queries: QueryExecutorProvider): boolean {
  return queries.getExecutor().adapter instanceof PostgresAdapter;
}

/**
 * Waits until no other transaction holds this name. SQLite runs one writer at a time in any case.
 * If this process then hangs, the database ends the transaction, so that the others get their turn.
 */
export async function takeTurn(transaction: QueryExecutorProvider, name: string): Promise<void> {
  if (!isPostgres(transaction)) return;
  const lock = sql`pg_advisory_xact_lock(hashtextextended(${name}, 0))`;
  const limit = sql`set_config('idle_in_transaction_session_timeout', ${LONGEST_SILENCE}, true)`;
  await sql`select ${lock}, ${limit}`.execute(transaction);
}

/** Whether an error says that the database is out of reach or of room, so that the same request may succeed later. */
export function isOutage(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  return OUTAGE_CODE.test(String((error as { code?: unknown }).code)) || OUTAGE_TEXT.test(error.message);
}
