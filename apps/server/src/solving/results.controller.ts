import type { ProjectResults } from '@berm/protocol';
import { Controller, Get, HttpCode, Param, Post, Query, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Response } from 'express';
import * as z from 'zod';
import { ForMembers } from '../accounts/access.ts';
import { Documented } from '../http/openapi.ts';
import { atSchema } from '../http/query-schemas.ts';
import { resultsSchema } from '../http/response-schemas.ts';
import { whileOpen } from '../http/while-open.ts';
import { ResultsService } from './results.service.ts';

const querySchema = z.strictObject({
  at: atSchema,
  wait: z.enum(['true', 'false']).optional().describe('Answers only when no analysis is left to solve.'),
});

@ApiTags('Results')
@Controller('api/projects/:id')
export class ResultsController {
  constructor(private readonly results: ResultsService) {}

  @Get('results')
  @ForMembers()
  @Documented('The result of each analysis that is switched on', 200, resultsSchema)
  get(
    @Param('id') projectId: string,
    @Query({ schema: querySchema }) { at, wait }: z.output<typeof querySchema>,
    @Res({ passthrough: true }) response: Response,
  ): Promise<ProjectResults> {
    return this.results.get(projectId, at, wait === 'true' ? whileOpen(response) : undefined);
  }

  @Post('analyses/:analysisId/cancel')
  @HttpCode(204)
  @ForMembers('editor')
  @Documented('Stops an unfinished analysis until it is restarted or its input changes', 204)
  cancel(@Param('id') projectId: string, @Param('analysisId') analysisId: string): Promise<void> {
    return this.results.cancel(projectId, analysisId);
  }

  @Post('analyses/:analysisId/restart')
  @HttpCode(204)
  @ForMembers('editor')
  @Documented('Runs a cancelled or failed analysis again', 204)
  restart(@Param('id') projectId: string, @Param('analysisId') analysisId: string): Promise<void> {
    return this.results.restart(projectId, analysisId);
  }
}
