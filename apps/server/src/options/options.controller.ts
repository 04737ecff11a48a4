import type { Account, DesignOption, MergePreview } from '@berm/protocol';
import { Body, Controller, Get, HttpCode, Param, Patch, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import * as z from 'zod';
import { CurrentAccount, ForMembers } from '../accounts/access.ts';
import { nameSchema } from '../accounts/account-schemas.ts';
import { TakesJson } from '../http/body.interceptor.ts';
import { Documented } from '../http/openapi.ts';
import { eventNumber } from '../http/query-schemas.ts';
import { changeSchema, seqSchema, stampSchema } from '../http/response-schemas.ts';
import { SERVER_LIMITS } from '../limits.ts';
import { OptionsService } from './options.service.ts';

const branchBody = z.strictObject({ name: nameSchema, at: eventNumber.optional() });
const updateBody = z.strictObject({ name: nameSchema.optional(), closed: z.boolean().optional() });
const mergeBody = z.strictObject({
  optionSeq: eventNumber,
  choices: z.record(z.string(), z.enum(['main', 'option'])).default({}),
});

const optionSchema = z
  .object({
    id: z.string().describe('A project’s id, for every route of a project.'),
    name: z.string(),
    at: z.number().int(),
    created: stampSchema,
    closed: z.boolean(),
    merged: stampSchema.nullable(),
  })
  .meta({ id: 'DesignOption' });

const difference = changeSchema.pick({ path: true }).extend({
  id: z.string(),
  base: z.unknown(),
  main: z.unknown(),
  option: z.unknown(),
  isConflict: z.boolean(),
});
const previewSchema = seqSchema.extend({ optionSeq: z.number().int(), differences: z.array(difference) });

@ApiTags('Options')
@Controller('api/projects/:id/options')
export class OptionsController {
  constructor(private readonly options: OptionsService) {}

  @Get()
  @ForMembers()
  @Documented('The design options, oldest first', 200, z.object({ options: z.array(optionSchema) }))
  async list(@Param('id') projectId: string): Promise<{ options: DesignOption[] }> {
    return { options: await this.options.list(projectId) };
  }

  @Post()
  @ForMembers('editor')
  @TakesJson()
  @Documented('Branches a design option from a state', 201, optionSchema)
  branch(
    @CurrentAccount() account: Account,
    @Param('id') projectId: string,
    @Body({ schema: branchBody }) { name, at }: z.output<typeof branchBody>,
  ): Promise<DesignOption> {
    return this.options.branch(account, projectId, name, at);
  }

  @Patch(':optionId')
  @ForMembers('editor')
  @TakesJson()
  @Documented('Renames, closes or reopens an option', 200, optionSchema)
  update(
    @CurrentAccount() account: Account,
    @Param('id') projectId: string,
    @Param('optionId') optionId: string,
    @Body({ schema: updateBody }) wanted: z.output<typeof updateBody>,
  ): Promise<DesignOption> {
    return this.options.update(account, projectId, optionId, wanted);
  }

  @Get(':optionId/merge')
  @ForMembers()
  @Documented('The fields that a merge would change, and those that both sides changed', 200, previewSchema)
  preview(@Param('id') projectId: string, @Param('optionId') optionId: string): Promise<MergePreview> {
    return this.options.preview(projectId, optionId);
  }

  @Post(':optionId/merge')
  @HttpCode(200)
  @ForMembers('editor')
  @TakesJson(SERVER_LIMITS.textBytes)
  @Documented('Merges an option into the main design, by one edit', 200, seqSchema)
  async merge(
    @CurrentAccount() account: Account,
    @Param('id') projectId: string,
    @Param('optionId') optionId: string,
    @Body({ schema: mergeBody }) request: z.output<typeof mergeBody>,
  ): Promise<{ seq: number }> {
    return { seq: await this.options.merge(account, projectId, optionId, request) };
  }
}
