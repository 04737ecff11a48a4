import type { Result } from '@berm/analysis';
import type { Change, FieldError } from '@berm/project';
import type { Role } from './roles.ts';

/** The body of every error, as `application/problem+json`. */
export interface Problem {
  readonly type: string;
  readonly title: string;
  readonly status: number;
  readonly detail: string;
  readonly errors?: readonly FieldError[];
}

export interface Actor {
  readonly id: string;
  readonly name: string;
}

/** `GET` and `POST /api/session`. */
export interface Account extends Actor {
  readonly email: string;
  readonly administrator: boolean;
}

/** `POST /api/setup`, from the page `/setup#TOKEN`. It signs the new administrator in. */
/** Why single sign-on sent a browser back to the sign-in page. */
export type SsoFault = 'failed' | 'expired' | 'unconfirmed' | 'no-account' | 'disabled' | 'taken';

export interface SetupRequest {
  readonly token: string;
  readonly name: string;
  readonly email: string;
  readonly password: string;
}

export interface SetupResponse {
  /** The example project that is ready for them. */
  readonly projectId: string;
}

/** `GET /api/projects/:id`, and each of `GET /api/projects` → `{projects}`. */
export interface ProjectSummary {
  readonly id: string;
  readonly title: string;
  readonly role: Role;
  /** Changes when the project's history is replaced, so that cached copies are dropped and not merged. */
  readonly generation: string;
  readonly seq: number;
  readonly updatedAt: string;
  /**
   * An archived project, and its options, can be read but not changed. An owner sets it by
   * `PATCH /api/projects/:id` with `{archived}`. A closed option counts as archived.
   */
  readonly archived: boolean;
  /** For a design option, whose `title` is that of the main design. Options are not in the list of projects. */
  readonly option: { readonly name: string; readonly mainId: string } | null;
}

/** Each of `GET /api/projects/:id/members` → `{members}`. */
export interface Member extends Actor {
  readonly email: string;
  readonly role: Role;
}

/** Each of `GET /api/projects/:id/events` → `{events}`. */
export interface JournalEvent {
  readonly seq: number;
  readonly time: string;
  readonly type: string;
  readonly actor: Actor;
  /** What an event of this type records beside its changes, such as a member's new role. */
  readonly payload: Readonly<Record<string, unknown>>;
  readonly changes: readonly Change[];
  /** The SHA-256 of the event's Yjs update, if it has one. */
  readonly updateHash: string | null;
  readonly hash: string;
}

/** Each of `GET /api/tokens` → `{tokens}`. */
export interface ApiToken {
  readonly id: string;
  readonly name: string;
  readonly createdAt: string;
}

/** `POST /api/tokens` with `{name}`. The token itself is never shown again. */
export interface NewApiToken extends ApiToken {
  readonly token: string;
}

/** `POST /api/projects/:id/attachments`. */
export interface StoredAttachment {
  readonly hash: string;
  readonly mediaType: string;
}

/** An analysis whose result is not there yet. It has the empty `values`, `checks` and lists of any result. */
export interface PendingResult extends Omit<Result, 'status' | 'engineVersion'> {
  readonly status: 'pending';
  /** Someone cancelled the run. It stays pending until it is restarted or its input changes. */
  readonly cancelled?: boolean;
}

/** `GET /api/projects/:id/results`. Analyses that are switched off are left out. */
export interface ProjectResults {
  readonly seq: number;
  readonly analyses: Readonly<Record<string, Result | PendingResult>>;
}

/** Each of `GET /api/users` → `{users}`. */
export interface User extends Account {
  readonly disabled: boolean;
}

/** Each of `GET /api/projects/:id/invitations` → `{invitations}`: those that are neither used nor expired. */
export interface Invitation {
  readonly id: string;
  readonly role: Role;
  readonly expiresAt: string;
}

/** The secret of a link that works once: `/invitation#TOKEN` or `/reset#TOKEN`. It is never shown again. */
export interface LinkSecret {
  readonly token: string;
  readonly expiresAt: string;
}

/** `POST /api/invitations/look` with `{token}`. */
export interface InvitationOffer {
  readonly projectTitle: string;
  readonly role: Role;
  readonly invitedBy: string;
}
