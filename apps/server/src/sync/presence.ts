import { isRecord } from '@berm/fields';
import { checkShape, InputError } from '@berm/project';
import { PRESENCE_MAX_BYTES, PRESENCE_USER_KEY } from '@berm/protocol';
import { formatBytes } from '../limits.ts';
import { type PresenceEntry, presenceMessage } from './messages.ts';
import type { Peer } from './peer.ts';

const GONE = 'null';
const MOST_REMEMBERED = 10_000;

interface Claim {
  readonly userId: string;
  entry: PresenceEntry;
  /** Absent once the socket has closed. The claim stays, so that a late echo is not taken for a newcomer. */
  peer: Peer | undefined;
}

/** Who is in a room and where their cursors are. It lives in memory only. */
export class Presence {
  readonly #claims = new Map<number, Claim>();
  readonly #ownClaims = new Map<Peer, Claim>();
  readonly #peers: ReadonlySet<Peer>;
  readonly #writerOf: (clientId: number) => string | undefined;

  constructor(peers: ReadonlySet<Peer>, writerOf: (clientId: number) => string | undefined) {
    this.#peers = peers;
    this.#writerOf = writerOf;
  }

  userOf(clientId: number): string | undefined {
    return this.#claims.get(clientId)?.userId;
  }

  sendAllTo(peer: Peer): void {
    const entries = [...this.#ownClaims.values()]
      .map((claim) => claim.entry)
      .filter(({ state }) => state !== GONE);
    if (entries.length > 0) peer.send(presenceMessage(entries));
  }

  /**
   * Takes a peer's own entry. The stock client also sends back everyone else's, which are dropped.
   *
   * @throws InputError if its own entry is too large or no JSON object.
   */
  receive(peer: Peer, entries: readonly PresenceEntry[]): void {
    const entry = entries.find((candidate) => this.#isOwn(peer, candidate));
    if (!entry) return;
    const signed = { ...entry, state: signedState(entry.state, peer) };
    const claim = this.#ownClaims.get(peer) ?? this.#claim(peer, signed);
    claim.entry = signed;
    // The sender gets it too: a stock client that hears nothing for 30 s takes the connection for dead.
    this.#broadcast(signed);
  }

  leave(peer: Peer): void {
    const claim = this.#ownClaims.get(peer);
    if (!claim) return;
    this.#ownClaims.delete(peer);
    claim.peer = undefined;
    claim.entry = { ...claim.entry, state: GONE };
    this.#broadcast(claim.entry);
    if (this.#claims.size > MOST_REMEMBERED) this.#claims.delete(claim.entry.clientId);
  }

  /** A socket's own entry is the first that it sends under an id which is free, or which it is coming back to. */
  #isOwn(peer: Peer, { clientId, clock, state }: PresenceEntry): boolean {
    const own = this.#ownClaims.get(peer);
    if (own) return own.entry.clientId === clientId && clock >= own.entry.clock;
    const held = this.#claims.get(clientId);
    const owner = held?.userId ?? this.#writerOf(clientId) ?? peer.actor.id;
    return state !== GONE && owner === peer.actor.id && (!held?.peer || clock > held.entry.clock);
  }

  #claim(peer: Peer, entry: PresenceEntry): Claim {
    const formerPeer = this.#claims.get(entry.clientId)?.peer;
    if (formerPeer) this.#ownClaims.delete(formerPeer);
    const claim = { userId: peer.actor.id, entry, peer };
    this.#claims.set(entry.clientId, claim);
    this.#ownClaims.set(peer, claim);
    return claim;
  }

  #broadcast(entry: PresenceEntry): void {
    const message = presenceMessage([entry]);
    for (const peer of this.#peers) peer.send(message);
  }
}

function signedState(json: string, { actor }: Peer): string {
  if (json === GONE) return json;
  if (Buffer.byteLength(json) > PRESENCE_MAX_BYTES) {
    throw InputError.at([], `A presence state may hold ${formatBytes(PRESENCE_MAX_BYTES)}.`);
  }
  const state = parseOrNothing(json);
  if (!isRecord(state)) throw InputError.at([], 'A presence state must be a JSON object.');
  checkShape(state);
  return JSON.stringify({ ...state, [PRESENCE_USER_KEY]: actor });
}

function parseOrNothing(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}
