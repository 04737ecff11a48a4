import { InputError, type Project, type ProjectFile } from '@berm/project';
import { type Account, type Actor, CloseCode, type Role } from '@berm/protocol';
import { requireRole } from '../accounts/access.ts';
import { ProblemError } from '../http/problem-error.ts';
import { CommitQueue } from '../journal/commit-queue.ts';
import type { EventDraft, Head, TypedPayload } from '../journal/event.ts';
import type { Access, JournalState } from '../journal/journal.ts';
import type { Payloads } from '../journal/payloads.ts';
import { SERVER_LIMITS } from '../limits.ts';
import { mergeUpdates } from './merge-updates.ts';
import { syncAnswerMessage, syncRequestMessage, updateMessage } from './messages.ts';
import type { Mirror } from './mirror.ts';
import { type Peer, RetryCode } from './peer.ts';
import { Presence } from './presence.ts';
import { type AcceptedEdit, StagedDocument } from './staged-document.ts';

/** A project as the journal holds it. Its collections change in place at the next commit: read it without awaiting. */
export interface CommittedState {
  readonly seq: number;
  readonly file: ProjectFile;
  readonly project: Project;
}

export interface RoomListener {
  append(head: Head, drafts: readonly EventDraft[], snapshot: Uint8Array | undefined): Promise<Head>;
  committed(room: Room, drafts: readonly EventDraft[]): void;
  roleChanged(room: Room, userId: string, role: Role | null): void;
  /** A commit failed. The room is of no more use, and the project must be loaded again. */
  failed(room: Room, error: unknown): void;
}

/** One open project. Every write to it passes through here: admitted, then committed, then broadcast. */
export class Room {
  readonly projectId: string;
  /** Its own id, unless it is a design option. */
  readonly mainId: string;
  readonly generation: string;
  readonly presence: Presence;
  readonly #listener: RoomListener;
  readonly #queue: CommitQueue;
  readonly #peers = new Set<Peer>();

  // These run ahead of the journal by whatever is still in the queue.
  readonly #staged: StagedDocument;
  #roles: Map<string, Role>;
  #isArchived: boolean;
  readonly #writers: Map<number, string>;

  readonly #committed: Mirror;
  #seq: number;
  #isAbandoned = false;
  /** The updates of the commit that is being answered. */
  readonly #unsent: { readonly update: Uint8Array; readonly sender: Peer | undefined }[] = [];

  constructor(projectId: string, state: JournalState, listener: RoomListener) {
    this.projectId = projectId;
    this.mainId = state.mainId;
    this.generation = state.generation;
    this.#listener = listener;
    this.#staged = new StagedDocument(state, state.file);
    this.#isArchived = state.isArchived;
    this.#roles = state.roles;
    this.#writers = state.writers;
    this.#committed = this.#staged.mirror.clone();
    this.#seq = state.head.seq;
    this.presence = new Presence(this.#peers, (clientId) => this.#writers.get(clientId));
    this.#queue = new CommitQueue(state.head, {
      append: (head, drafts) => listener.append(head, drafts, this.#staged.snapshotIfDue()),
      committed: (drafts) => {
        this.#broadcast(this.#unsent.splice(0));
        listener.committed(this, drafts);
      },
      failed: (error) => {
        if (!this.#isAbandoned) listener.failed(this, error);
        this.abandon();
      },
    });
  }

  get committed(): CommittedState {
    return { seq: this.#seq, file: this.#committed.file, project: this.#committed.project };
  }

  get isArchived(): boolean {
    return this.#isArchived;
  }

  roleOf(userId: string): Role | undefined {
    return this.#roles.get(userId);
  }

  /** Asks the peer for what the server lacks before anything else, so that offline edits travel first. */
  join(peer: Peer): void {
    if (this.#isAbandoned) return dismiss(peer);
    this.#peers.add(peer);
    const request = syncRequestMessage(this.#staged.stateVector());
    this.afterCommit(peer, () => peer.send(request));
    this.presence.sendAllTo(peer);
  }

  /** Sends everyone away to connect again, since the project now has another room, or will have. */
  abandon(): void {
    this.#isAbandoned = true;
    for (const peer of this.#peers) dismiss(peer);
  }

  leave(peer: Peer): void {
    this.#peers.delete(peer);
    this.presence.leave(peer);
  }

  sendDocument(peer: Peer, stateVector: Uint8Array): void {
    const answer = syncAnswerMessage(this.#staged.updateSince(stateVector));
    this.afterCommit(peer, () => peer.sendDocument(answer));
  }

  /** Answers a peer once everything accepted so far is on disk. */
  afterCommit(peer: Peer, answer: () => void): void {
    this.#queue.push({ onCommit: answer, onFailure: () => dismiss(peer) });
  }

  /** Resolves once everything accepted so far is on disk or has failed. */
  async drain(): Promise<void> {
    await this.#commit(undefined).catch(() => undefined);
  }

  wouldChange(update: Uint8Array): boolean {
    return this.#staged.wouldChange(update);
  }

  /**
   * Takes a Yjs update from a peer who may edit.
   *
   * @throws InputError, with nothing changed.
   */
  admit(peer: Peer, update: Uint8Array): void {
    const clientIds = this.#newClientIds(peer.actor, update);
    const edit = this.#staged.admit(update);
    if (!edit) return;
    for (const clientId of clientIds) this.#writers.set(clientId, peer.actor.id);
    this.#queue.push({
      draft: editEvent(peer.actor, edit, {
        type: 'edit',
        payload: clientIds.length > 0 ? { clientIds } : {},
      }),
      onCommit: (seq) => this.#publish(seq, edit, peer),
      onFailure: () => dismiss(peer),
    });
  }

  /** Makes the edit that `derive` describes, in the actor's name, and gives its event number once it is on disk. */
  async edit(
    actor: Actor,
    derive: (file: ProjectFile) => unknown,
    kind: TypedPayload = { type: 'edit', payload: {} },
  ): Promise<number> {
    this.requireWriter(actor, 'editor');
    const edit = this.#staged.rewrite(derive);
    if (!edit) return this.#commit(undefined);
    return this.#commit(editEvent(actor, edit, kind), (seq) => this.#publish(seq, edit));
  }

  /** Records an event that leaves the model alone. `describe` is given the model that it will follow. */
  async record(actor: Actor, least: Role, describe: (file: ProjectFile) => TypedPayload): Promise<number> {
    this.requireWriter(actor, least);
    return this.#record(actor, describe(this.#staged.mirror.file));
  }

  /** Who may read a project can change even while it is archived. */
  async recordInvitation(actor: Actor, payload: Payloads['invitation']): Promise<void> {
    requireRole(this.roleOf(actor.id), 'owner');
    this.requireMain();
    await this.#record(actor, { type: 'invitation', payload });
  }

  requireWriter(actor: Actor, least: Role): void {
    requireRole(this.roleOf(actor.id), least);
    if (this.#isArchived) throw new ProblemError(409, this.whyArchived);
  }

  get whyArchived(): string {
    return this.mainId === this.projectId
      ? 'This project is archived. An owner can restore it.'
      : 'This option is closed, or its project is archived.';
  }

  async setArchived(actor: Actor, archived: boolean): Promise<void> {
    requireRole(this.roleOf(actor.id), 'owner');
    this.requireMain();
    if (archived === this.#isArchived) return void (await this.#commit(undefined));
    this.#isArchived = archived;
    await this.#record(actor, { type: 'archive', payload: { archived } });
  }

  /** An option's members, and whether it is archived, are decided in its main design. */
  adopt({ roles, isArchived }: Access): void {
    this.#roles = roles;
    this.#isArchived = isArchived;
    this.#dismissStrangers();
  }

  requireMain(): void {
    if (this.mainId === this.projectId) return;
    throw new ProblemError(409, `This is a design option. Do that in its main design, ${this.mainId}.`);
  }

  /** Owners give and take roles, and anyone may leave. The last owner may not. */
  async setRole(
    actor: Actor,
    { id, name, email }: Account,
    role: Role | null,
    invitationId?: string,
  ): Promise<void> {
    requireRole(this.roleOf(actor.id), role === null && id === actor.id ? 'viewer' : 'owner');
    this.requireMain();
    const former = this.roleOf(id) ?? null;
    if (former === null && role === null)
      throw new ProblemError(404, `${email} is not a member of this project.`);
    if (former === role) return void (await this.#commit(undefined));
    if (former === 'owner' && [...this.#roles.values()].filter((held) => held === 'owner').length === 1) {
      throw new ProblemError(409, 'A project must keep one owner. Make someone else an owner first.');
    }
    if (role) this.#roles.set(id, role);
    else this.#roles.delete(id);

    await this.#record(
      actor,
      { type: 'member', payload: { user: { id, name, email }, role, ...(invitationId && { invitationId }) } },
      () => {
        this.#dismissStrangers();
        this.#listener.roleChanged(this, id, role);
      },
    );
  }

  #dismissStrangers(): void {
    const strangers = [...this.#peers].filter((peer) => !this.#roles.has(peer.actor.id));
    for (const peer of strangers)
      peer.close(CloseCode.noAccess, 'You are no longer a member of this project.');
  }

  #record(actor: Actor, kind: TypedPayload, onCommit?: () => void): Promise<number> {
    return this.#commit({ ...kind, actor, changes: [], update: null }, (seq) => {
      this.#seq = seq;
      onCommit?.();
    });
  }

  /** A client id belongs for good to the user who first writes, or shows their presence, under it. */
  #newClientIds(actor: Actor, update: Uint8Array): number[] {
    const unowned = this.#staged.writingClients(update).filter((id) => this.#writers.get(id) !== actor.id);
    const isTaken = (id: number): boolean =>
      this.#staged.hasWritten(id) || (this.presence.userOf(id) ?? actor.id) !== actor.id;
    if (unowned.some(isTaken))
      throw InputError.at([], 'The update is written under someone else’s client id.');
    if (unowned.length > SERVER_LIMITS.newClientIdsPerUpdate) {
      throw InputError.at([], `An update may bring ${SERVER_LIMITS.newClientIdsPerUpdate} new client ids.`);
    }
    return unowned;
  }

  #commit(draft: EventDraft | undefined, onCommit?: (seq: number) => void): Promise<number> {
    return new Promise((resolve, reject) => {
      this.#queue.push({
        draft,
        onCommit(seq) {
          onCommit?.(seq);
          resolve(seq);
        },
        onFailure: () => reject(new ProblemError(503, 'The change could not be saved. Try again.', 1)),
      });
    });
  }

  #publish(seq: number, edit: AcceptedEdit, sender?: Peer): void {
    this.#committed.apply(edit);
    this.#seq = seq;
    this.#unsent.push({ update: edit.update, sender });
  }

  /** One message for all. It tells a sender of its own edits again only where others edited too. */
  #broadcast(edits: readonly { update: Uint8Array; sender: Peer | undefined }[]): void {
    const audience = [...this.#peers].filter(
      (peer) => peer.hasDocument && edits.some(({ sender }) => sender !== peer),
    );
    if (audience.length === 0) return;
    const message = updateMessage(mergeUpdates(edits.map(({ update }) => update)));
    for (const peer of audience) peer.send(message);
  }
}

function editEvent(actor: Actor, { changes, update }: AcceptedEdit, kind: TypedPayload): EventDraft {
  return { ...kind, actor, changes, update };
}

function dismiss(peer: Peer): void {
  peer.close(RetryCode.serverError, 'An edit could not be saved. Connect again to resend it.');
}
