import { InputError, parseWith } from '@berm/project';
import type { Account } from '@berm/protocol';
import type * as z from 'zod';
import { newAccountSchema, newTokenSchema } from './accounts/account-schemas.ts';
import { AccountsService } from './accounts/accounts.service.ts';
import { CredentialRepository } from './accounts/credential.repository.ts';
import { CredentialsService } from './accounts/credentials.service.ts';
import { UserRepository } from './accounts/user.repository.ts';
import { type Database, hasDatabase, openDatabase } from './storage/database.ts';

export { type Finding, verifyArchive, verifyDataFolder } from './audit/verify.ts';
export { ProblemError } from './http/problem-error.ts';
export { readSettings } from './settings.ts';

/* What the command line does to a data folder, whether or not a server is running on it. */

/** The password is asked for only once the other details have passed. */
export async function addUser(
  dataFolder: string,
  details: object,
  askPassword: () => Promise<string>,
): Promise<Account> {
  parse(newAccountSchema.omit({ password: true }), details);
  const account = parse(newAccountSchema, { ...details, password: await askPassword() });
  return withDatabase(dataFolder, (database) =>
    new AccountsService(new UserRepository(database)).add(account),
  );
}

export async function createToken(dataFolder: string, email: string, givenName: string): Promise<string> {
  const { name } = parse(newTokenSchema, { name: givenName });
  if (!hasDatabase(dataFolder)) {
    throw InputError.at([], `There is no Berm data in ${dataFolder}. Name the server’s folder with --data.`);
  }
  return withDatabase(dataFolder, async (database) => {
    const account = await new AccountsService(new UserRepository(database)).getByEmail(email);
    const credentials = new CredentialsService(new CredentialRepository(database));
    return (await credentials.createToken(account, name)).token;
  });
}

function parse<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  const parsed = parseWith(schema, input);
  if ('errors' in parsed) throw new InputError(parsed.errors);
  return parsed.value;
}

async function withDatabase<Value>(
  dataFolder: string,
  work: (database: Database) => Promise<Value>,
): Promise<Value> {
  const database = await openDatabase(dataFolder);
  try {
    return await work(database);
  } finally {
    await database.destroy();
  }
}
