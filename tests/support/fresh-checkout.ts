import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, runCommand } from './berm-command.ts';
import { scratchFolder } from './scratch-folder.ts';

/** The environment of a newcomer's shell: nothing is left of the npm and the test runner that started this test. */
export const NEWCOMER_ENV = {
  ...Object.fromEntries(
    Object.keys(process.env)
      .filter((name) =>
        /^(npm_(package|lifecycle|config_local_prefix)|BERM_|VITEST|NODE_ENV$|INIT_CWD$)/.test(name),
      )
      .map((name) => [name, undefined]),
  ),
  PATH: process.env
    .PATH!.split(':')
    .filter((folder) => !folder.includes('node_modules'))
    .join(':'),
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_prefer_offline: 'true',
  // Where SQLite has to be compiled, this takes a fifth of the time.
  CFLAGS: '-O0',
  CXXFLAGS: '-O0',
};

/** Runs a command as a newcomer would, and gives its output. It throws unless the command succeeds. */
export async function shell(cwd: string, ...command: string[]) {
  const { code, stdout, stderr } = await runCommand(command, { cwd, env: NEWCOMER_ENV });
  if (code !== 0) throw new Error(`${command.join(' ')} exited with ${code}:\n${stdout}\n${stderr}`);
  return stdout;
}

/** A new git repository of the working tree's files, with nothing installed or built. */
export async function freshCheckout() {
  const folder = scratchFolder();
  const listing = await shell(ROOT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const file of listing.split('\0').filter((name) => name && existsSync(join(ROOT, name)))) {
    cpSync(join(ROOT, file), join(folder, file));
  }
  const author = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false'];
  await shell(folder, 'git', 'init', '--quiet');
  await shell(folder, 'git', 'add', '.');
  await shell(folder, 'git', ...author, 'commit', '--quiet', '--message', 'Snapshot');
  return folder;
}
