import type { Path } from '@berm/fields';
import type { Queries } from '../../storage/database.ts';
import type { Tables } from '../../storage/tables.ts';
import type { StoredEvent } from '../event.ts';

const ROWS_AT_A_TIME = 1000;

/** Notes each event under the path of each of its changes, and under every path above that. */
export async function projectTouches(
  queries: Queries,
  projectId: string,
  events: readonly StoredEvent[],
): Promise<void> {
  const rows: Tables['touches'][] = [];
  for (const { seq, changes } of events) {
    const [within, wholly] = [new Set<string>(), new Set<string>()];
    for (const { path } of changes) {
      const keys = pathKeys(path);
      if (keys.length === path.length) wholly.add(keys.pop()!);
      for (const key of keys) within.add(key);
    }
    for (const path of within) rows.push({ project_id: projectId, path, whole: 0, seq });
    for (const path of wholly) rows.push({ project_id: projectId, path, whole: 1, seq });
  }
  for (let start = 0; start < rows.length; start += ROWS_AT_A_TIME) {
    await queries
      .insertInto('touches')
      .values(rows.slice(start, start + ROWS_AT_A_TIME))
      .execute();
  }
}

/** The keys in `touches` of each path from the top down to this one. The points of a line are noted under the line. */
export function pathKeys(path: Path): string[] {
  const indexed = path.findIndex((key) => typeof key === 'number');
  const named = indexed < 0 ? path : path.slice(0, indexed);
  return named.map((_, depth) => JSON.stringify(named.slice(0, depth + 1)));
}
