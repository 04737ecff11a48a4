import { type Path, valueAt } from '@berm/fields';
import {
  applyChanges,
  type Change,
  changeAt,
  isWithin,
  netChanges,
  relativeTo,
  reversed,
} from '@berm/project';
import type { FieldHistory, TimelineEntry, TimelinePage } from '@berm/protocol';
import { Injectable } from '@nestjs/common';
import { stampOf, type StoredEvent } from '../journal/event.ts';
import { Journal } from '../journal/journal.ts';
import type { EventFilter } from './event-filter.ts';
import { HistoryRepository } from './history.repository.ts';

const MOST_CHANGES = 200;

export interface Paging {
  readonly before?: number;
  readonly limit: number;
}

/** The journal as people read it: by runs of edits, and by field. */
@Injectable()
export class TimelineService {
  constructor(
    private readonly repository: HistoryRepository,
    private readonly journal: Journal,
  ) {}

  /** An entry is given whole if any of its events passes the filter. */
  async page(projectId: string, filter: EventFilter, { before, limit }: Paging): Promise<TimelinePage> {
    const span = await this.repository.spanOf(projectId, filter, before);
    const entries: TimelineEntry[] = [];
    let next: number | null = span.before;
    while (next !== null && entries.length < limit) {
      const found = await this.repository.search(projectId, filter, { ...span, before: next }, 1);
      if (!found.events[0]) return { entries, next: found.next };
      const entry = await this.#entryOf(projectId, found.events[0]);
      entries.push(entry);
      next = entry.firstSeq > span.after + 1 ? entry.firstSeq : null;
    }
    return { entries, next };
  }

  async fieldHistory(projectId: string, path: Path, { before, limit }: Paging): Promise<FieldHistory> {
    const filter = { path: [...path] };
    const span = await this.repository.spanOf(projectId, filter, before);
    const { events, next } = await this.repository.search(projectId, filter, span, limit);
    let value = events[0] && valueAt(await this.journal.fileAt(projectId, events[0].seq), path);
    const versions = events.map((event) => {
      const after = value ?? null;
      value = valueBefore(path, value, event.changes);
      return { ...stampOf(event), before: value ?? null, after };
    });
    return { versions, next };
  }

  async #entryOf(projectId: string, event: StoredEvent): Promise<TimelineEntry> {
    const isRun = event.type === 'edit';
    const { first, last } = isRun
      ? await this.repository.entryAround(projectId, event.seq)
      : { first: event.seq, last: event.seq };
    const timeOf = async (seq: number): Promise<string> =>
      seq === event.seq ? event.time : this.repository.timeOf(projectId, seq);
    const own = event.type === 'create' ? [] : [event.changes];
    return {
      seq: last,
      time: await timeOf(last),
      actor: event.actor,
      firstSeq: first,
      startTime: await timeOf(first),
      type: event.type,
      payload: isRun ? {} : event.payload,
      ...summed(first === last ? own : await this.repository.changesBetween(projectId, first, last)),
    };
  }
}

function summed(edits: readonly (readonly Change[])[]): Pick<TimelineEntry, 'changes' | 'isAbridged'> {
  let changes: Change[] = [];
  for (const edit of edits) {
    changes = netChanges(changes, edit.slice(0, MOST_CHANGES + 1));
    if (Math.max(changes.length, edit.length) > MOST_CHANGES)
      return { changes: changes.slice(0, MOST_CHANGES), isAbridged: true };
  }
  return { changes, isAbridged: false };
}

function valueBefore(path: Path, after: unknown, changes: readonly Change[]): unknown {
  const whole = changes.find((change) => isWithin(path, change.path));
  if (whole) return changeAt(path, whole).before;
  return applyChanges(
    after,
    relativeTo(path, reversed(changes.filter((change) => isWithin(change.path, path)))),
  );
}
