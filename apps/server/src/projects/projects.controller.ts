import { LIMITS } from '@berm/fields';
import type { ProjectFile } from '@berm/project';
import type { Account, JournalEvent, ProjectSummary } from '@berm/protocol';
import { Body, Controller, Get, HttpCode, Param, Patch, Post, Query } from '@nestjs/common';
import { ApiBody, ApiConsumes, ApiTags } from '@nestjs/swagger';
import * as z from 'zod';
import { CurrentAccount, ForAccounts, ForMembers } from '../accounts/access.ts';
import { nameSchema } from '../accounts/account-schemas.ts';
import { TakesJson } from '../http/body.interceptor.ts';
import { Documented } from '../http/openapi.ts';
import { atSchema, eventNumber, wholeNumber } from '../http/query-schemas.ts';
import { eventSchema, projectFileSchema, projectSummarySchema, seqSchema } from '../http/response-schemas.ts';
import { SERVER_LIMITS } from '../limits.ts';
import { Planner } from '../solving/planner.ts';
import { ProjectsService } from './projects.service.ts';

const { eventsPerPage } = SERVER_LIMITS;

const modelQuery = z.strictObject({
  at: atSchema,
  attachments: z
    .enum(['content', 'hashes'])
    .default('content')
    .describe('`hashes` gives the file as the shared document holds it.'),
});
const updateBody = z.strictObject({ title: nameSchema.optional(), archived: z.boolean().optional() });
const duplicateBody = z.strictObject({ title: nameSchema, at: eventNumber.optional() });
const restoreBody = z.strictObject({ seq: eventNumber });
const eventsQuery = z.strictObject({
  after: wholeNumber(0).default(0).describe('Gives the events that follow this one.'),
  limit: wholeNumber(1).default(eventsPerPage).describe(`No page holds more than ${eventsPerPage}.`),
});

@ApiTags('Projects')
@Controller('api/projects')
export class ProjectsController {
  constructor(
    private readonly projects: ProjectsService,
    private readonly planner: Planner,
  ) {}

  @Get()
  @ForAccounts()
  @Documented('The caller’s projects', 200, z.object({ projects: z.array(projectSummarySchema) }))
  async list(@CurrentAccount() account: Account): Promise<{ projects: ProjectSummary[] }> {
    return { projects: await this.projects.list(account) };
  }

  @Post()
  @ForAccounts()
  @TakesJson(LIMITS.fileBytes)
  @ApiBody({ schema: { $ref: '#/components/schemas/ProjectFile' } })
  @Documented('Creates a project from a project file, owned by the caller', 201, z.object({ id: z.string() }))
  async create(@CurrentAccount() account: Account, @Body() file: unknown): Promise<{ id: string }> {
    const id = await this.projects.create(account, file);
    await this.planner.follow(id);
    return { id };
  }

  @Get(':id')
  @ForMembers()
  @Documented('One project, with the caller’s role', 200, projectSummarySchema)
  get(@CurrentAccount() account: Account, @Param('id') projectId: string): Promise<ProjectSummary> {
    return this.projects.summary(account, projectId);
  }

  @Patch(':id')
  @ForMembers('editor')
  @TakesJson()
  @Documented('Renames a project; or, for an owner, archives or restores it', 200, projectSummarySchema)
  async update(
    @CurrentAccount() account: Account,
    @Param('id') projectId: string,
    @Body({ schema: updateBody }) update: z.output<typeof updateBody>,
  ): Promise<ProjectSummary> {
    await this.projects.update(account, projectId, update);
    return this.projects.summary(account, projectId);
  }

  @Post(':id/duplicate')
  @ForMembers()
  @TakesJson()
  @Documented('Copies the model into a new project, owned by the caller', 201, z.object({ id: z.string() }))
  async duplicate(
    @CurrentAccount() account: Account,
    @Param('id') projectId: string,
    @Body({ schema: duplicateBody }) { title, at }: z.output<typeof duplicateBody>,
  ): Promise<{ id: string }> {
    const id = await this.projects.duplicate(account, projectId, title, at);
    await this.planner.follow(id);
    return { id };
  }

  @Post(':id/restore')
  @HttpCode(200)
  @ForMembers('editor')
  @TakesJson()
  @Documented('Brings back the model as it was after an event, by a new edit', 200, seqSchema)
  async restore(
    @CurrentAccount() account: Account,
    @Param('id') projectId: string,
    @Body({ schema: restoreBody }) { seq }: z.output<typeof restoreBody>,
  ): Promise<{ seq: number }> {
    return { seq: await this.projects.restore(account, projectId, seq) };
  }

  @Get(':id/model')
  @ForMembers()
  @Documented('The project file, now or after an event', 200, projectFileSchema)
  model(
    @Param('id') projectId: string,
    @Query({ schema: modelQuery }) { at, attachments }: z.output<typeof modelQuery>,
  ): Promise<ProjectFile> {
    return attachments === 'hashes'
      ? this.projects.fileAt(projectId, at)
      : this.projects.model(projectId, at);
  }

  @Patch(':id/model')
  @ForMembers('editor')
  @TakesJson(LIMITS.fileBytes)
  @ApiConsumes('application/merge-patch+json', 'application/json')
  @ApiBody({ schema: { type: 'object', description: 'A JSON merge patch (RFC 7386) of the project file.' } })
  @Documented('Edits the model, and answers once the edit is on disk', 200, seqSchema)
  async patch(
    @CurrentAccount() account: Account,
    @Param('id') projectId: string,
    @Body() patch: unknown,
  ): Promise<{ seq: number }> {
    return { seq: await this.projects.patch(account, projectId, patch) };
  }

  @Get(':id/events')
  @ForMembers()
  @Documented('A page of the journal, oldest first', 200, z.object({ events: z.array(eventSchema) }))
  async events(
    @Param('id') projectId: string,
    @Query({ schema: eventsQuery }) { after, limit }: z.output<typeof eventsQuery>,
  ): Promise<{ events: JournalEvent[] }> {
    return { events: await this.projects.events(projectId, after, Math.min(limit, eventsPerPage)) };
  }
}
