import type { ColumnDataType, ColumnDefinitionBuilder, Kysely } from 'kysely';

const required = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder => column.notNull();
const key = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder => column.notNull().primaryKey();
const unique = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder => column.notNull().unique();

export async function firstTables(database: Kysely<unknown>, binary: ColumnDataType): Promise<void> {
  await accountTables(database);
  await journalTables(database, binary);
  await projectionTables(database, binary);
  await attachmentTables(database, binary);
  await resultTables(database);
}

async function accountTables({ schema }: Kysely<unknown>): Promise<void> {
  await schema
    .createTable('users')
    .addColumn('id', 'text', key)
    .addColumn('email', 'text', unique)
    .addColumn('name', 'text', required)
    .addColumn('password_hash', 'text', required)
    .addColumn('administrator', 'integer', required)
    .addColumn('created_at', 'text', required)
    .execute();
  await schema
    .createTable('credentials')
    .addColumn('id', 'text', key)
    .addColumn('user_id', 'text', (column) => column.notNull().references('users.id'))
    .addColumn('kind', 'text', required)
    .addColumn('name', 'text', required)
    .addColumn('secret_hash', 'text', unique)
    .addColumn('created_at', 'text', required)
    .addColumn('expires_at', 'text')
    .execute();
  await schema.createIndex('credentials_by_user').on('credentials').column('user_id').execute();
}

async function journalTables({ schema }: Kysely<unknown>, binary: ColumnDataType): Promise<void> {
  await schema
    .createTable('journals')
    .addColumn('project_id', 'text', key)
    .addColumn('generation', 'text', required)
    .execute();
  await schema
    .createTable('events')
    .addColumn('project_id', 'text', (column) => column.notNull().references('journals.project_id'))
    .addColumn('seq', 'integer', required)
    .addColumn('time', 'text', required)
    .addColumn('type', 'text', required)
    .addColumn('actor_id', 'text', required)
    .addColumn('actor_name', 'text', required)
    .addColumn('hash', 'text', required)
    .addColumn('payload', 'text', required)
    .addColumn('changes', 'text', required)
    .addColumn('yjs_update', binary)
    .addPrimaryKeyConstraint('events_key', ['project_id', 'seq'])
    .execute();
}

async function projectionTables({ schema }: Kysely<unknown>, binary: ColumnDataType): Promise<void> {
  await schema
    .createTable('projects')
    .addColumn('id', 'text', key)
    .addColumn('title', 'text', required)
    .addColumn('seq', 'integer', required)
    .addColumn('updated_at', 'text', required)
    .execute();
  await schema
    .createTable('members')
    .addColumn('project_id', 'text', required)
    .addColumn('user_id', 'text', required)
    .addColumn('role', 'text', required)
    .addPrimaryKeyConstraint('members_key', ['project_id', 'user_id'])
    .execute();
  await schema.createIndex('members_by_user').on('members').column('user_id').execute();
  await schema
    .createTable('writers')
    .addColumn('project_id', 'text', required)
    .addColumn('client_id', 'text', required)
    .addColumn('user_id', 'text', required)
    .addPrimaryKeyConstraint('writers_key', ['project_id', 'client_id'])
    .execute();
  await schema
    .createTable('snapshots')
    .addColumn('project_id', 'text', required)
    .addColumn('seq', 'integer', required)
    .addColumn('state', binary, required)
    .addPrimaryKeyConstraint('snapshots_key', ['project_id', 'seq'])
    .execute();
}

async function attachmentTables({ schema }: Kysely<unknown>, binary: ColumnDataType): Promise<void> {
  await schema
    .createTable('attachment_contents')
    .addColumn('hash', 'text', key)
    .addColumn('content', binary, required)
    .execute();
  await schema
    .createTable('attachments')
    .addColumn('project_id', 'text', required)
    .addColumn('hash', 'text', (column) => column.notNull().references('attachment_contents.hash'))
    .addColumn('media_type', 'text', required)
    .addColumn('bytes', 'integer', required)
    .addPrimaryKeyConstraint('attachments_key', ['project_id', 'hash'])
    .execute();
}

async function resultTables({ schema }: Kysely<unknown>): Promise<void> {
  await schema
    .createTable('results')
    .addColumn('input_hash', 'text', key)
    .addColumn('engine_version', 'integer', required)
    .addColumn('created_at', 'text', required)
    .addColumn('summary', 'text', required)
    .execute();
  await schema
    .createTable('result_details')
    .addColumn('input_hash', 'text', key)
    .addColumn('bytes', 'integer', required)
    .addColumn('used_at', 'text', required)
    .addColumn('details', 'text', required)
    .execute();
  await schema
    .createIndex('result_details_by_use')
    .on('result_details')
    .columns(['used_at', 'bytes'])
    .execute();
  await schema
    .createTable('settled_projects')
    .addColumn('project_id', 'text', key)
    .addColumn('seq', 'integer', required)
    .execute();
  await schema
    .createTable('cancelled_runs')
    .addColumn('project_id', 'text', required)
    .addColumn('analysis_id', 'text', required)
    .addColumn('input_hash', 'text', required)
    .addPrimaryKeyConstraint('cancelled_runs_key', ['project_id', 'analysis_id'])
    .execute();
}
