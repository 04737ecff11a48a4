import type { Account, SetupRequest, SetupResponse } from '@berm/protocol';
import { Body, Controller, Delete, Get, HttpCode, Ip, Post, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Response } from 'express';
import * as z from 'zod';
import { TakesJson } from '../http/body.interceptor.ts';
import { Documented } from '../http/openapi.ts';
import { accountSchema } from '../http/response-schemas.ts';
import { Settings } from '../settings.ts';
import { CurrentAccount, CurrentCaller, ForAccounts, ForAnyone } from './access.ts';
import { setupSchema, signInSchema } from './account-schemas.ts';
import type { Caller } from './credential.repository.ts';
import { CredentialsService } from './credentials.service.ts';
import { clearSessionCookie, setSessionCookie } from './session-cookie.ts';
import { SetupService } from './setup.service.ts';
import { SignInService } from './sign-in.service.ts';

@ApiTags('Signing in')
@Controller('api')
export class SessionController {
  constructor(
    private readonly settings: Settings,
    private readonly credentials: CredentialsService,
    private readonly signIns: SignInService,
    private readonly setup: SetupService,
  ) {}

  @Get('session')
  @ForAccounts()
  @Documented('Who the caller is', 200, accountSchema)
  get(@CurrentAccount() account: Account): Account {
    return account;
  }

  @Post('session')
  @HttpCode(200)
  @ForAnyone()
  @TakesJson()
  @Documented('Signs in and sets the cookie', 200, accountSchema)
  async signIn(
    @Body({ schema: signInSchema }) { email, password }: z.output<typeof signInSchema>,
    @Ip() address: string,
    @Res({ passthrough: true }) response: Response,
  ): Promise<Account> {
    const account = await this.signIns.check(email, password, address);
    setSessionCookie(response, await this.credentials.startSession(account), this.settings);
    return account;
  }

  @Delete('session')
  @HttpCode(204)
  @ForAccounts()
  @Documented('Signs out, and closes the sockets of this sign-in', 204)
  async signOut(
    @CurrentCaller() caller: Caller,
    @Res({ passthrough: true }) response: Response,
  ): Promise<void> {
    await this.credentials.endSession(caller);
    clearSessionCookie(response, this.settings);
  }

  @Get('setup')
  @ForAnyone()
  @Documented('Whether the server still lacks its administrator', 200, z.object({ needed: z.boolean() }))
  async setupState(): Promise<{ needed: boolean }> {
    return { needed: await this.setup.isNeeded() };
  }

  @Post('setup')
  @ForAnyone()
  @TakesJson()
  @Documented('Creates and signs in the administrator', 201, z.object({ projectId: z.string() }))
  async completeSetup(
    @Body({ schema: setupSchema }) request: SetupRequest,
    @Res({ passthrough: true }) response: Response,
  ): Promise<SetupResponse> {
    const { account, projectId } = await this.setup.complete(request);
    setSessionCookie(response, await this.credentials.startSession(account), this.settings);
    return { projectId };
  }
}
