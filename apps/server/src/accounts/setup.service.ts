import type { Account, SetupRequest } from '@berm/protocol';
import { Injectable } from '@nestjs/common';
import { randomBytes } from 'node:crypto';
import example from '../../../../docs/examples/road-cutting.json' with { type: 'json' };
import { ProblemError } from '../http/problem-error.ts';
import { ProjectsService } from '../projects/projects.service.ts';
import { sha256 } from '../storage/sha256.ts';
import { AccountsService, alreadySetUp } from './accounts.service.ts';

/** Creates the administrator of a server that has no accounts, for whoever holds the link that it printed. */
@Injectable()
export class SetupService {
  readonly #token = randomBytes(24).toString('base64url');

  constructor(
    private readonly accounts: AccountsService,
    private readonly projects: ProjectsService,
  ) {}

  isNeeded(): Promise<boolean> {
    return this.accounts.isEmpty();
  }

  /** The token is in the fragment, which browsers send to no server and so to no log. */
  async link(origin: string): Promise<string | undefined> {
    return (await this.isNeeded()) ? `${origin}/setup#${this.#token}` : undefined;
  }

  async complete({ token, ...details }: SetupRequest): Promise<{ account: Account; projectId: string }> {
    if (!(await this.isNeeded())) throw alreadySetUp();
    // Comparing hashes takes a time that says nothing about the token.
    if (sha256(token) !== sha256(this.#token)) {
      throw new ProblemError(
        403,
        'This link is not valid. Use the one that the server printed when it last started.',
      );
    }
    const account = await this.accounts.add({ ...details, administrator: true }, { mustBeFirst: true });
    return { account, projectId: await this.projects.create(account, example) };
  }
}
