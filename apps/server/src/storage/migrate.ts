import { InputError } from '@berm/project';
import type { ColumnDataType, Kysely } from 'kysely';
import { isPostgres, takeTurn } from './dialect.ts';
import { firstTables } from './migrations/0001-first-tables.ts';
import { historyTables } from './migrations/0002-history-tables.ts';
import { links } from './migrations/0003-links.ts';
import { serversAndIdentities } from './migrations/0004-servers-and-identities.ts';

/** `binary` is the dialect's type for bytes: `blob` or `bytea`. */
type Migration = (database: Kysely<unknown>, binary: ColumnDataType) => Promise<void>;

/** The version of the data is the number of these that have run. A released one is never changed. */
const MIGRATIONS: readonly Migration[] = [firstTables, historyTables, links, serversAndIdentities];

interface MigrationTables {
  migrations: { version: number; applied_at: string };
}

/**
 * Brings the tables up to date in one transaction. Kysely's own migrator uses none on SQLite, where a crash
 * or a second process could then leave a migration half done.
 */
export async function migrate(database: Kysely<unknown>): Promise<void> {
  const binary = isPostgres(database) ? 'bytea' : 'blob';
  await database.transaction().execute(async (transaction) => {
    await takeTurn(transaction, 'migrations');
    const ledger = transaction as unknown as Kysely<MigrationTables>;
    await ledger.schema
      .createTable('migrations')
      .ifNotExists()
      .addColumn('version', 'integer', (column) => column.primaryKey())
      .addColumn('applied_at', 'text', (column) => column.notNull())
      .execute();
    const applied = await ledger.selectFrom('migrations').select('version').execute();
    if (applied.length > MIGRATIONS.length) {
      const versions = `version ${applied.length}; this Berm reads up to ${MIGRATIONS.length}`;
      throw InputError.at([], `The data was written by a newer Berm (${versions}). Upgrade Berm.`);
    }
    for (const [index, migration] of MIGRATIONS.entries()) {
      if (index < applied.length) continue;
      await migration(transaction, binary);
      const row = { version: index + 1, applied_at: new Date().toISOString() };
      await ledger.insertInto('migrations').values(row).execute();
    }
  });
}
