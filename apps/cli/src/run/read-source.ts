import { LIMITS } from '@berm/fields';
import { InputError } from '@berm/project';
import { createReadStream } from 'node:fs';

const READ_FAULTS: Readonly<Record<string, string>> = {
  ENOENT: 'There is no such file.',
  EISDIR: 'This is a folder, not a file.',
  EACCES: 'You may not read this file.',
};

/** The bytes of a file, or of standard input for `-`. It stops just past the limit on size, for the reader to refuse. */
export async function readSource(path: string, mostBytes: number = LIMITS.fileBytes): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let length = 0;
  try {
    for await (const chunk of (path === '-'
      ? process.stdin
      : createReadStream(path)) as AsyncIterable<Buffer>) {
      chunks.push(chunk);
      length += chunk.length;
      if (length > mostBytes) break;
    }
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw InputError.at([], READ_FAULTS[code] ?? `The file cannot be read: ${message}`);
  }
  return Buffer.concat(chunks);
}

export function sourceName(path: string): string {
  return path === '-' ? 'standard input' : path;
}
