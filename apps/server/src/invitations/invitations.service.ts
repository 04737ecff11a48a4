import {
  type Account,
  type Actor,
  hasRole,
  type Invitation,
  type InvitationOffer,
  type LinkSecret,
  type Role,
} from '@berm/protocol';
import { Injectable } from '@nestjs/common';
import { randomUUID } from 'node:crypto';
import type { NewAccount } from '../accounts/account-schemas.ts';
import { AccountsService } from '../accounts/accounts.service.ts';
import { type Link, LinkRepository } from '../accounts/link.repository.ts';
import { newSecret } from '../accounts/new-secret.ts';
import { UserRepository } from '../accounts/user.repository.ts';
import { Ownership } from '../cluster/ownership.ts';
import { ProblemError } from '../http/problem-error.ts';
import { SERVER_LIMITS } from '../limits.ts';
import { ProjectRepository } from '../projects/project.repository.ts';
import { sha256 } from '../storage/sha256.ts';
import { Rooms } from '../sync/rooms.ts';

const DAY_MS = 86_400_000;

interface OpenInvitation extends InvitationOffer {
  readonly link: Link;
  readonly projectId: string;
  readonly inviter: Actor;
}

/** Links that each bring one person into a project. A link holds only while its maker is an owner. */
@Injectable()
export class InvitationsService {
  constructor(
    private readonly links: LinkRepository,
    private readonly users: UserRepository,
    private readonly accounts: AccountsService,
    private readonly projects: ProjectRepository,
    private readonly rooms: Rooms,
    private readonly ownership: Ownership,
  ) {}

  async list(projectId: string): Promise<Invitation[]> {
    const links = await this.links.invitationsTo(projectId);
    return links.map(({ id, role, expires_at: expiresAt }) => ({ id, role: role!, expiresAt }));
  }

  async create(owner: Actor, projectId: string, role: Role, days: number): Promise<Invitation & LinkSecret> {
    const { invitationsPerProject: most } = SERVER_LIMITS;
    if ((await this.list(projectId)).length >= most)
      throw new ProblemError(409, `A project may have ${most} open invitations.`);
    const token = newSecret();
    const invitation = {
      id: randomUUID(),
      role,
      expiresAt: new Date(Date.now() + days * DAY_MS).toISOString(),
    };
    await this.rooms.use(projectId, (room) =>
      room.recordInvitation(owner, { ...invitation, revoked: false }),
    );
    await this.links.insert({
      id: invitation.id,
      kind: 'invitation',
      secret_hash: sha256(token),
      user_id: owner.id,
      project_id: projectId,
      role,
      expires_at: invitation.expiresAt,
    });
    return { ...invitation, token };
  }

  async revoke(owner: Actor, projectId: string, invitationId: string): Promise<void> {
    const invitation = (await this.list(projectId)).find(({ id }) => id === invitationId);
    if (!invitation || !(await this.links.take(invitationId)))
      throw new ProblemError(404, 'This project has no such open invitation.');
    await this.rooms.use(projectId, (room) => room.recordInvitation(owner, { ...invitation, revoked: true }));
  }

  async look(token: string): Promise<InvitationOffer> {
    const { projectTitle, role, invitedBy } = await this.#open(token);
    return { projectTitle, role, invitedBy };
  }

  /** `guest` is an account, or the details of a new one. Someone who has the role already leaves the link unused. */
  async accept(token: string, guest: Account | NewAccount): Promise<{ account: Account; projectId: string }> {
    const { link, projectId, role, inviter } = await this.#open(token);
    const held = 'id' in guest ? await this.projects.roleOf(projectId, guest.id) : undefined;
    if ('id' in guest && held && hasRole(held, role)) return { account: guest, projectId };

    // Before anything is changed, since the request may have to go to another server.
    await this.ownership.claim(projectId);
    if (!(await this.links.take(link.id))) throw noSuchInvitation();
    try {
      const account = 'id' in guest ? guest : await this.accounts.add(guest);
      await this.rooms.use(projectId, (room) => room.setRole(inviter, account, role, link.id));
      return { account, projectId };
    } catch (error) {
      await this.links.insert(link);
      throw error;
    }
  }

  async #open(token: string): Promise<OpenInvitation> {
    const link = await this.links.find('invitation', token);
    const inviter = link && (await this.users.find(link.user_id));
    const [project] = link ? await this.projects.summaries(link.user_id, link.project_id!) : [];
    if (!link || !inviter || project?.role !== 'owner') throw noSuchInvitation();
    return {
      link,
      inviter,
      projectId: project.id,
      projectTitle: project.title,
      role: link.role!,
      invitedBy: inviter.name,
    };
  }
}

function noSuchInvitation(): ProblemError {
  return new ProblemError(404, 'This invitation has been used, withdrawn or has expired. Ask for another.');
}
