import { canonicalJson, type Change } from '@berm/project';
import type { Actor, JournalEvent, Stamp } from '@berm/protocol';
import { sha256 } from '../storage/sha256.ts';
import type { Payloads } from './payloads.ts';

export type TypedPayload = {
  [Type in keyof Payloads]: { readonly type: Type; readonly payload: Payloads[Type] };
}[keyof Payloads];

/** An event before it has its place in the journal. */
export type EventDraft = TypedPayload & {
  readonly actor: Actor;
  /** What it did to the project file. A write that lost a conflict has an update and no changes. */
  readonly changes: readonly Change[];
  readonly update: Uint8Array | null;
};

export type StoredEvent = EventDraft & { readonly seq: number; readonly time: string; readonly hash: string };

export type EventOf<Type extends keyof Payloads> = Extract<StoredEvent, { readonly type: Type }>;

/** The last event of a journal. */
export interface Head {
  readonly seq: number;
  readonly hash: string | null;
}

export const EMPTY_HEAD: Head = { seq: 0, hash: null };

/** Numbers and times the drafts, and chains each to the one before by a hash. */
export function chainEvents(head: Head, drafts: readonly EventDraft[]): StoredEvent[] {
  const time = new Date().toISOString();
  let previous = head;
  return drafts.map((draft) => {
    const unsealed = {
      ...draft,
      actor: { id: draft.actor.id, name: draft.actor.name },
      seq: previous.seq + 1,
      time,
    };
    const event = { ...unsealed, hash: sealOf(unsealed, previous) };
    previous = event;
    return event;
  });
}

/** The hash that an event must have: over all that it records, and the hash of the event before. */
export function sealOf(event: Omit<StoredEvent, 'hash'>, previous: Head): string {
  const { seq, time, type, actor, payload, changes, update } = event;
  const content = { seq, time, type, actor, payload, changes, updateHash: updateHash(update) };
  return sha256(canonicalJson({ ...content, previous: previous.hash }));
}

/** An event as the API gives it. */
export function publicEvent({ update, hash, ...event }: StoredEvent): JournalEvent {
  return { ...event, updateHash: updateHash(update), hash };
}

export function stampOf({ seq, time, actor }: Stamp): Stamp {
  return { seq, time, actor };
}

function updateHash(update: Uint8Array | null): string | null {
  return update && sha256(update);
}
