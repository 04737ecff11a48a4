import { modelHash } from '@berm/project';
import { Journal } from '../journal/journal.ts';
import { KeptResults, resultHash } from '../review/kept-results.ts';
import type { Database } from '../storage/database.ts';
import { JournalFault } from './journal-fault.ts';

/**
 * Checks what the events of a project and its options point to: each revision's model and results, and the
 * states at which options were branched and merged. `replica` holds the journals, and `source` the results.
 *
 * @throws JournalFault
 */
export async function checkReferences(replica: Database, source: Database, mainId: string): Promise<void> {
  const journal = new Journal(replica);
  const optionIds = await journal.optionIds(mainId);
  const hashAt = async (id: string | undefined, seq: number): Promise<string | undefined> =>
    id === undefined ? undefined : (await journal.read(id, seq - 1, 1))[0]?.hash;

  const [created] = await journal.readTypes(mainId, 'create');
  if (created?.payload.main) throw new JournalFault(1, 'starts an option, not a project');
  for (const event of await journal.readTypes(mainId, 'option', 'merge')) {
    if (event.type === 'merge') {
      const { optionId, optionSeq, optionHash } = event.payload;
      if ((await hashAt(optionIds.get(optionId), optionSeq)) === optionHash) continue;
      throw new JournalFault(event.seq, 'merges a state that the option’s journal does not hold');
    }
    const id = optionIds.get(event.payload.id);
    const [first] = id === undefined ? [] : await journal.readTypes(id, 'create');
    const isBranchedThere =
      first?.payload.main?.hash === (await hashAt(mainId, event.payload.at)) &&
      modelHash(await journal.fileAt(id!, 1)) === modelHash(await journal.fileAt(mainId, event.payload.at));
    if (!isBranchedThere)
      throw new JournalFault(event.seq, 'branches an option whose journal is missing or starts elsewhere');
  }
  for (const id of [mainId, ...optionIds.values()])
    await checkRevisions(journal, new KeptResults(source), id);
}

async function checkRevisions(journal: Journal, kept: KeptResults, projectId: string): Promise<void> {
  for (const { seq, payload } of await journal.readTypes(projectId, 'revision')) {
    const fault = (text: string): JournalFault =>
      new JournalFault(seq, `names the revision "${payload.name}", ${text}`);
    if (modelHash(await journal.fileAt(projectId, payload.at ?? seq)) !== payload.modelHash)
      throw fault('whose model is not the one recorded');
    for (const [analysisId, { hash }] of Object.entries(payload.analyses)) {
      const result = await kept.find(hash).catch(() => undefined);
      if (!result || resultHash(result) !== hash)
        throw fault(`whose result of "${analysisId}" is missing or altered`);
    }
  }
}
