import { InputError, parseWith } from '@berm/project';
import { newAccountSchema } from './accounts/account-schemas.ts';
import { AccountsService } from './accounts/accounts.service.ts';
import { CredentialRepository } from './accounts/credential.repository.ts';
import { CredentialsService } from './accounts/credentials.service.ts';
import { UserRepository } from './accounts/user.repository.ts';
import type { Account } from '@berm/protocol';
import { type Database, openDatabase } from './storage/database.ts';

export { ProblemError } from './http/problem-error.ts';
export { readSettings } from './settings.ts';

/* What the command line does to a data folder, whether or not a server is running on it. */

export async function addUser(dataFolder: string, details: unknown): Promise<Account> {
  const parsed = parseWith(newAccountSchema, details);
  if ('errors' in parsed) throw new InputError(parsed.errors);
  return withDatabase(dataFolder, (database) =>
    new AccountsService(new UserRepository(database)).add(parsed.value),
  );
}

export async function createToken(dataFolder: string, email: string, name: string): Promise<string> {
  return withDatabase(dataFolder, async (database) => {
    const account = await new AccountsService(new UserRepository(database)).getByEmail(email);
    const credentials = new CredentialsService(new CredentialRepository(database));
    return (await credentials.createToken(account, name)).token;
  });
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
