import type { Account, InboxItem } from '@berm/protocol';
import { Body, Controller, Get, HttpCode, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type * as z from 'zod';
import { CurrentAccount, ForAccounts } from '../accounts/access.ts';
import { TakesJson } from '../http/body.interceptor.ts';
import { Documented } from '../http/openapi.ts';
import { SERVER_LIMITS } from '../limits.ts';
import { InboxService } from './inbox.service.ts';
import { inboxSchema, readBody } from './review-schemas.ts';

@ApiTags('Comments')
@Controller('api/inbox')
export class InboxController {
  constructor(private readonly inbox: InboxService) {}

  @Get()
  @ForAccounts()
  @Documented('The caller’s newest mentions, review requests and decisions', 200, inboxSchema)
  list(@CurrentAccount() account: Account): Promise<{ items: InboxItem[]; unread: number }> {
    return this.inbox.list(account.id);
  }

  @Post('read')
  @HttpCode(204)
  @ForAccounts()
  @TakesJson(SERVER_LIMITS.textBytes)
  @Documented('Marks items of the inbox as read', 204)
  markRead(
    @CurrentAccount() account: Account,
    @Body({ schema: readBody }) { items }: z.output<typeof readBody>,
  ): Promise<void> {
    return this.inbox.markRead(account.id, items);
  }
}
