import { applyMergePatch, InputError, parseProject, type ProjectFile } from '@berm/project';
import type { Account, Actor, JournalEvent, ProjectSummary, Role } from '@berm/protocol';
import { Injectable } from '@nestjs/common';
import { randomUUID } from 'node:crypto';
import { requireRole } from '../accounts/access.ts';
import { normalEmail } from '../accounts/account-schemas.ts';
import { AccountsService } from '../accounts/accounts.service.ts';
import { AttachmentsService } from '../attachments/attachments.service.ts';
import { detachContents } from '../attachments/detach-contents.ts';
import { noSuchProject } from '../http/problem-error.ts';
import { publicEvent } from '../journal/event.ts';
import { firstEvent } from '../journal/first-event.ts';
import { Journal } from '../journal/journal.ts';
import { withOwnCollections } from '../sync/mirror.ts';
import { Rooms } from '../sync/rooms.ts';
import { ProjectRepository } from './project.repository.ts';

/** A model, with the event after which it stood. */
export interface State {
  readonly seq: number;
  readonly file: ProjectFile;
}

@Injectable()
export class ProjectsService {
  constructor(
    private readonly repository: ProjectRepository,
    private readonly journal: Journal,
    private readonly rooms: Rooms,
    private readonly attachments: AttachmentsService,
    private readonly accounts: AccountsService,
  ) {}

  /** Only the server writes a project's first content, and only here, so no client can duplicate it. */
  async create(owner: Actor, posted: unknown): Promise<string> {
    const { rest, contents } = detachContents(posted);
    const projectId = randomUUID();
    const first = firstEvent(owner, rest, { projectId });
    await this.attachments.store(projectId, contents);
    await this.journal.create(projectId, first);
    return projectId;
  }

  /** A new project of the owner's that starts from a state of another, with none of its history or members. */
  async duplicate(owner: Actor, sourceId: string, title: string, at: number | undefined): Promise<string> {
    const { seq, file } = await this.stateAt(sourceId, at);
    const projectId = randomUUID();
    const first = firstEvent(owner, { ...file, title }, { projectId, copyOf: { projectId: sourceId, seq } });
    await this.attachments.copy(sourceId, projectId, file);
    await this.journal.create(projectId, first);
    return projectId;
  }

  /** The title is a field of the model, so it changes only while the project is not archived. */
  async update(
    actor: Actor,
    projectId: string,
    { title, archived }: { title?: string; archived?: boolean },
  ): Promise<void> {
    await this.rooms.use(projectId, async (room) => {
      room.requireMain();
      if (archived !== undefined) requireRole(room.roleOf(actor.id), 'owner');
      if (archived === false) await room.setArchived(actor, false);
      if (title !== undefined) await room.edit(actor, (file) => ({ ...file, title }));
      if (archived) await room.setArchived(actor, true);
    });
  }

  list(account: Account): Promise<ProjectSummary[]> {
    return this.repository.summaries(account.id);
  }

  async summary(account: Account, projectId: string): Promise<ProjectSummary> {
    const [summary] = await this.repository.summaries(account.id, projectId);
    if (!summary) throw noSuchProject();
    return summary;
  }

  /** The project file as it would be downloaded, with the content of its attachments. */
  async model(projectId: string, at: number | undefined): Promise<ProjectFile> {
    return this.attachments.inline(projectId, await this.fileAt(projectId, at));
  }

  /** The file as the shared document held it after an event, or holds it now. */
  async fileAt(projectId: string, at: number | undefined): Promise<ProjectFile> {
    return (await this.stateAt(projectId, at)).file;
  }

  /** `key` names the parameter that `at` came in, for the error. */
  stateAt(projectId: string, at: number | undefined, key = 'at'): Promise<State> {
    return this.rooms.use(projectId, async ({ committed: { seq, file } }) => {
      if (at === undefined || at === seq) return { seq, file: withOwnCollections(file) };
      if (at > seq) throw InputError.at([key], `must be at most ${seq}, the last event, not ${at}`);
      return { seq: at, file: await this.journal.fileAt(projectId, at) };
    });
  }

  /** Brings back an earlier model by a new edit. Gives its number, or the last event's if nothing differed. */
  async restore(actor: Actor, projectId: string, seq: number): Promise<number> {
    const { file } = await this.stateAt(projectId, seq, 'seq');
    return this.rooms.use(projectId, (room) =>
      room.edit(actor, () => file, { type: 'restore', payload: { seq } }),
    );
  }

  /** Gives the number of the edit, or of the last event if the patch changed nothing. */
  patch(actor: Actor, projectId: string, posted: unknown): Promise<number> {
    const { rest: patch, contents } = detachContents(posted);
    return this.rooms.use(projectId, async (room) => {
      room.requireWriter(actor, 'editor');
      if (contents.length > 0) {
        // A patch that is going to be refused must store nothing.
        parseProject(applyMergePatch(room.committed.file, patch));
        await this.attachments.store(projectId, contents);
      }
      return room.edit(actor, (file) => applyMergePatch(file, patch));
    });
  }

  async events(projectId: string, after: number, limit: number): Promise<JournalEvent[]> {
    return (await this.journal.read(projectId, after, limit)).map(publicEvent);
  }

  /** A role of null takes the member off the project. Gives the member's account. */
  async setRole(actor: Account, projectId: string, email: string, role: Role | null): Promise<Account> {
    // Checked before the email is looked up, so that only owners learn who has an account.
    const isLeaving = role === null && normalEmail(email) === actor.email;
    if (!isLeaving) requireRole(await this.repository.roleOf(projectId, actor.id), 'owner');
    const account = await this.accounts.getByEmail(email);
    await this.rooms.use(projectId, (room) => room.setRole(actor, account, role));
    return account;
  }
}
