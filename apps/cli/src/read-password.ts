import { InputError } from '@berm/project';
import { createInterface } from 'node:readline';
import { Writable } from 'node:stream';

/** Asks twice, unseen, at a terminal. Otherwise it takes the first line of standard input. */
export async function readPassword(): Promise<string> {
  const isTerminal = process.stdin.isTTY === true;
  const unseen = new Writable({ write: (_chunk, _encoding, done) => done() });
  const reader = createInterface({ input: process.stdin, output: unseen, terminal: isTerminal });
  const lines = reader[Symbol.asyncIterator]();
  const ask = async (prompt: string): Promise<string> => {
    if (isTerminal) process.stderr.write(prompt);
    const line = await lines.next();
    if (isTerminal) process.stderr.write('\n');
    if (line.done) throw InputError.at([], 'No password was given. Type one, or send it on standard input.');
    return line.value.replace(/^\uFEFF/, '');
  };
  try {
    const password = await ask('Password: ');
    if (isTerminal && password !== (await ask('Password again: '))) {
      throw InputError.at([], 'The two passwords differ.');
    }
    return password;
  } finally {
    reader.close();
  }
}
