import type { Account, Thread } from '@berm/protocol';
import { Body, Controller, Get, Param, Patch, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import * as z from 'zod';
import { CurrentAccount, ForMembers } from '../accounts/access.ts';
import { TakesJson } from '../http/body.interceptor.ts';
import { Documented } from '../http/openapi.ts';
import { SERVER_LIMITS } from '../limits.ts';
import { commentBody, resolveBody, threadBody, threadSchema } from './review-schemas.ts';
import { ThreadsService } from './threads.service.ts';

@ApiTags('Comments')
@Controller('api/projects/:id/threads')
export class ThreadsController {
  constructor(private readonly threads: ThreadsService) {}

  @Get()
  @ForMembers()
  @Documented('The threads of comments, newest first', 200, z.object({ threads: z.array(threadSchema) }))
  async list(@Param('id') projectId: string): Promise<{ threads: Thread[] }> {
    return { threads: await this.threads.list(projectId) };
  }

  @Post()
  @ForMembers('reviewer')
  @TakesJson(SERVER_LIMITS.textBytes)
  @Documented('Starts a thread on a point, an entity, a field or a check', 201, threadSchema)
  start(
    @CurrentAccount() account: Account,
    @Param('id') projectId: string,
    @Body({ schema: threadBody }) { anchor, at, ...comment }: z.output<typeof threadBody>,
  ): Promise<Thread> {
    return this.threads.start(account, projectId, anchor, at, comment);
  }

  @Post(':threadId/comments')
  @ForMembers('reviewer')
  @TakesJson(SERVER_LIMITS.textBytes)
  @Documented('Replies to a thread', 201, threadSchema)
  reply(
    @CurrentAccount() account: Account,
    @Param('id') projectId: string,
    @Param('threadId') threadId: string,
    @Body({ schema: commentBody }) comment: z.output<typeof commentBody>,
  ): Promise<Thread> {
    return this.threads.reply(account, projectId, threadId, comment);
  }

  @Patch(':threadId')
  @ForMembers('reviewer')
  @TakesJson()
  @Documented('Resolves or reopens a thread', 200, threadSchema)
  resolve(
    @CurrentAccount() account: Account,
    @Param('id') projectId: string,
    @Param('threadId') threadId: string,
    @Body({ schema: resolveBody }) { resolved }: z.output<typeof resolveBody>,
  ): Promise<Thread> {
    return this.threads.setResolved(account, projectId, threadId, resolved);
  }
}
