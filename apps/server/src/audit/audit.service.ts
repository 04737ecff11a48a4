import type { AuditPage } from '@berm/protocol';
import { Injectable } from '@nestjs/common';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { alters, type EventFilter } from '../history/event-filter.ts';
import { HistoryRepository } from '../history/history.repository.ts';
import type { Paging } from '../history/timeline.service.ts';
import { publicEvent } from '../journal/event.ts';
import { ProjectsService } from '../projects/projects.service.ts';
import { auditLines, CSV_HEADER } from './audit-csv.ts';

const EVENTS_AT_A_TIME = 200;

/** The journal event by event, newest first. */
@Injectable()
export class AuditService {
  constructor(
    private readonly repository: HistoryRepository,
    private readonly projects: ProjectsService,
  ) {}

  async page(projectId: string, filter: EventFilter, { before, limit }: Paging): Promise<AuditPage> {
    const span = await this.repository.spanOf(projectId, filter, before);
    const { events, next } = await this.repository.search(projectId, filter, span, limit);
    return { events: events.map(publicEvent), next };
  }

  async *csv(projectId: string, filter: EventFilter): AsyncGenerator<string> {
    const { path = [] } = filter;
    const today = await this.projects.fileAt(projectId, undefined);
    const span = await this.repository.spanOf(projectId, filter, undefined);
    yield CSV_HEADER;
    for (let before: number | null = span.before; before !== null; await nextTurn()) {
      const found = await this.repository.search(projectId, filter, { ...span, before }, EVENTS_AT_A_TIME);
      yield found.events
        .map((event) =>
          auditLines(
            event,
            event.changes.filter((change) => alters(change, path)),
            today,
          ),
        )
        .join('');
      before = found.next;
    }
  }
}
