import { COLLECTION_ROOTS } from '@berm/document';
import { entityOf, valueAt } from '@berm/fields';
import {
  type Anchor,
  InputError,
  parseProject,
  type Project,
  projectSchema,
  subjectHash,
} from '@berm/project';
import type { Actor, Comment, Thread } from '@berm/protocol';
import { Injectable } from '@nestjs/common';
import { randomUUID } from 'node:crypto';
import { ProblemError } from '../http/problem-error.ts';
import { stampOf } from '../journal/event.ts';
import { Journal } from '../journal/journal.ts';
import type { Payloads } from '../journal/payloads.ts';
import { SERVER_LIMITS } from '../limits.ts';
import { ProjectRepository } from '../projects/project.repository.ts';
import { ProjectsService } from '../projects/projects.service.ts';
import { Rooms } from '../sync/rooms.ts';
import { chooseMembers } from './choose-members.ts';

export interface NewComment {
  readonly text: string;
  readonly mentions: readonly string[];
}

interface Conversation extends Omit<Thread, 'hasChanged'> {
  readonly comments: Comment[];
  resolved: Thread['resolved'];
}

@Injectable()
export class ThreadsService {
  constructor(
    private readonly journal: Journal,
    private readonly rooms: Rooms,
    private readonly projects: ProjectsService,
    private readonly repository: ProjectRepository,
  ) {}

  async list(projectId: string): Promise<Thread[]> {
    return this.#againstPresent(projectId, [...(await this.#conversations(projectId)).values()].reverse());
  }

  async start(
    actor: Actor,
    projectId: string,
    anchor: Anchor,
    at: number | undefined,
    comment: NewComment,
  ): Promise<Thread> {
    const { seq, file } = await this.projects.stateAt(projectId, at);
    const project = parseProject(file);
    if (!hasSubject(anchor, project))
      throw InputError.at(['anchor'], `names nothing that the model held at event ${seq}`);
    const subject = { anchor, at: seq, hash: subjectHash(anchor, file, project) };
    return this.#comment(actor, projectId, { threadId: randomUUID(), subject }, comment);
  }

  async reply(actor: Actor, projectId: string, threadId: string, comment: NewComment): Promise<Thread> {
    await this.#get(projectId, threadId);
    return this.#comment(actor, projectId, { threadId }, comment);
  }

  async setResolved(actor: Actor, projectId: string, threadId: string, resolved: boolean): Promise<Thread> {
    const thread = await this.#get(projectId, threadId);
    if ((thread.resolved !== null) === resolved) return thread;
    await this.#requireRoom(projectId);
    const payload = { threadId, resolved };
    await this.rooms.use(projectId, (room) =>
      room.record(actor, 'reviewer', () => ({ type: 'thread-changed', payload })),
    );
    return this.#get(projectId, threadId);
  }

  async #comment(
    actor: Actor,
    projectId: string,
    place: Pick<Payloads['comment'], 'threadId' | 'subject'>,
    { text, mentions }: NewComment,
  ): Promise<Thread> {
    await this.#requireRoom(projectId);
    const members = await this.repository.members(projectId);
    const payload = {
      ...place,
      text,
      mentions: chooseMembers(mentions, members, 'mentions', 'must be the id of a member'),
    };
    await this.rooms.use(projectId, (room) =>
      room.record(actor, 'reviewer', () => ({ type: 'comment', payload })),
    );
    return this.#get(projectId, place.threadId);
  }

  async #requireRoom(projectId: string): Promise<void> {
    if ((await this.journal.count(projectId, 'comment', 'thread-changed')) < SERVER_LIMITS.commentsPerProject)
      return;
    throw new ProblemError(
      409,
      `A project may have ${SERVER_LIMITS.commentsPerProject} comments and resolutions.`,
    );
  }

  async #get(projectId: string, threadId: string): Promise<Thread> {
    const conversation = (await this.#conversations(projectId)).get(threadId);
    if (!conversation) throw new ProblemError(404, 'This project has no such thread.');
    return (await this.#againstPresent(projectId, [conversation]))[0]!;
  }

  async #conversations(projectId: string): Promise<Map<string, Conversation>> {
    const conversations = new Map<string, Conversation>();
    for (const event of await this.journal.readTypes(projectId, 'comment', 'thread-changed')) {
      const { threadId: id } = event.payload;
      const subject = event.type === 'comment' && event.payload.subject;
      if (subject && !conversations.has(id)) {
        conversations.set(id, {
          id,
          anchor: subject.anchor,
          at: subject.at,
          subjectHash: subject.hash,
          comments: [],
          resolved: null,
        });
      }
      const conversation = conversations.get(id);
      if (!conversation) continue;
      if (event.type === 'thread-changed')
        conversation.resolved = event.payload.resolved ? stampOf(event) : null;
      else
        conversation.comments.push({
          ...stampOf(event),
          text: event.payload.text,
          mentions: event.payload.mentions,
        });
    }
    return conversations;
  }

  #againstPresent(projectId: string, conversations: readonly Conversation[]): Promise<Thread[]> {
    return this.rooms.use(projectId, ({ committed: { file, project } }) => {
      const hashes = new Map<string, string>();
      return conversations.map((conversation) => {
        const { anchor } = conversation;
        const key = JSON.stringify({ ...anchor, at: undefined });
        if (!hashes.has(key)) hashes.set(key, subjectHash(anchor, file, project));
        return { ...conversation, hasChanged: hashes.get(key) !== conversation.subjectHash };
      });
    });
  }
}

/** A field may be commented on while it is empty, so it is enough that its soil, section or analysis exists. */
function hasSubject(anchor: Anchor, project: Project): boolean {
  if (anchor.kind === 'point') return entityOf(project.sections, anchor.section) !== undefined;
  if (anchor.kind === 'check') return entityOf(project.analyses, anchor.analysis) !== undefined;
  const [root] = anchor.path;
  if (!COLLECTION_ROOTS.includes(String(root)))
    return root === undefined || Object.hasOwn(projectSchema.shape, root);
  return valueAt(project, anchor.path.slice(0, 2)) !== undefined;
}
