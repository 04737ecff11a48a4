import { sql } from 'kysely';
import type { Database, Queries } from '../storage/database.ts';
import type { ServerAddress } from './ownership.ts';

/** A server that has not been heard from for this long loses its projects. */
const LEASE_SECONDS = 5;
/** The database's clock, so that the servers' own need not agree. */
const NOW = sql<number>`extract(epoch from clock_timestamp())`;

/** One server's view of the tables of servers and owners, on PostgreSQL. */
export class OwnerRepository {
  constructor(
    private readonly database: Database,
    private readonly serverId: string,
  ) {}

  /** Renews this server's lease, ends those that have run out, and gives the ids of the servers that are left. */
  async renew(url: string): Promise<string[]> {
    const lease = { expires_at: sql<number>`${NOW} + ${LEASE_SECONDS}` };
    await this.database
      .insertInto('servers')
      .values({ id: this.serverId, url, ...lease })
      .onConflict((conflict) => conflict.column('id').doUpdateSet(lease))
      .execute();
    await this.database.deleteFrom('servers').where('expires_at', '<', NOW).execute();
    return (await this.database.selectFrom('servers').select('id').execute()).map(({ id }) => id);
  }

  /** A server's projects are freed with it. */
  async removeServerAt(url: string): Promise<void> {
    await this.database.deleteFrom('servers').where('url', '=', url).execute();
  }

  async removeThisServer(): Promise<void> {
    await this.database.deleteFrom('servers').where('id', '=', this.serverId).execute();
  }

  /** A project that is still being imported is its own. */
  async mainOf(projectId: string): Promise<string> {
    const query = this.database.selectFrom('journals').select('main_id').where('project_id', '=', projectId);
    return (await query.executeTakeFirst())?.main_id ?? projectId;
  }

  async ownerOf(mainId: string): Promise<ServerAddress | undefined> {
    return this.database
      .selectFrom('owners')
      .innerJoin('servers', 'servers.id', 'owners.server_id')
      .select(['id', 'url'])
      .where('project_id', '=', mainId)
      .executeTakeFirst();
  }

  /** Does nothing if the project has an owner, or if this server has no lease. */
  async takeIfFree(mainId: string): Promise<void> {
    await this.database
      .insertInto('owners')
      .columns(['project_id', 'server_id'])
      .expression(
        this.database
          .selectFrom('servers')
          .select([sql.val(mainId).as('project_id'), 'id'])
          .where('id', '=', this.serverId)
          .forKeyShare(),
      )
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  }

  async owned(): Promise<Set<string>> {
    const query = this.database
      .selectFrom('owners')
      .select('project_id')
      .where('server_id', '=', this.serverId);
    return new Set((await query.execute()).map((row) => row.project_id));
  }

  async release(mainIds: readonly string[]): Promise<void> {
    if (mainIds.length === 0) return;
    await this.database
      .deleteFrom('owners')
      .where('server_id', '=', this.serverId)
      .where('project_id', 'in', mainIds)
      .execute();
  }

  /** If this server then hangs, the database ends the transaction, so that the lock cannot outlast the lease for long. */
  async lockIfOwned(transaction: Queries, mainId: string): Promise<boolean> {
    const row = await transaction
      .selectFrom('owners')
      .select(
        sql`set_config('idle_in_transaction_session_timeout', ${`${LEASE_SECONDS}s`}, true)`.as('timeout'),
      )
      .where('project_id', '=', mainId)
      .where('server_id', '=', this.serverId)
      .forKeyShare()
      .executeTakeFirst();
    return row !== undefined;
  }
}
