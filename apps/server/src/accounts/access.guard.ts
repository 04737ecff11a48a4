import { type CanActivate, type ExecutionContext, Injectable } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import type { Response } from 'express';
import { Ownership } from '../cluster/ownership.ts';
import { OriginPolicy } from '../http/origin-policy.ts';
import { ProblemError } from '../http/problem-error.ts';
import { SERVER_LIMITS } from '../limits.ts';
import { ProjectRepository } from '../projects/project.repository.ts';
import { Occupancy } from '../resources/occupancy.ts';
import { ACCESS, type Access, type CallerRequest, requireRole } from './access.ts';
import { CredentialsService } from './credentials.service.ts';

const READING_METHODS = ['GET', 'HEAD'];

/** Stands before every route. One that declares no access is for administrators only. */
@Injectable()
export class AccessGuard implements CanActivate {
  readonly #requests = new Occupancy(SERVER_LIMITS.requestsAtOncePerAccount);

  constructor(
    private readonly reflector: Reflector,
    private readonly origins: OriginPolicy,
    private readonly credentials: CredentialsService,
    private readonly projects: ProjectRepository,
    private readonly ownership: Ownership,
  ) {}

  async canActivate(context: ExecutionContext): Promise<boolean> {
    // The gateways check their own sockets.
    if (context.getType() !== 'http') return true;
    const request = context.switchToHttp().getRequest<CallerRequest>();
    if (!READING_METHODS.includes(request.method) && !this.origins.allows(request.headers)) {
      throw new ProblemError(
        403,
        'This request comes from another site. Behind a proxy, set BERM_PUBLIC_URL.',
      );
    }
    const access = this.reflector.get<Access | undefined>(ACCESS, context.getHandler()) ?? 'administrator';
    if (access === 'anyone') return true;

    request.caller = await this.credentials.identify(request.headers);
    if (!request.caller) throw new ProblemError(401, 'Sign in, or send a valid API token.');
    const { account } = request.caller;
    this.#count(account.id, context.switchToHttp().getResponse<Response>());

    if (access === 'administrator') {
      if (!account.administrator) throw new ProblemError(403, 'Only an administrator may do this.');
    } else if (access !== 'account') {
      const projectId = String(request.params.id);
      requireRole(await this.projects.roleOf(projectId, account.id), access);
      // Before the body is read, so that the request can still be passed on as it came.
      await this.ownership.claim(projectId);
    }
    return true;
  }

  #count(accountId: string, response: Response): void {
    if (this.#requests.isFull(accountId)) {
      const limit = SERVER_LIMITS.requestsAtOncePerAccount;
      throw new ProblemError(429, `An account may have ${limit} requests under way at once.`, 1);
    }
    if (response.closed) return;
    this.#requests.enter(accountId);
    response.once('close', () => this.#requests.leave(accountId));
  }
}
