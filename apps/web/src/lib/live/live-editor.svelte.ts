import { projectUrl } from '$lib/api/api.ts';
import { request } from '$lib/api/request.ts';
import { ProjectRecord } from '$lib/history/project-record.svelte.ts';
import { inbox } from '$lib/review/inbox.svelte.ts';
import { ANALYSIS_KINDS } from '@berm/analyses';
import type { Message } from '@berm/analysis';
import { applyEdits, type Drag, dragEdits, type Edit } from '@berm/editing';
import { entityOf, type Path } from '@berm/fields';
import { type FieldError, isEqual, isWithin, type Project, type ProjectFile } from '@berm/project';
import {
  type Account,
  hasRole,
  type Member,
  type ProjectResults,
  type ResultNotice,
  type Role,
} from '@berm/protocol';
import { Connection } from './connection.svelte.ts';
import type {
  Editor,
  Peer,
  PickedBody,
  Place,
  Refusal,
  Run,
  SaveState,
  ToolName,
  ToolOptions,
} from './editor.ts';
import { watchProject } from './notices.ts';
import { Past } from './past.svelte.ts';
import { Presence } from './presence.svelte.ts';
import type { CachedProject } from './project-cache.ts';
import { Results } from './results.svelte.ts';
import { Selection } from './selection.svelte.ts';

/** The `Editor` of a project on the server, with what the drawing and the header need besides. */
export class LiveEditor implements Editor {
  readonly projectId: string;
  readonly me: Account;
  readonly presence = new Presence();
  readonly connection: Connection;
  readonly record: ProjectRecord;
  readonly past: Past;
  members = $state.raw<readonly Member[]>();
  pickedBody = $state.raw<PickedBody>();
  /** My drag in progress. It reaches the document only on release. */
  drag = $state.raw<Drag>();
  /** The latest requests to the drawing. Each is a new object, so that asking twice acts twice. */
  toolRequest = $state.raw<{ readonly tool: ToolName; readonly options: ToolOptions }>({
    tool: 'select',
    options: {},
  });
  placeRequest = $state.raw<Place>();
  /** The client whose view this window follows. */
  following = $state<number>();

  readonly #selection = new Selection(() => this.project);
  #results!: Results;
  #released = $state.raw<Drag>();
  #stop: (() => void)[] = [];

  constructor(me: Account, project: CachedProject) {
    this.me = me;
    this.projectId = project.id;
    this.record = new ProjectRecord(project.id);
    this.past = new Past(project.id);
    this.connection = new Connection(me.id, project, ({ provider }) => this.presence.join(provider));
    this.#stop = [$effect.root(() => this.#react()), this.#watch()];
    void this.#readResults();
  }

  /** The project as it is drawn: with my drag, and colleagues' drags, applied. */
  readonly shown: Project = $derived.by(() => {
    if (this.past.state) return this.project;
    const drags = [...JSON.parse(this.#peerDrags), this.drag].filter(Boolean) as Drag[];
    return drags.reduce((project, drag) => applyEdits(project, dragEdits(project, drag)), this.project);
  });

  /** As text, so that a colleague's idle pointer does not redraw the section. */
  readonly #peerDrags = $derived(JSON.stringify(this.presence.visitors.flatMap(({ drag }) => drag ?? [])));

  get role(): Role {
    return this.connection.role;
  }

  get canEdit(): boolean {
    return this.may('editor') && !this.connection.isRecovering && !this.past.wanted;
  }

  get pastSeq(): number | undefined {
    return this.past.state?.seq;
  }

  get file(): ProjectFile {
    return (this.past.state ?? this.connection.model).file;
  }

  get project(): Project {
    return (this.past.state ?? this.connection.model).project;
  }

  get saveState(): SaveState {
    return this.connection.saveState;
  }

  get isOffline(): boolean {
    return this.saveState === 'offline';
  }

  get canUndo(): boolean {
    return this.canEdit && this.connection.canUndo;
  }

  get canRedo(): boolean {
    return this.canEdit && this.connection.canRedo;
  }

  get refusals(): readonly Refusal[] {
    return this.connection.refusals;
  }

  get selection(): Path {
    return this.#selection.path;
  }

  get selectedPoint(): Path | undefined {
    return this.#selection.point;
  }

  get sectionId(): string | undefined {
    return this.#selection.sectionId;
  }

  get analysisId(): string | undefined {
    return this.#selection.analysisId;
  }

  get peers(): readonly Peer[] {
    return this.presence.peers;
  }

  get diagnostics(): readonly Message[] {
    return this.#results.diagnostics;
  }

  get runs(): Readonly<Record<string, Run>> {
    return this.past.runs ?? this.#results.runs;
  }

  get tool(): ToolName {
    return this.toolRequest.tool;
  }

  /** Whether I can write what takes this role, whichever state is shown. */
  may(least: Role): boolean {
    return hasRole(this.role, least) && !this.connection.ending && !this.record.summary?.archived;
  }

  edit(edits: readonly Edit[]): readonly FieldError[] {
    if (!this.canEdit) return [{ path: [], message: 'You cannot edit this project at the moment.' }];
    this.#released = undefined;
    return this.connection.model.write(edits);
  }

  set(path: Path, value: unknown): readonly FieldError[] {
    return this.edit([{ path, value }]);
  }

  /** Ends my drag as one edit. Colleagues go on seeing the drag until that edit has reached them. */
  release(): readonly FieldError[] {
    const { drag } = this;
    this.drag = undefined;
    if (!drag) return [];
    const errors = this.edit(dragEdits(this.project, drag));
    if (errors.length === 0) this.#released = drag;
    return errors;
  }

  undo(): void {
    this.#released = undefined;
    if (this.canUndo) this.connection.undo();
  }

  redo(): void {
    if (this.canRedo) this.connection.redo();
  }

  select(path: Path): void {
    this.following = undefined;
    this.#selection.select(path);
  }

  setField(path: Path | undefined): void {
    this.presence.publish({ field: path });
  }

  peersInField(path: Path): readonly Peer[] {
    return this.peers.filter(({ field }) => field && isWithin(field, path));
  }

  peersAt(path: Path): readonly Peer[] {
    return this.peers.filter(({ selection }) => isEqual(selection, path));
  }

  async cancel(analysisId: string): Promise<void> {
    await request('POST', projectUrl(this.projectId, 'analyses', analysisId, 'cancel'));
  }

  async restart(analysisId: string): Promise<void> {
    this.#results.track(analysisId).forgetFailure();
    await request('POST', projectUrl(this.projectId, 'analyses', analysisId, 'restart'));
  }

  startTool(tool: ToolName, options: ToolOptions = {}): void {
    const isAllowed = this.sectionId !== undefined && (this.canEdit || tool === 'measure');
    if (isAllowed || tool === 'select') this.toolRequest = { tool, options };
  }

  show({ path, at }: Place): void {
    if (path) this.select(path);
    this.placeRequest = { path, at };
  }

  destroy(): void {
    for (const stop of this.#stop) stop();
    this.record.destroy();
    this.past.leave();
    this.presence.destroy();
    this.connection.destroy();
  }

  #react(): void {
    this.#results = new Results(this);
    $effect(() => {
      const { sectionId, analysisId, selection } = this;
      this.presence.publish({ sectionId, analysisId, selection });
    });
    $effect(() => {
      const isInFlight = this.saveState === 'saving';
      this.presence.publish({ drag: this.drag ?? (isInFlight ? this.#released : undefined) });
      if (!isInFlight) this.#released = undefined;
    });
    $effect(() => {
      void this.analysisId;
      this.pickedBody = undefined;
    });
    $effect(() => {
      if (this.following === undefined) return;
      const leader = this.presence.visitors.find(({ clientId }) => clientId === this.following);
      if (leader) this.#selection.look(leader.sectionId, leader.analysisId);
      else this.following = undefined;
    });
  }

  #watch(): () => void {
    return watchProject(this.projectId, {
      watching: (role) => {
        this.connection.role = role;
        this.record.readAll();
        void inbox.refresh();
      },
      journal: ({ seq, types }) => this.record.takeEvents(seq, types),
      archived: () => this.record.readAll(),
      inbox: () => void inbox.refresh(),
      plan: (notice) => this.#results.takePlan(notice),
      result: (notice) => this.#takeResult(notice),
      progress: ({ analysisId, inputHash, fraction }) =>
        this.#results.track(analysisId).progress(inputHash, fraction),
      members: ({ members }) => {
        this.members = members;
        this.record.readMembers();
      },
      access: ({ role }) => (role ? (this.connection.role = role) : this.connection.end('no-access')),
    });
  }

  /** The socket sends these too, but its handshake would have to wait for the workspace to be drawn. */
  async #readResults(): Promise<void> {
    const url = projectUrl(this.projectId, 'results');
    const answer = await request<ProjectResults>('GET', url).catch(() => undefined);
    for (const [analysisId, result] of Object.entries(answer?.analyses ?? {})) {
      if ('engineVersion' in result) this.#results.track(analysisId).receive(result);
    }
  }

  /** A server with another engine hashes its inputs differently, so none of its results would ever count as current. */
  #takeResult({ analysisId, result }: ResultNotice): void {
    const kind = entityOf(this.project.analyses, analysisId)?.kind;
    if (kind && ANALYSIS_KINDS[kind].engineVersion !== result.engineVersion) this.connection.end('outdated');
    this.#results.track(analysisId).receive(result);
  }
}
