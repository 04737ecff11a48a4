import { type ColumnDefinitionBuilder, type Kysely, sql } from 'kysely';

const required = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder => column.notNull();

/** Each table's columns, all required. The first of them, up to `keys`, are its primary key. */
const TABLES = {
  states: { keys: 2, columns: { project_id: 'text', seq: 'integer', file: 'text' } },
  timeline: { keys: 2, columns: { project_id: 'text', seq: 'integer' } },
  touches: { keys: 4, columns: { project_id: 'text', path: 'text', whole: 'integer', seq: 'integer' } },
  options: { keys: 2, columns: { project_id: 'text', origin_id: 'text', name: 'text', closed: 'integer' } },
  inbox: { keys: 3, columns: { project_id: 'text', seq: 'integer', user_id: 'text', time: 'text' } },
  inbox_reads: { keys: 3, columns: { project_id: 'text', seq: 'integer', user_id: 'text' } },
  kept_results: { keys: 1, columns: { hash: 'text', result: 'text' } },
} as const;

const INDEXES = {
  events_by_type: ['events', 'project_id', 'type', 'seq'],
  events_by_actor: ['events', 'project_id', 'actor_id', 'seq'],
  events_by_time: ['events', 'project_id', 'time', 'seq'],
  journals_by_main: ['journals', 'main_id'],
  inbox_by_user: ['inbox', 'user_id', 'time'],
} as const;

export async function historyTables(database: Kysely<unknown>): Promise<void> {
  const { schema } = database;
  for (const name of ['main_id', 'origin_id']) {
    await schema
      .alterTable('journals')
      .addColumn(name, 'text', (column) => column.notNull().defaultTo(''))
      .execute();
  }
  for (const [table, name] of [
    ['journals', 'importing'],
    ['projects', 'archived'],
  ] as const) {
    await schema
      .alterTable(table)
      .addColumn(name, 'integer', (column) => column.notNull().defaultTo(0))
      .execute();
  }
  await sql`update journals set main_id = project_id, origin_id = project_id`.execute(database);

  for (const [name, { keys, columns }] of Object.entries(TABLES)) {
    let table = schema.createTable(name);
    for (const [column, type] of Object.entries(columns)) table = table.addColumn(column, type, required);
    await table
      .addPrimaryKeyConstraint(`${name}_key`, Object.keys(columns).slice(0, keys) as never[])
      .execute();
  }
  for (const [name, [table, ...columns]] of Object.entries(INDEXES)) {
    await schema.createIndex(name).on(table).columns(columns).execute();
  }
  // The server rebuilds the projections of every project that has no row here.
  await sql`delete from projects`.execute(database);
}
