import type { Role } from '@berm/protocol';

/**
 * Every table. Times are ISO 8601 text in UTC, flags are 0 or 1, and JSON is text, since those read the same
 * from SQLite and PostgreSQL.
 */
export interface Tables {
  users: {
    id: string;
    email: string;
    name: string;
    password_hash: string;
    administrator: number;
    disabled: number;
    created_at: string;
  };
  /** Sign-ins and API tokens. Only a hash of each secret is kept. */
  credentials: {
    id: string;
    user_id: string;
    kind: 'session' | 'token';
    name: string;
    secret_hash: string;
    created_at: string;
    expires_at: string | null;
  };
  /** Who each account is to a provider of single sign-on. */
  identities: { issuer: string; subject: string; user_id: string };
  /** Links that work once. `user_id` is who made an invitation, or whose password a reset is for. */
  links: {
    id: string;
    kind: 'invitation' | 'reset';
    secret_hash: string;
    user_id: string;
    project_id: string | null;
    role: Role | null;
    expires_at: string;
  };

  journals: {
    project_id: string;
    generation: string;
    /** For a design option, the project whose members and attachments it shares. Otherwise its own id. */
    main_id: string;
    /** The id by which events name it. It differs from `project_id` once the journal has been imported. */
    origin_id: string;
    /** Set until an import has finished. */
    importing: number;
  };
  events: {
    project_id: string;
    seq: number;
    time: string;
    type: string;
    actor_id: string;
    actor_name: string;
    payload: string;
    changes: string;
    yjs_update: Uint8Array | null;
    hash: string;
  };

  // Projections, which the journal can rebuild.
  projects: { id: string; title: string; seq: number; updated_at: string; archived: number };
  members: { project_id: string; user_id: string; role: Role };
  /** Who first wrote under each Yjs client id. The ids pass the range of an SQL integer, so they are text. */
  writers: { project_id: string; client_id: string; user_id: string };
  snapshots: { project_id: string; seq: number; state: Uint8Array };
  /** The project file at some events, from which any other state is a short run of changes away. */
  states: { project_id: string; seq: number; file: string };
  /** The first event of each entry of the timeline. */
  timeline: { project_id: string; seq: number };
  /** The events that changed the value at a path: with `whole`, by replacing all of it. */
  touches: { project_id: string; path: string; whole: number; seq: number };
  options: { project_id: string; origin_id: string; name: string; closed: number };
  inbox: { project_id: string; seq: number; user_id: string; time: string };

  inbox_reads: { project_id: string; seq: number; user_id: string };
  /** The whole results of revisions, by the hash that their events record. */
  kept_results: { hash: string; result: string };

  attachment_contents: { hash: string; content: Uint8Array };
  /** Content is reached only through a project that it was sent to. */
  attachments: { project_id: string; hash: string; media_type: string; bytes: number };

  /** The status, values, checks and messages of each result, kept for good. */
  results: { input_hash: string; engine_version: number; summary: string; created_at: string };
  /** The tables and figures of recently used results. */
  result_details: { input_hash: string; bytes: number; used_at: string; details: string };
  /** The last event of each project that left nothing to solve. */
  settled_projects: { project_id: string; seq: number };
  cancelled_runs: { project_id: string; analysis_id: string; input_hash: string };

  /** The servers that are running on PostgreSQL. A lease ends at `expires_at`, in seconds since 1970. */
  servers: { id: string; url: string; expires_at: number };
  /** The server on which each open project, with its options, has its rooms. */
  owners: { project_id: string; server_id: string };
}
