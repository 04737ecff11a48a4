import { InputError, parseWith } from '@berm/project';
import type { Account } from '@berm/protocol';
import type * as z from 'zod';
import { newAccountSchema, newTokenSchema } from './accounts/account-schemas.ts';
import { AccountsService } from './accounts/accounts.service.ts';
import { CredentialRepository } from './accounts/credential.repository.ts';
import { CredentialsService } from './accounts/credentials.service.ts';
import { UserRepository } from './accounts/user.repository.ts';
import { Bus } from './cluster/bus.ts';
import type { Storage } from './settings.ts';
import { openDatabase, openExisting, withDatabase } from './storage/database.ts';

export { type Finding, verifyArchive, verifyStorage } from './audit/verify.ts';
export { ProblemError } from './http/problem-error.ts';
export { placeOf, readStorage } from './settings.ts';
export { backUp, moveToPostgres, restore } from './storage/backup.ts';
export type { Storage };

/* What the command line does to the data, whether or not a server is running on it. */

/** The password is asked for only once the other details have passed. */
export async function addUser(
  storage: Storage,
  details: object,
  askPassword: () => Promise<string>,
): Promise<Account> {
  parse(newAccountSchema.omit({ password: true }), details);
  const account = parse(newAccountSchema, { ...details, password: await askPassword() });
  return withDatabase(openDatabase(storage), (database) =>
    new AccountsService(new UserRepository(database)).add(account),
  );
}

export async function createToken(storage: Storage, email: string, givenName: string): Promise<string> {
  const { name } = parse(newTokenSchema, { name: givenName });
  return withDatabase(openExisting(storage), async (database) => {
    const account = await new AccountsService(new UserRepository(database)).getByEmail(email);
    const credentials = new CredentialsService(new CredentialRepository(database), new Bus());
    return (await credentials.createToken(account, name)).token;
  });
}

function parse<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  const parsed = parseWith(schema, input);
  if ('errors' in parsed) throw new InputError(parsed.errors);
  return parsed.value;
}
