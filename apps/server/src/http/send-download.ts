import type { Response } from 'express';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';

const LONGEST_STEM = 80;

/** Streams a file to save, no faster than the caller reads it. */
export async function sendDownload(
  response: Response,
  file: { readonly stem: string; readonly extension: string; readonly mediaType: string },
  pieces: AsyncIterable<string> | Iterable<Uint8Array>,
): Promise<void> {
  const stem = [...file.stem.replace(/[^\p{L}\p{N}()+._-]+/gu, ' ').trim()].slice(0, LONGEST_STEM).join('');
  response.attachment(`${stem || 'project'}.${file.extension}`).type(file.mediaType);
  await pipeline(Readable.from(pieces), response).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'ERR_STREAM_PREMATURE_CLOSE') throw error;
  });
}
