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

  journals: { project_id: string; generation: string };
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
  projects: { id: string; title: string; seq: number; updated_at: string };
  members: { project_id: string; user_id: string; role: Role };
  /** Who first wrote under each Yjs client id. The ids pass the range of an SQL integer, so they are text. */
  writers: { project_id: string; client_id: string; user_id: string };
  snapshots: { project_id: string; seq: number; state: Uint8Array };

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
}
