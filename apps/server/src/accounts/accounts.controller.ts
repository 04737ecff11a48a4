import type { Account, ApiToken, NewApiToken, User } from '@berm/protocol';
import { Body, Controller, Delete, Get, HttpCode, Param, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import * as z from 'zod';
import { TakesJson } from '../http/body.interceptor.ts';
import { Documented } from '../http/openapi.ts';
import { accountSchema, tokenSchema, userSchema } from '../http/response-schemas.ts';
import { CurrentAccount, ForAccounts, ForAdministrators } from './access.ts';
import { type NewAccount, newAccountSchema, newTokenSchema } from './account-schemas.ts';
import { AccountsService } from './accounts.service.ts';
import { CredentialsService } from './credentials.service.ts';

@ApiTags('Accounts')
@Controller('api')
export class AccountsController {
  constructor(
    private readonly accounts: AccountsService,
    private readonly credentials: CredentialsService,
  ) {}

  @Get('users')
  @ForAdministrators()
  @Documented('Every account', 200, z.object({ users: z.array(userSchema) }))
  async listUsers(): Promise<{ users: User[] }> {
    return { users: await this.accounts.list() };
  }

  @Post('users')
  @ForAdministrators()
  @TakesJson()
  @Documented('Adds an account', 201, accountSchema)
  addUser(@Body({ schema: newAccountSchema }) details: NewAccount): Promise<Account> {
    return this.accounts.add(details);
  }

  @Get('tokens')
  @ForAccounts()
  @Documented('The caller’s API tokens', 200, z.object({ tokens: z.array(tokenSchema) }))
  async listTokens(@CurrentAccount() account: Account): Promise<{ tokens: ApiToken[] }> {
    return { tokens: await this.credentials.listTokens(account) };
  }

  @Post('tokens')
  @ForAccounts()
  @TakesJson()
  @Documented('Creates an API token, which is shown only now', 201, tokenSchema.extend({ token: z.string() }))
  createToken(
    @CurrentAccount() account: Account,
    @Body({ schema: newTokenSchema }) { name }: z.output<typeof newTokenSchema>,
  ): Promise<NewApiToken> {
    return this.credentials.createToken(account, name);
  }

  @Delete('tokens/:tokenId')
  @HttpCode(204)
  @ForAccounts()
  @Documented('Revokes an API token, and closes its sockets', 204)
  revokeToken(@CurrentAccount() account: Account, @Param('tokenId') tokenId: string): Promise<void> {
    return this.credentials.revokeToken(account, tokenId);
  }
}
