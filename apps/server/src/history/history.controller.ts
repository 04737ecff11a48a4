import { LIMITS } from '@berm/fields';
import type { Author, BreakingEdit, FieldHistory, StateHeadlines, TimelinePage } from '@berm/protocol';
import { Controller, Get, Param, Query, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Response } from 'express';
import * as z from 'zod';
import { ForMembers } from '../accounts/access.ts';
import { Documented } from '../http/openapi.ts';
import { atSchema, wholeNumber } from '../http/query-schemas.ts';
import { whileOpen } from '../http/while-open.ts';
import { SERVER_LIMITS } from '../limits.ts';
import { BreakingEditService } from './breaking-edit.service.ts';
import { filterQuery, pageQuery, pathQuery } from './event-filter.ts';
import { HeadlinesService } from './headlines.service.ts';
import {
  authorsSchema,
  breakingEditSchema,
  fieldHistorySchema,
  statesSchema,
  timelineSchema,
} from './history-schemas.ts';
import { HistoryRepository } from './history.repository.ts';
import { TimelineService } from './timeline.service.ts';

const id = z.string().max(LIMITS.idLength);
const wait = z
  .enum(['true', 'false'])
  .optional()
  .describe('Solves quick analyses that have no stored result.');
const seqList = z.preprocess(
  (text) => (typeof text === 'string' ? text.split(',') : text),
  z.array(wholeNumber(1)).max(SERVER_LIMITS.statesPerRequest),
);

const timelineQuery = filterQuery.extend(pageQuery(25, 100));
const fieldQuery = z.strictObject({ path: pathQuery, ...pageQuery(20, 100) });
const headlinesQuery = z.strictObject({ at: seqList.describe('Event numbers, with commas between.'), wait });
const trendQuery = z.strictObject({ wait });
const breakingQuery = z.strictObject({ analysis: id, check: id, at: atSchema });

@ApiTags('History')
@Controller('api/projects/:id')
export class HistoryController {
  constructor(
    private readonly timeline: TimelineService,
    private readonly headlines: HeadlinesService,
    private readonly breakingEdits: BreakingEditService,
    private readonly repository: HistoryRepository,
  ) {}

  @Get('timeline')
  @ForMembers()
  @Documented('A page of the timeline, newest first: edits grouped by person and pause', 200, timelineSchema)
  page(
    @Param('id') projectId: string,
    @Query({ schema: timelineQuery }) { before, limit, ...filter }: z.output<typeof timelineQuery>,
  ): Promise<TimelinePage> {
    return this.timeline.page(projectId, filter, { before, limit });
  }

  @Get('authors')
  @ForMembers()
  @Documented('Everyone who appears in the journal', 200, authorsSchema)
  async authors(@Param('id') projectId: string): Promise<{ authors: Author[] }> {
    return { authors: await this.repository.authors(projectId) };
  }

  @Get('field-history')
  @ForMembers()
  @Documented('Who set a field or an entity, and to what, newest first', 200, fieldHistorySchema)
  field(
    @Param('id') projectId: string,
    @Query({ schema: fieldQuery }) { path, ...paging }: z.output<typeof fieldQuery>,
  ): Promise<FieldHistory> {
    return this.timeline.fieldHistory(projectId, path, paging);
  }

  @Get('headlines')
  @ForMembers()
  @Documented('The headline of each analysis at some events', 200, statesSchema)
  async headlinesAt(
    @Param('id') projectId: string,
    @Query({ schema: headlinesQuery }) query: z.output<typeof headlinesQuery>,
    @Res({ passthrough: true }) response: Response,
  ): Promise<{ states: StateHeadlines[] }> {
    return {
      states: await this.headlines.at(
        projectId,
        query.at,
        query.wait === 'true' ? whileOpen(response) : undefined,
      ),
    };
  }

  @Get('trend')
  @ForMembers()
  @Documented('The headline of each analysis over the project’s life', 200, statesSchema)
  async trend(
    @Param('id') projectId: string,
    @Query({ schema: trendQuery }) query: z.output<typeof trendQuery>,
    @Res({ passthrough: true }) response: Response,
  ): Promise<{ states: StateHeadlines[] }> {
    return {
      states: await this.headlines.trend(projectId, query.wait === 'true' ? whileOpen(response) : undefined),
    };
  }

  @Get('breaking-edit')
  @ForMembers()
  @Documented('The edit at which a failing check last went from pass to fail', 200, breakingEditSchema)
  breakingEdit(
    @Param('id') projectId: string,
    @Query({ schema: breakingQuery }) question: z.output<typeof breakingQuery>,
    @Res({ passthrough: true }) response: Response,
  ): Promise<BreakingEdit> {
    return this.breakingEdits.find(projectId, question, whileOpen(response));
  }
}
