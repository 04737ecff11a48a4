import { type Account, type Invitation, type InvitationOffer, type LinkSecret, ROLES } from '@berm/protocol';
import { Body, Controller, Delete, Get, HttpCode, Param, Post, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Response } from 'express';
import * as z from 'zod';
import { CurrentAccount, ForAnyone, ForMembers } from '../accounts/access.ts';
import { acceptanceSchema } from '../accounts/account-schemas.ts';
import { CredentialsService } from '../accounts/credentials.service.ts';
import { setSessionCookie } from '../accounts/session-cookie.ts';
import { TakesJson } from '../http/body.interceptor.ts';
import { Documented } from '../http/openapi.ts';
import { ProblemError } from '../http/problem-error.ts';
import { linkSecretSchema } from '../http/response-schemas.ts';
import { SERVER_LIMITS } from '../limits.ts';
import { Settings } from '../settings.ts';
import { InvitationsService } from './invitations.service.ts';

const role = z.enum(ROLES);
const inviteBody = z.strictObject({
  role,
  days: z.number().int().min(1).max(SERVER_LIMITS.invitationDays).default(7),
});
const lookBody = acceptanceSchema.pick({ token: true });
const invitationSchema = z.object({ id: z.string(), role, expiresAt: z.string() });
const offerSchema = z.object({ projectTitle: z.string(), role, invitedBy: z.string() });

/** A link's secret travels in the body, so that it reaches no log. */
@ApiTags('Members')
@Controller('api')
export class InvitationsController {
  constructor(
    private readonly invitations: InvitationsService,
    private readonly credentials: CredentialsService,
    private readonly settings: Settings,
  ) {}

  @Get('projects/:id/invitations')
  @ForMembers('owner')
  @Documented(
    'The invitations that are still open',
    200,
    z.object({ invitations: z.array(invitationSchema) }),
  )
  async list(@Param('id') projectId: string): Promise<{ invitations: Invitation[] }> {
    return { invitations: await this.invitations.list(projectId) };
  }

  @Post('projects/:id/invitations')
  @ForMembers('owner')
  @TakesJson()
  @Documented('Makes a link that brings one person in', 201, invitationSchema.extend(linkSecretSchema.shape))
  create(
    @CurrentAccount() account: Account,
    @Param('id') projectId: string,
    @Body({ schema: inviteBody }) body: z.output<typeof inviteBody>,
  ): Promise<Invitation & LinkSecret> {
    return this.invitations.create(account, projectId, body.role, body.days);
  }

  @Delete('projects/:id/invitations/:invitationId')
  @HttpCode(204)
  @ForMembers('owner')
  @Documented('Withdraws an invitation', 204)
  revoke(
    @CurrentAccount() account: Account,
    @Param('id') projectId: string,
    @Param('invitationId') invitationId: string,
  ): Promise<void> {
    return this.invitations.revoke(account, projectId, invitationId);
  }

  @Post('invitations/look')
  @HttpCode(200)
  @ForAnyone()
  @TakesJson()
  @Documented('What an invitation is to', 200, offerSchema)
  look(@Body({ schema: lookBody }) { token }: z.output<typeof lookBody>): Promise<InvitationOffer> {
    return this.invitations.look(token);
  }

  @Post('invitations/accept')
  @HttpCode(200)
  @ForAnyone()
  @TakesJson()
  @Documented(
    'Joins the project as the caller, or as a new account that is then signed in',
    200,
    z.object({ projectId: z.string() }),
  )
  async accept(
    @Body({ schema: acceptanceSchema }) { token, account: details }: z.output<typeof acceptanceSchema>,
    @Res({ passthrough: true }) response: Response,
  ): Promise<{ projectId: string }> {
    const guest = details
      ? { ...details, administrator: false }
      : (await this.credentials.identify(response.req.headers))?.account;
    if (!guest) throw new ProblemError(401, 'Sign in, or give the details of a new account.');
    const { account, projectId } = await this.invitations.accept(token, guest);
    if (details) setSessionCookie(response, await this.credentials.startSession(account), this.settings);
    return { projectId };
  }
}
