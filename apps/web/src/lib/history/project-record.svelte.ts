import { api } from '$lib/api/api.ts';
import { historyApi } from '$lib/api/history-api.ts';
import { Remote } from '$lib/api/remote.svelte.ts';
import type { DesignOption, Member, ProjectSummary, Revision, Thread } from '@berm/protocol';

/** Lists that follow the model are read again only once editing has paused for this long. */
const PAUSE_MS = 300;

/** What the journal says of an open project besides its model, kept current by the server's notices. */
export class ProjectRecord {
  /** The last event. */
  seq = $state(0);
  /** It rises when the journal has grown and editing has paused. Whatever lists events reads it. */
  version = $state(0);

  readonly #projectId: string;
  readonly #summary: Remote<ProjectSummary>;
  readonly #members: Remote<Member[]>;
  readonly #threads: Remote<Thread[]>;
  readonly #revisions: Remote<Revision[]>;
  readonly #options: Remote<DesignOption[]>;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(projectId: string) {
    this.#projectId = projectId;
    this.#summary = new Remote(() => api.project(projectId));
    this.#members = new Remote(() => api.members(projectId));
    this.#threads = new Remote(() => historyApi.threads(projectId));
    this.#revisions = new Remote(() => historyApi.revisions(projectId));
    this.#options = new Remote(() => historyApi.options(this.mainId));
  }

  get summary(): ProjectSummary | undefined {
    return this.#summary.value;
  }

  /** The project itself, or the main design if it is an option. */
  get mainId(): string {
    return this.summary?.option?.mainId ?? this.#projectId;
  }

  get members(): readonly Member[] {
    return this.#members.value ?? [];
  }

  get threads(): readonly Thread[] {
    return this.#threads.value ?? [];
  }

  get revisions(): readonly Revision[] {
    return this.#revisions.value ?? [];
  }

  get hasRevisions(): boolean {
    return this.#revisions.value !== undefined;
  }

  get options(): readonly DesignOption[] {
    return this.#options.value ?? [];
  }

  readAll(): void {
    for (const list of [this.#members, this.#threads, this.#revisions]) void list.refresh();
    void this.#summary.refresh().then(() => {
      this.seq = Math.max(this.seq, this.summary?.seq ?? 0);
      this.version++;
      return this.#options.refresh();
    });
  }

  readOptions(): void {
    void this.#options.refresh();
  }

  readMembers(): void {
    void this.#members.refresh();
  }

  takeEvents(seq: number, types: readonly string[]): void {
    const has = (pattern: RegExp): boolean => types.some((type) => pattern.test(type));
    this.seq = Math.max(this.seq, seq);
    if (has(/^(comment|thread)/)) void this.#threads.refresh();
    if (has(/^(revision|review)/)) void this.#revisions.refresh();
    if (has(/^(option|merge|restore)/)) void this.#options.refresh();
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.version++;
      // The subjects of comments may have changed.
      if (this.threads.length > 0) void this.#threads.refresh();
    }, PAUSE_MS);
  }

  destroy(): void {
    clearTimeout(this.#timer);
  }
}
