import type { Message, Result } from '@berm/analysis';
import type { Point } from '@berm/drawing';
import type { Edit } from '@berm/editing';
import type { Path } from '@berm/fields';
import type { FieldError, Project, ProjectFile } from '@berm/project';
import type { Account, Member, Role } from '@berm/protocol';
import { createContext } from 'svelte';

/**
 * One open project, as every part of the workspace sees it. All properties are reactive.
 * Values are immutable, and whatever an edit leaves alone keeps its identity.
 */
export interface Editor {
  readonly projectId: string;
  readonly me: Account;
  readonly role: Role;
  readonly canEdit: boolean;
  /** The latest list that the server announced. It announces one only when the members change. */
  readonly members: readonly Member[] | undefined;

  /** The event whose state is shown, read-only, in place of the live model. */
  readonly pastSeq: number | undefined;

  /** The model as stored: defaults and empty collections may be left out. */
  readonly file: ProjectFile;
  /** The model with its defaults filled in. */
  readonly project: Project;
  readonly saveState: SaveState;

  /**
   * Makes the edits as one transaction and one undo step. Missing parent objects are created.
   * If the outcome would break the schema, nothing changes and the faults come back; otherwise the list is empty.
   */
  edit(edits: readonly Edit[]): readonly FieldError[];
  /** `edit` for one value. */
  set(path: Path, value: unknown): readonly FieldError[];
  readonly canUndo: boolean;
  readonly canRedo: boolean;
  undo(): void;
  redo(): void;
  /** Values that the server turned down, or that were lost with them, until restored or dismissed. */
  readonly refusals: readonly Refusal[];

  /**
   * The selected entity, such as `['materials', id]`, `['sections', id, 'regions', id]`,
   * `['sections', id, 'waterTable']` or `['analyses', id]`. The empty path is the project itself.
   * If the entity is deleted, this falls back to its nearest surviving parent.
   */
  readonly selection: Path;
  /** The vertex picked on the drawing, such as `[...selection, 'polygon', 3]`. */
  readonly selectedPoint: Path | undefined;
  /** Selects the entity that holds `path`, and makes its section or analysis the active one. */
  select(path: Path): void;
  /** The section on the drawing. */
  readonly sectionId: string | undefined;
  /** The analysis whose result is on the drawing and in the drawer. */
  readonly analysisId: string | undefined;

  readonly peers: readonly Peer[];
  /** Tells colleagues which field has my focus. */
  setField(path: Path | undefined): void;
  /** Colleagues whose focus is in this field, or in one below it. */
  peersInField(path: Path): readonly Peer[];
  /** Colleagues who have selected exactly this entity. */
  peersAt(path: Path): readonly Peer[];

  /** What is wrong or doubtful in the model, errors first. Remarks on a result are in its own `messages`. */
  readonly diagnostics: readonly Message[];
  /** The state of each analysis in the model, by id. */
  readonly runs: Readonly<Record<string, Run>>;
  /** These reject with an error whose message can be shown. */
  cancel(analysisId: string): Promise<void>;
  restart(analysisId: string): Promise<void>;

  /** The slice picked in the active analysis's result. Set it to pick one. */
  pickedBody: PickedBody | undefined;

  readonly tool: ToolName;
  /** Starts a tool on the active section. What it draws is created and selected. */
  startTool(tool: ToolName, options?: ToolOptions): void;
  /** Selects the thing at `path`, and brings it, or the point `at`, into view. A `Message` will do. */
  show(place: Place): void;
}

export type { Edit };

export type SaveState = 'saved' | 'saving' | 'offline';

export interface Refusal {
  readonly id: number;
  readonly reason: string;
  readonly edits: readonly Edit[];
}

/** A colleague, or the same person in another window. */
export interface Peer {
  readonly clientId: number;
  readonly userId: string;
  readonly name: string;
  /** A CSS colour, on which white text is legible. */
  readonly colour: string;
  readonly selection: Path | undefined;
  readonly field: Path | undefined;
}

/**
 * `solved` has no checks; `passed` and `failed` are the verdict of its checks. `error` is a run that broke
 * (a result of status `failed`). `waiting` is a long run that cannot start until the server is reached.
 */
export type RunState =
  | 'off'
  | 'solving'
  | 'waiting'
  | 'cancelled'
  | 'solved'
  | 'passed'
  | 'failed'
  | 'no-solution'
  | 'invalid'
  | 'error';

export interface Run {
  readonly state: RunState;
  /** From 0 to 1, once a run has reported any. */
  readonly progress: number | undefined;
  /** The newest result there is. It stays while its successor is being solved. */
  readonly result: Result | undefined;
  /** The result is behind the model, and should be dimmed. */
  readonly stale: boolean;
  /** The result was solved in this browser: during a drag, or while offline. */
  readonly preview: boolean;
}

/** One of `bodies` in a figure of kind `free-bodies`. */
export interface PickedBody {
  readonly figureId: string;
  readonly index: number;
}

export type ToolName =
  | 'select'
  | 'region'
  | 'split'
  | 'ground'
  | 'water'
  | 'piezometric'
  | 'weak-line'
  | 'crack'
  | 'strip-load'
  | 'point-load'
  | 'fill-load'
  | 'member-force'
  | 'member-pressure'
  | 'support'
  | 'support-row'
  | 'circle'
  | 'arc'
  | 'polyline'
  | 'entry'
  | 'exit'
  | 'measure'
  | 'scale-image';

export interface ToolOptions {
  /** For `region`, `split`, `ground`, `piezometric` and `weak-line`. */
  readonly material?: string;
  /** For `support` and `support-row`. */
  readonly supportKind?: 'anchor' | 'nail' | 'geosynthetic' | 'strip' | 'pile';
}

export interface Place {
  readonly path?: Path;
  readonly at?: Point;
}

export const [getEditor, setEditor] = createContext<Editor>();
