import { addUser, createToken, placeOf } from '@berm/server/administration';
import { type DataOption, storageOf } from './data-commands.ts';
import { readPassword } from './read-password.ts';
import { printLines } from './terminal.ts';

export async function userAdd(
  email: string,
  options: DataOption & { readonly name: string; readonly administrator?: boolean },
): Promise<void> {
  const { name, administrator } = options;
  const storage = storageOf(options);
  const account = await addUser(storage, { email, name, administrator }, readPassword);
  const rank = account.administrator ? ' as an administrator' : '';
  await printLines([`Added ${account.name} <${account.email}>${rank}, in ${placeOf(storage)}`]);
}

export async function tokenCreate(
  email: string,
  options: DataOption & { readonly name: string },
): Promise<void> {
  await printLines([await createToken(storageOf(options), email, options.name)]);
}
