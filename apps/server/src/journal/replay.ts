import { ROOTS } from '@berm/document';
import * as Y from 'yjs';
import type { DocumentHistory } from './journal.ts';

/** A new document that holds the given history. */
export function replay({ snapshot, tail }: DocumentHistory): Y.Doc {
  const doc = new Y.Doc();
  for (const root of ROOTS) doc.getMap(root);
  // One transaction, since each costs as much as the document has client ids.
  doc.transact(() => {
    for (const update of snapshot ? [snapshot, ...tail] : tail) Y.applyUpdate(doc, update);
  });
  return doc;
}
