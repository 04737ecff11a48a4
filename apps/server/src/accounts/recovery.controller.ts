import type { Account, LinkSecret, User } from '@berm/protocol';
import { Body, Controller, HttpCode, Ip, Param, Patch, Post, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Response } from 'express';
import * as z from 'zod';
import { TakesJson } from '../http/body.interceptor.ts';
import { Documented } from '../http/openapi.ts';
import { accountSchema, linkSecretSchema, userSchema } from '../http/response-schemas.ts';
import { Settings } from '../settings.ts';
import { CurrentAccount, CurrentCaller, ForAccounts, ForAdministrators, ForAnyone } from './access.ts';
import { passwordChangeSchema, resetSchema } from './account-schemas.ts';
import type { Caller } from './credential.repository.ts';
import { CredentialsService } from './credentials.service.ts';
import { RecoveryService } from './recovery.service.ts';
import { setSessionCookie } from './session-cookie.ts';

const disabledSchema = z.strictObject({ disabled: z.boolean() });

@ApiTags('Accounts')
@Controller('api')
export class RecoveryController {
  constructor(
    private readonly recovery: RecoveryService,
    private readonly credentials: CredentialsService,
    private readonly settings: Settings,
  ) {}

  @Post('password')
  @HttpCode(204)
  @ForAccounts()
  @TakesJson()
  @Documented('Changes the caller’s password, and ends their other sign-ins', 204)
  changePassword(
    @CurrentCaller() caller: Caller,
    @Body({ schema: passwordChangeSchema }) { current, password }: z.output<typeof passwordChangeSchema>,
    @Ip() address: string,
  ): Promise<void> {
    return this.recovery.changePassword(caller, current, password, address);
  }

  @Post('users/:userId/reset-link')
  @ForAdministrators()
  @Documented('Makes a link by which an account’s holder chooses a new password', 201, linkSecretSchema)
  resetLink(@Param('userId') userId: string): Promise<LinkSecret> {
    return this.recovery.resetLink(userId);
  }

  @Post('password-reset')
  @HttpCode(200)
  @ForAnyone()
  @TakesJson()
  @Documented('Sets a new password by a reset link, and signs in', 200, accountSchema)
  async reset(
    @Body({ schema: resetSchema }) { token, password }: z.output<typeof resetSchema>,
    @Res({ passthrough: true }) response: Response,
  ): Promise<Account> {
    const account = await this.recovery.reset(token, password);
    setSessionCookie(response, await this.credentials.startSession(account), this.settings);
    return account;
  }

  @Patch('users/:userId')
  @ForAdministrators()
  @TakesJson()
  @Documented('Disables an account and closes its sockets, or enables it', 200, userSchema)
  setDisabled(
    @CurrentAccount() account: Account,
    @Param('userId') userId: string,
    @Body({ schema: disabledSchema }) { disabled }: z.output<typeof disabledSchema>,
  ): Promise<User> {
    return this.recovery.setDisabled(account, userId, disabled);
  }
}
