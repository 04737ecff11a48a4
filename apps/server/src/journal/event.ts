import { canonicalJson, type Change } from '@berm/project';
import type { Actor, Role } from '@berm/protocol';
import { sha256 } from '../storage/sha256.ts';

/** What each type of event records beside its changes. Stored types and keys are never renamed. */
export interface Payloads {
  /** The first event. Its actor is the first owner. */
  readonly create: { readonly projectId: string };
  /** `clientIds` are the Yjs client ids that this edit was the first to use. */
  readonly edit: { readonly clientIds?: readonly number[] };
  /** A role of null takes the member off the project. */
  readonly member: { readonly user: Actor & { readonly email: string }; readonly role: Role | null };
}

type TypedPayload = {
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
    const { update, ...content } = unsealed;
    const hash = sha256(
      canonicalJson({ ...content, updateHash: updateHash(update), previous: previous.hash }),
    );
    const event = { ...unsealed, hash };
    previous = event;
    return event;
  });
}

export function updateHash(update: Uint8Array | null): string | null {
  return update && sha256(update);
}
