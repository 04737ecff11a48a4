import { addUser, createToken, readSettings } from '@berm/server/administration';
import { readPassword } from './read-password.ts';
import { printLines } from './terminal.ts';

interface DataOption {
  readonly data?: string;
}

export async function userAdd(
  email: string,
  options: DataOption & { readonly name: string; readonly administrator?: boolean },
): Promise<void> {
  const { name, administrator } = options;
  const folder = dataFolder(options);
  const account = await addUser(folder, { email, name, administrator }, readPassword);
  const rank = account.administrator ? ' as an administrator' : '';
  await printLines([`Added ${account.name} <${account.email}>${rank}, in ${folder}`]);
}

export async function tokenCreate(
  email: string,
  options: DataOption & { readonly name: string },
): Promise<void> {
  await printLines([await createToken(dataFolder(options), email, options.name)]);
}

export function dataFolder({ data }: DataOption): string {
  return readSettings({ BERM_DATA: data ?? process.env.BERM_DATA }).dataFolder;
}
