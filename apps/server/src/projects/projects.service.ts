import { readDocument, writeDocument } from '@berm/document';
import { applyMergePatch, diff, InputError, parseProject, type ProjectFile } from '@berm/project';
import type { Account, Actor, JournalEvent, ProjectSummary, Role } from '@berm/protocol';
import { Injectable } from '@nestjs/common';
import { randomUUID } from 'node:crypto';
import * as Y from 'yjs';
import { requireRole } from '../accounts/access.ts';
import { normalEmail } from '../accounts/account-schemas.ts';
import { AccountsService } from '../accounts/accounts.service.ts';
import { AttachmentsService } from '../attachments/attachments.service.ts';
import { detachContents } from '../attachments/detach-contents.ts';
import { noSuchProject } from '../http/problem-error.ts';
import { updateHash } from '../journal/event.ts';
import { Journal } from '../journal/journal.ts';
import { replay } from '../journal/replay.ts';
import { checkModelSize, Mirror, withOwnCollections } from '../sync/mirror.ts';
import { Rooms } from '../sync/rooms.ts';
import { ProjectRepository } from './project.repository.ts';

const UNTITLED = 'Untitled project';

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
    const mirror = Mirror.of(rest);
    checkModelSize(mirror.bytes);
    const doc = new Y.Doc();
    writeDocument(doc, mirror.file);

    const projectId = randomUUID();
    await this.attachments.store(projectId, contents);
    await this.journal.create(projectId, {
      type: 'create',
      payload: { projectId },
      actor: owner,
      changes: diff({}, readDocument(doc)),
      update: Y.encodeStateAsUpdate(doc),
    });
    return projectId;
  }

  async list(account: Account): Promise<ProjectSummary[]> {
    return (await this.repository.summaries(account.id)).map(withTitle);
  }

  async summary(account: Account, projectId: string): Promise<ProjectSummary> {
    const [summary] = await this.repository.summaries(account.id, projectId);
    if (!summary) throw noSuchProject();
    return withTitle(summary);
  }

  /** The project file as it would be downloaded, with the content of its attachments. */
  async model(projectId: string, at: number | undefined): Promise<ProjectFile> {
    return this.attachments.inline(projectId, await this.fileAt(projectId, at));
  }

  /** The file as the shared document held it after an event, or holds it now. */
  async fileAt(projectId: string, at: number | undefined): Promise<ProjectFile> {
    const present = await this.rooms.use(projectId, ({ committed: { seq, file } }) => {
      if (at !== undefined && at > seq)
        throw InputError.at(['at'], `must be at most ${seq}, the last event, not ${at}`);
      return (at ?? seq) === seq ? withOwnCollections(file) : undefined;
    });
    return present ?? readDocument(replay(await this.journal.historyAt(projectId, at ?? 0)));
  }

  /** Gives the number of the edit, or of the last event if the patch changed nothing. */
  patch(actor: Actor, projectId: string, posted: unknown): Promise<number> {
    const { rest: patch, contents } = detachContents(posted);
    return this.rooms.use(projectId, async (room) => {
      if (contents.length > 0) {
        // A patch that is going to be refused must store nothing.
        parseProject(applyMergePatch(room.committed.file, patch));
        await this.attachments.store(projectId, contents);
      }
      return room.edit(actor, (file) => applyMergePatch(file, patch));
    });
  }

  async events(projectId: string, after: number, limit: number): Promise<JournalEvent[]> {
    const events = await this.journal.read(projectId, after, limit);
    return events.map(({ update, hash, ...event }) => ({ ...event, updateHash: updateHash(update), hash }));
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

function withTitle(summary: ProjectSummary): ProjectSummary {
  return summary.title.trim() === '' ? { ...summary, title: UNTITLED } : summary;
}
