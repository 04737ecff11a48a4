import type { Account, ProjectResults, Revision } from '@berm/protocol';
import { Body, Controller, Get, Param, Post, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Response } from 'express';
import * as z from 'zod';
import { CurrentAccount, ForMembers } from '../accounts/access.ts';
import { TakesJson } from '../http/body.interceptor.ts';
import { Documented } from '../http/openapi.ts';
import { resultsSchema } from '../http/response-schemas.ts';
import { whileOpen } from '../http/while-open.ts';
import { SERVER_LIMITS } from '../limits.ts';
import { decisionBody, requestBody, revisionBody, revisionSchema } from './review-schemas.ts';
import { RevisionsService } from './revisions.service.ts';

@ApiTags('Revisions')
@Controller('api/projects/:id/revisions')
export class RevisionsController {
  constructor(private readonly revisions: RevisionsService) {}

  @Get()
  @ForMembers()
  @Documented(
    'The revisions and their reviews, newest first',
    200,
    z.object({ revisions: z.array(revisionSchema) }),
  )
  async list(@Param('id') projectId: string): Promise<{ revisions: Revision[] }> {
    return { revisions: await this.revisions.list(projectId) };
  }

  @Post()
  @ForMembers('editor')
  @TakesJson(SERVER_LIMITS.textBytes)
  @Documented('Names a state, and answers once its results are solved and kept', 201, revisionSchema)
  create(
    @CurrentAccount() account: Account,
    @Param('id') projectId: string,
    @Body({ schema: revisionBody }) body: z.output<typeof revisionBody>,
    @Res({ passthrough: true }) response: Response,
  ): Promise<Revision> {
    return this.revisions.create(account, projectId, body, whileOpen(response));
  }

  @Get(':revisionId/results')
  @ForMembers()
  @Documented('A revision’s results, as they were recorded', 200, resultsSchema)
  results(@Param('id') projectId: string, @Param('revisionId') revisionId: string): Promise<ProjectResults> {
    return this.revisions.resultsOf(projectId, revisionId);
  }

  @Post(':revisionId/requests')
  @ForMembers('editor')
  @TakesJson(SERVER_LIMITS.textBytes)
  @Documented('Asks for a review of a revision', 201, revisionSchema)
  request(
    @CurrentAccount() account: Account,
    @Param('id') projectId: string,
    @Param('revisionId') revisionId: string,
    @Body({ schema: requestBody }) { reviewers, note }: z.output<typeof requestBody>,
  ): Promise<Revision> {
    return this.revisions.requestReview(account, projectId, revisionId, reviewers, note);
  }

  @Post(':revisionId/decisions')
  @ForMembers('reviewer')
  @TakesJson(SERVER_LIMITS.textBytes)
  @Documented('Approves the revision with this hash, or asks for changes', 201, revisionSchema)
  decide(
    @CurrentAccount() account: Account,
    @Param('id') projectId: string,
    @Param('revisionId') revisionId: string,
    @Body({ schema: decisionBody }) decision: z.output<typeof decisionBody>,
  ): Promise<Revision> {
    return this.revisions.decide(account, projectId, revisionId, decision);
  }
}
