import { InputError } from '@berm/project';
import { PostgresDialect, type PostgresPoolClient } from 'kysely';
import pg from 'pg';
import { withoutPassword } from '../settings.ts';
import { storableText } from './storable-text.ts';

const CONNECTIONS = 20;
const CONNECT_WAIT_MS = 10_000;

/** @throws InputError if the database cannot be reached, or cannot hold every character. */
export async function postgresDialect(url: string): Promise<PostgresDialect> {
  const pool = new pg.Pool({
    connectionString: url,
    max: CONNECTIONS,
    connectionTimeoutMillis: CONNECT_WAIT_MS,
    keepAlive: true,
    application_name: 'berm',
    // An edit is shown once it is committed, so a commit must mean the disk, whatever the database's default.
    options: '-c synchronous_commit=on',
  });
  // A connection that breaks fails its own query, and the pool opens another.
  const ignore = (): void => undefined;
  pool.on('error', ignore).on('connect', (client) => client.on('error', ignore));
  try {
    const { rows } = await pool.query<{ server_encoding: string }>('show server_encoding');
    if (rows[0]?.server_encoding !== 'UTF8') throw new Error('its encoding must be UTF8');
  } catch (error) {
    await pool.end();
    const cause = (error as Error).message || (error as NodeJS.ErrnoException).code;
    throw InputError.at([], `The database ${withoutPassword(url)} cannot be used: ${cause}.`);
  }
  return new PostgresDialect({
    pool: { connect: async () => forAnyText(await pool.connect()), end: () => pool.end() },
  });
}

function forAnyText(client: pg.PoolClient): PostgresPoolClient {
  const query = (text: string, values: readonly unknown[]): Promise<unknown> =>
    client.query(
      text,
      values.map((value) => (typeof value === 'string' ? storableText(value) : value)),
    );
  return { query, release: () => client.release() } as PostgresPoolClient;
}
