import type { Account, AuditPage } from '@berm/protocol';
import { Controller, Get, Param, Post, Query, Req, Res } from '@nestjs/common';
import { ApiBody, ApiConsumes, ApiTags } from '@nestjs/swagger';
import type { Request, Response } from 'express';
import * as z from 'zod';
import { CurrentAccount, ForAccounts, ForMembers } from '../accounts/access.ts';
import { type EventFilter, filterQuery, pageQuery } from '../history/event-filter.ts';
import { nextSchema } from '../history/history-schemas.ts';
import { Documented } from '../http/openapi.ts';
import { eventSchema } from '../http/response-schemas.ts';
import { sendDownload } from '../http/send-download.ts';
import { ProjectsService } from '../projects/projects.service.ts';
import { Planner } from '../solving/planner.ts';
import { ARCHIVE_MEDIA_TYPE } from './archive-format.ts';
import { ArchiveService } from './archive.service.ts';
import { AuditService } from './audit.service.ts';

const auditQuery = filterQuery.extend(pageQuery(100, 500));

@ApiTags('Audit')
@Controller('api')
export class AuditController {
  constructor(
    private readonly audit: AuditService,
    private readonly archives: ArchiveService,
    private readonly projects: ProjectsService,
    private readonly planner: Planner,
  ) {}

  @Get('projects/:id/audit')
  @ForMembers()
  @Documented(
    'A filtered page of the journal, newest first',
    200,
    z.object({ events: z.array(eventSchema), next: nextSchema }),
  )
  page(
    @Param('id') projectId: string,
    @Query({ schema: auditQuery }) { before, limit, ...filter }: z.output<typeof auditQuery>,
  ): Promise<AuditPage> {
    return this.audit.page(projectId, filter, { before, limit });
  }

  @Get('projects/:id/audit.csv')
  @ForMembers()
  @Documented('The filtered journal as CSV, with a line for each change', 200)
  async csv(
    @CurrentAccount() account: Account,
    @Param('id') projectId: string,
    @Query({ schema: filterQuery }) filter: EventFilter,
    @Res() response: Response,
  ): Promise<void> {
    const { title } = await this.projects.summary(account, projectId);
    await sendDownload(
      response,
      { stem: title, extension: 'audit.csv', mediaType: 'text/csv' },
      this.audit.csv(projectId, filter),
    );
  }

  @Get('projects/:id/archive')
  @ForMembers()
  @Documented('The whole history of a project and its options, as one file', 200)
  async export(
    @CurrentAccount() account: Account,
    @Param('id') projectId: string,
    @Res() response: Response,
  ): Promise<void> {
    const { title, option } = await this.projects.summary(account, projectId);
    const file = { stem: title, extension: 'berm.jsonl', mediaType: ARCHIVE_MEDIA_TYPE };
    await sendDownload(response, file, this.archives.export(option?.mainId ?? projectId, title));
  }

  @Post('archives')
  @ForAccounts()
  @ApiConsumes(ARCHIVE_MEDIA_TYPE)
  @ApiBody({ schema: { type: 'string', format: 'binary' } })
  @Documented(
    'Creates a project from an archive, with the caller as its only member',
    201,
    z.object({ id: z.string() }),
  )
  async import(@CurrentAccount() account: Account, @Req() request: Request): Promise<{ id: string }> {
    // After a fault the rest is read and dropped, since ending the connection could lose the answer.
    const chunks = request.iterator({ destroyOnReturn: false }) as AsyncIterableIterator<Uint8Array>;
    const id = await this.archives.import(account, chunks).finally(async () => {
      await chunks.return?.();
      request.resume();
    });
    await this.planner.follow(id);
    return { id };
  }
}
