import type { Result } from '@berm/analysis';
import { InputError } from '@berm/project';
import { AttachmentRepository } from '../attachments/attachment.repository.ts';
import { AttachmentsService } from '../attachments/attachments.service.ts';
import { SERVER_LIMITS } from '../limits.ts';
import { KeptResults } from '../review/kept-results.ts';
import type { Database } from '../storage/database.ts';
import { sha256 } from '../storage/sha256.ts';
import { type ArchiveHeader, type ArchiveLine, eventOf, readHeader, readLine } from './archive-format.ts';
import { checkReferences } from './check-references.ts';
import { JournalFault } from './journal-fault.ts';
import { Replica } from './replica.ts';
import { textLines } from './text-lines.ts';

export interface ReadArchive {
  readonly title: string;
  /** The main design's first. */
  readonly replicas: readonly Replica[];
}

/**
 * Reads an archive into an empty scratch database, checking all of it.
 *
 * @throws InputError if it is no archive, and JournalFault if it has been damaged or altered.
 */
export async function readArchive(
  chunks: AsyncIterable<Uint8Array>,
  scratch: Database,
): Promise<ReadArchive> {
  const texts = textLines(chunks);
  const header = readHeader((await texts.next()).value ?? undefined);
  const ids = header.journals.map(({ id }) => id);
  if (new Set(ids).size < ids.length || ids.length > SERVER_LIMITS.optionsPerProject + 1) {
    throw InputError.at(
      ['journals'],
      `must list each journal once, and at most ${SERVER_LIMITS.optionsPerProject} options`,
    );
  }
  const nextLine = async (): Promise<ArchiveLine | undefined> => readLine((await texts.next()).value ?? '');

  const replicas: Replica[] = [];
  for (const head of header.journals) {
    const replica = await Replica.start(scratch, head.id, ids[0]!);
    await readEvents(replica, head, nextLine).catch((error: unknown) => {
      if (error instanceof JournalFault && replicas.length > 0)
        error.message = `in the option ${head.id}, ${error.message}`;
      throw error;
    });
    replicas.push(replica);
  }
  await readContents(scratch, header, nextLine);
  if (!(await texts.next()).done)
    throw new JournalFault(header.journals[0]!.seq, 'is the last, but the archive goes on past its end mark');
  await checkReferences(scratch, scratch, ids[0]!);
  return { title: header.title, replicas };
}

async function readEvents(
  replica: Replica,
  head: ArchiveHeader['journals'][number],
  nextLine: () => Promise<ArchiveLine | undefined>,
): Promise<void> {
  for (let seq = 1; seq <= head.seq; seq++) {
    const line = await nextLine();
    if (!line || !('journal' in line) || line.journal !== head.id)
      throw new JournalFault(seq, 'is missing or cannot be read');
    await replica.add(eventOf(line));
  }
  if (replica.checker.head.hash !== head.hash)
    throw new JournalFault(head.seq, 'is not the last event that the header names');
  await replica.flush();
}

async function readContents(
  scratch: Database,
  { journals: [main] }: ArchiveHeader,
  nextLine: () => Promise<ArchiveLine | undefined>,
): Promise<void> {
  const attachments = new AttachmentsService(new AttachmentRepository(scratch));
  const fault = (text: string): JournalFault => new JournalFault(main!.seq, `is followed by ${text}`);
  for (let line = await nextLine(); !(line && 'end' in line); line = await nextLine()) {
    if (!line || 'journal' in line) throw fault('a line that cannot be read, or the archive is cut short');
    if ('attachment' in line) {
      const content = Buffer.from(line.data, 'base64');
      if (sha256(content) !== line.attachment)
        throw fault(`an attachment that does not match its hash, ${line.attachment}`);
      await attachments.store(main!.id, [{ hash: line.attachment, mediaType: line.mediaType, content }]);
    } else {
      // If it was altered it is kept under another hash, and its revision will miss it.
      await new KeptResults(scratch).keep(line.content as Result).catch(() => {
        throw fault('a result that cannot be read');
      });
    }
  }
}
