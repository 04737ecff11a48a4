import { readDocument } from '@berm/document';
import type { Edit } from '@berm/editing';
import { diff, type ProjectFile } from '@berm/project';
import * as Y from 'yjs';

/** What `mine` would change in the server's document. Colleagues' edits that it has not seen are no part of that. */
export function unsavedEdits(mine: Y.Doc, server: Y.Doc, shown: ProjectFile): Edit[] {
  const merged = new Y.Doc();
  try {
    Y.applyUpdate(merged, Y.encodeStateAsUpdate(server));
    Y.applyUpdate(merged, Y.encodeStateAsUpdate(mine));
    return editsBetween(readDocument(server), readDocument(merged));
  } catch {
    // A copy too damaged to merge is compared as it was last shown.
    return editsBetween(readDocument(server), shown);
  } finally {
    merged.destroy();
  }
}

export function editsBetween(before: ProjectFile, after: ProjectFile): Edit[] {
  return diff(before, after).map(({ path, after: value }) => ({ path, value: value ?? undefined }));
}
