import type { SsoFault } from '@berm/protocol';
import { Controller, Get, Logger, Query, Req, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { parse as parseCookies } from 'cookie';
import type { Request, Response } from 'express';
import * as z from 'zod';
import { Documented } from '../http/openapi.ts';
import { ProblemError } from '../http/problem-error.ts';
import { SERVER_LIMITS } from '../limits.ts';
import { RateLimit } from '../resources/rate-limit.ts';
import { Settings } from '../settings.ts';
import { ForAnyone } from './access.ts';
import { CredentialsService } from './credentials.service.ts';
import { OpenIdProvider } from './openid-provider.ts';
import { cookieOptions, setSessionCookie } from './session-cookie.ts';
import { SsoService } from './sso.service.ts';

const CALLBACK = '/api/sso/callback';
/** The challenge travels with the browser, so any server can finish what another began. */
const CHALLENGE_COOKIE = 'berm_sso';
const CHALLENGE_MS = 10 * 60_000;

const ownPage = z
  .string()
  .max(2000)
  .regex(/^\/(?![/\\])[!-~]*$/, 'must be a path on this server');
const startQuery = z.strictObject({ next: ownPage.default('/').describe('The page to come back to.') });
const challengeSchema = z.object({
  state: z.string(),
  nonce: z.string(),
  verifier: z.string(),
  next: ownPage,
});

@ApiTags('Signing in')
@Controller('api/sso')
export class SsoController {
  readonly #logger = new Logger('SSO');
  readonly #provider: OpenIdProvider | undefined;
  readonly #attempts = new RateLimit(SERVER_LIMITS.singleSignOnStepsPerMinute, 60_000);

  constructor(
    private readonly settings: Settings,
    private readonly sso: SsoService,
    private readonly credentials: CredentialsService,
  ) {
    const { singleSignOn, publicOrigin } = settings;
    this.#provider = singleSignOn && new OpenIdProvider(singleSignOn, `${publicOrigin}${CALLBACK}`);
  }

  @Get()
  @ForAnyone()
  @Documented(
    'The name of the provider of single sign-on, if there is one',
    200,
    z.object({ name: z.string().nullable() }),
  )
  offer(): { name: string | null } {
    return { name: this.settings.singleSignOn?.name ?? null };
  }

  @Get('start')
  @ForAnyone()
  @Documented('Sends a browser to the provider', 302)
  async start(
    @Query({ schema: startQuery }) { next }: z.output<typeof startQuery>,
    @Res() response: Response,
  ): Promise<void> {
    const begun = await this.#admit(response.req)
      .begin()
      .catch((error: unknown) => this.#note(error));
    if (!begun) return turnBack(response, 'failed', next);
    response.cookie(CHALLENGE_COOKIE, JSON.stringify({ ...begun.challenge, next }), {
      ...cookieOptions(response, this.settings),
      path: CALLBACK,
      maxAge: CHALLENGE_MS,
    });
    response.redirect(begun.url.href);
  }

  @Get('callback')
  @ForAnyone()
  @Documented('Signs in a browser that comes back from the provider', 302)
  async callback(@Req() request: Request, @Res() response: Response): Promise<void> {
    const provider = this.#admit(request);
    const challenge = challengeOf(request);
    response.clearCookie(CHALLENGE_COOKIE, { ...cookieOptions(response, this.settings), path: CALLBACK });
    if (!challenge) return turnBack(response, 'expired', '/');

    const { search } = new URL(request.originalUrl, this.settings.publicOrigin);
    const person = await provider.finish(search, challenge).catch((error: unknown) => this.#note(error));
    const account = person ? await this.sso.accountOf(person) : 'failed';
    if (typeof account === 'string') return turnBack(response, account, challenge.next);
    setSessionCookie(response, await this.credentials.startSession(account), this.settings);
    response.redirect(challenge.next);
  }

  #admit({ ip }: Request): OpenIdProvider {
    if (!this.#provider) throw new ProblemError(404, 'This server has no single sign-on.');
    if (this.#attempts.spend(ip)) return this.#provider;
    throw new ProblemError(
      429,
      'Too many sign-ins from this address. Try again shortly.',
      this.#attempts.secondsToRenewal,
    );
  }

  #note(error: unknown): undefined {
    this.#logger.warn(`The provider did not sign someone in: ${String(error)}`);
  }
}

function challengeOf({ headers }: Request): z.output<typeof challengeSchema> | undefined {
  try {
    return challengeSchema.parse(JSON.parse(parseCookies(headers.cookie ?? '')[CHALLENGE_COOKIE] ?? ''));
  } catch {
    return undefined;
  }
}

function turnBack(response: Response, fault: SsoFault, next: string): void {
  response.redirect(`/sign-in?${new URLSearchParams({ fault, next })}`);
}
