import { ANALYSIS_KINDS } from '@berm/analyses';
import { deserialize, serialize } from 'node:v8';
import type { LaneName, Task } from '../solving/solvers.ts';
import { sha256 } from '../storage/sha256.ts';

/* What a server and a worker must agree on. */

export const QUEUE_PREFIX = 'berm';
export const ANNOUNCE_MS = 1000;

export interface QueuedTask {
  /** The id of the server that waits for the answer. */
  readonly from: string;
  /** JSON would spoil the typed arrays in a study's shares. */
  readonly packed: string;
}

/** A worker serves only servers with its own release and engines, since any other might give another number. */
export function releaseOf(version: string): string {
  const engines = Object.values(ANALYSIS_KINDS).map(({ kind, engineVersion }) => [kind, engineVersion]);
  return sha256(JSON.stringify([version, engines])).slice(0, 12);
}

export function queueName(release: string, lane: LaneName): string {
  return `${lane}-${release}`;
}

export function pack(from: string, task: Task): QueuedTask {
  return { from, packed: serialize(task).toString('base64') };
}

export function unpack({ packed }: QueuedTask): Task {
  return deserialize(Buffer.from(packed, 'base64')) as Task;
}
