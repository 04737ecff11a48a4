import { ProblemError } from '../http/problem-error.ts';
import { formatBytes, SERVER_LIMITS } from '../limits.ts';

/** The lines of an archive that are not blank, as any editor may have saved it: with a mark, CRLF, or as UTF-16. */
export async function* textLines(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<string, void> {
  const { archiveBytes, archiveLineBytes } = SERVER_LIMITS;
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let bytes = 0;
  let pending = '';
  for await (const chunk of chunks) {
    decoder ??= new TextDecoder(chunk[0] === 0xff ? 'utf-16le' : chunk[0] === 0xfe ? 'utf-16be' : 'utf-8');
    const [first = '', ...rest] = decoder.decode(chunk, { stream: true }).split('\n');
    pending += first;
    if ((bytes += chunk.length) > archiveBytes || pending.length > archiveLineBytes) {
      throw new ProblemError(
        413,
        `An archive may hold ${formatBytes(archiveBytes)}, and one line of it ${formatBytes(archiveLineBytes)}.`,
      );
    }
    for (const next of rest) {
      if (pending.trim() !== '') yield pending;
      pending = next;
    }
  }
  if (pending.trim() !== '') yield pending;
}
