import { api } from '$lib/api/api.ts';
import { ApiError } from '$lib/api/request.ts';
import { readDocument } from '@berm/document';
import type { Edit } from '@berm/editing';
import { CloseCode, type Role } from '@berm/protocol';
import type { Refusal, SaveState } from './editor.ts';
import { Model } from './model.svelte.ts';
import { type CachedProject, copyName, forgetProject, rememberProject } from './project-cache.ts';
import { Replica } from './replica.ts';
import { readStored, writeStored } from './stored.ts';
import { editsBetween, unsavedEdits } from './unsaved-edits.ts';

/** Why this window can no longer follow the project. */
export type Ending = 'signed-out' | 'no-access' | 'outdated';

const ENDINGS: Readonly<Record<number, Ending>> = {
  [CloseCode.signedOut]: 'signed-out',
  [CloseCode.noAccess]: 'no-access',
  [CloseCode.outdated]: 'outdated',
};
const RETRY_MS = 2000;
const RESET_REASON =
  'The project’s history was replaced on the server, so your copy could not be merged with it.';

/**
 * Keeps the model in step with the server. After a refusal every later edit is stuck behind the bad one,
 * so it starts a fresh replica and keeps what the old one had not saved, to be offered back.
 */
export class Connection {
  readonly model = new Model();
  saveState = $state<SaveState>('saving');
  canUndo = $state(false);
  canRedo = $state(false);
  ending = $state<Ending>();
  isRecovering = $state(false);
  refusals = $state.raw<readonly Refusal[]>([]);

  readonly #userId: string;
  readonly #onReplica: (replica: Replica) => void;
  #project = $state.raw<CachedProject>()!;
  #replica: Replica;
  #successor: Replica | undefined;
  #isDestroyed = false;

  constructor(userId: string, project: CachedProject, onReplica: (replica: Replica) => void) {
    this.#userId = userId;
    this.#project = project;
    this.#onReplica = onReplica;
    this.refusals = readStored(this.#refusalsKey) ?? [];
    this.#replica = this.#connect(project.generation);
    this.#adopt(this.#replica);
  }

  get role(): Role {
    return this.#project.role;
  }

  set role(role: Role) {
    this.#remember({ role });
  }

  /** Whether closing the page now would lose something. */
  get isAtRisk(): boolean {
    return this.#project.hasUnsavedEdits === true && !this.#replica.isOnDisk;
  }

  undo(): void {
    this.#replica.history.undo();
    this.#update();
  }

  redo(): void {
    this.#replica.history.redo();
    this.#update();
  }

  reconnect(): void {
    (this.#successor ?? this.#replica).reconnect();
  }

  /** With no edits left, the refusal is gone. */
  reviseRefusal(id: number, edits: readonly Edit[], reason?: string): void {
    const revised = this.refusals.map((held) =>
      held.id === id ? { id, edits, reason: reason ?? held.reason } : held,
    );
    this.#setRefusals(revised.filter((refusal) => refusal.edits.length > 0));
  }

  end(ending: Ending): void {
    this.ending ??= ending;
    if (ending === 'no-access' && !this.#project.hasUnsavedEdits) forgetProject(this.#userId, this.#project);
  }

  destroy(): void {
    this.#isDestroyed = true;
    this.#successor?.destroy();
    this.#replica.destroy();
  }

  get #refusalsKey(): string {
    return `berm.refusals.${this.#userId}.${this.#project.id}`;
  }

  #connect(generation: string): Replica {
    return new Replica(this.#userId, this.#project.id, generation, {
      changed: () => this.#update(),
      closed: (code, reason) => {
        const ending = ENDINGS[code];
        if (ending) this.end(ending);
        else void this.#recover(code === CloseCode.reset ? RESET_REASON : reason);
      },
    });
  }

  #adopt(replica: Replica): void {
    this.#replica = replica;
    this.model.mirror(replica.doc);
    replica.keepOnDisk(copyName(this.#userId, this.#project));
    replica.history.on('stack-item-added', () => this.#update());
    replica.doc.on('afterTransaction', ({ local, changed }) => {
      if (local && changed.size > 0 && !this.#project.hasUnsavedEdits)
        this.#remember({ hasUnsavedEdits: true });
    });
    this.#remember({});
    this.#onReplica(replica);
  }

  #update(): void {
    if (this.#isDestroyed) return;
    const { saveState, history, isOnDisk } = this.#replica;
    this.saveState = this.isRecovering && saveState === 'saved' ? 'saving' : saveState;
    this.canUndo = history.canUndo();
    this.canRedo = history.canRedo();
    if (saveState === 'saved' && isOnDisk && this.#project.hasUnsavedEdits)
      this.#remember({ hasUnsavedEdits: false });
  }

  #remember(change: Partial<CachedProject>): void {
    this.#project = { ...this.#project, ...change };
    rememberProject(this.#userId, this.#project);
  }

  #setRefusals(refusals: readonly Refusal[]): void {
    this.refusals = refusals;
    writeStored(this.#refusalsKey, refusals.length > 0 ? refusals : undefined);
  }

  async #recover(reason: string): Promise<void> {
    this.isRecovering = true;
    this.#successor?.destroy();
    const summary = await this.#currentSummary();
    if (!summary || this.#isDestroyed) return;

    const successor = this.#connect(summary.generation);
    this.#successor = successor;
    await new Promise((synced) => successor.provider.once('sync', synced));

    const former = this.#replica;
    const edits = this.#editsToOffer(former, successor, summary);
    if (edits.length > 0) this.#setRefusals([...this.refusals, { id: Date.now(), reason, edits }]);
    await former.clearDisk();
    if (this.#isDestroyed) return;
    former.destroy();
    if (summary.generation !== this.#project.generation) forgetProject(this.#userId, this.#project);

    this.#successor = undefined;
    this.#project = summary;
    this.#adopt(successor);
    this.isRecovering = false;
    this.#update();
  }

  #editsToOffer(former: Replica, successor: Replica, { generation }: CachedProject): Edit[] {
    if (generation === this.#project.generation)
      return unsavedEdits(former.doc, successor.doc, this.model.file);
    return this.model.hasContent ? editsBetween(readDocument(successor.doc), this.model.file) : [];
  }

  async #currentSummary(): Promise<CachedProject | undefined> {
    while (!this.#isDestroyed && !this.ending) {
      try {
        return await api.project(this.#project.id);
      } catch (failure) {
        const status = failure instanceof ApiError ? failure.status : 0;
        if (status === 401) this.end('signed-out');
        else if (status === 404) this.end('no-access');
        else await new Promise((retry) => setTimeout(retry, RETRY_MS));
      }
    }
    return undefined;
  }
}
