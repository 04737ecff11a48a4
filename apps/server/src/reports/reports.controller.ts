import {
  type Chapter,
  CHAPTERS,
  type Paper,
  PAPERS,
  REPORT_FORMATS,
  type ReportFormat,
} from '@berm/presentation';
import type { Account } from '@berm/protocol';
import { UNIT_SYSTEMS, type UnitSystem } from '@berm/units';
import { Controller, Get, Param, Query, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Response } from 'express';
import * as z from 'zod';
import { CurrentAccount, ForMembers } from '../accounts/access.ts';
import { Documented } from '../http/openapi.ts';
import { wholeNumber } from '../http/query-schemas.ts';
import { sendDownload } from '../http/send-download.ts';
import { whileOpen } from '../http/while-open.ts';
import { ReportsService } from './reports.service.ts';

const ALL_CHAPTERS = Object.keys(CHAPTERS) as Chapter[];

const reportQuery = z
  .strictObject({
    format: z.enum(Object.keys(REPORT_FORMATS) as ReportFormat[]).default('pdf'),
    revision: z.string().max(100).optional().describe('The id of a revision.'),
    at: wholeNumber(1).optional().describe('An event. With neither, the report is of the live model.'),
    units: z.enum(Object.keys(UNIT_SYSTEMS) as UnitSystem[]).default('si'),
    paper: z.enum(Object.keys(PAPERS) as Paper[]).default('a4'),
    chapters: z
      .preprocess(
        (text) => (typeof text === 'string' ? text.split(',').filter(Boolean) : text),
        z.array(z.enum(ALL_CHAPTERS)),
      )
      .default(ALL_CHAPTERS)
      .describe('Separated by commas.'),
  })
  .refine(({ revision, at }) => revision === undefined || at === undefined, {
    path: ['at'],
    message: 'cannot be given with a revision',
  });

@ApiTags('Reports')
@Controller('api/projects/:id')
export class ReportsController {
  constructor(private readonly reports: ReportsService) {}

  @Get('report')
  @ForMembers()
  @Documented('A calculation report, as PDF or DOCX', 200)
  async report(
    @CurrentAccount() account: Account,
    @Param('id') projectId: string,
    @Query({ schema: reportQuery }) { format, units, ...choices }: z.output<typeof reportQuery>,
    @Res() response: Response,
  ): Promise<void> {
    const { name, content } = await this.reports.write(
      account,
      projectId,
      format,
      { ...choices, system: units },
      whileOpen(response),
    );
    await sendDownload(response, { stem: name, extension: format, mediaType: REPORT_FORMATS[format] }, [
      content,
    ]);
  }
}
