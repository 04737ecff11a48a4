import type { WebsocketProvider } from 'y-websocket';
import type { Peer } from './editor.ts';
import { type OwnPresence, presenceSchema, type PresenceState } from './presence-state.ts';
import { shareStructure } from './share-structure.ts';

const SEND_INTERVAL_MS = 33;
const COLOURS = ['#b3266e', '#0f766e', '#7a3fc4', '#b4500a', '#3f7312', '#0b6c9e', '#a62f2f', '#5a54c9'];

export interface Visitor extends PresenceState {
  readonly clientId: number;
  readonly colour: string;
}

/** Who else is in the project and what they are pointing at; and the same about us, for them. */
export class Presence {
  /** Changes with every move of a pointer. */
  visitors = $state.raw<readonly Visitor[]>([]);
  /** Changes only when someone comes, goes, selects or enters a field. */
  peers = $state.raw<readonly Peer[]>([]);

  #provider: WebsocketProvider | undefined;
  #own: OwnPresence = {};
  #timer: ReturnType<typeof setTimeout> | undefined;
  #isWaiting = false;

  join(provider: WebsocketProvider): void {
    this.#provider = provider;
    const { awareness } = provider;
    awareness.on('change', (_changes: unknown, origin: unknown) => {
      if (origin !== 'local' && provider === this.#provider) this.#read();
    });
    // A state counts only if its clock is ahead of the last one seen, even when that one has since been dropped.
    provider.on('connection-close', () => {
      queueMicrotask(() => {
        for (const clientId of awareness.meta.keys()) {
          if (!awareness.states.has(clientId)) awareness.meta.delete(clientId);
        }
      });
    });
    provider.on('sync', (isSynced) => isSynced && this.#send());
    this.#send();
    this.#read();
  }

  publish(change: OwnPresence): void {
    const own = shareStructure(this.#own, { ...this.#own, ...change });
    if (own === this.#own) return;
    this.#own = own;
    if (this.#timer) this.#isWaiting = true;
    else this.#send();
  }

  destroy(): void {
    clearTimeout(this.#timer);
    this.#provider = undefined;
  }

  #send(): void {
    this.#provider?.awareness.setLocalState(this.#own);
    this.#isWaiting = false;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.#timer = undefined;
      if (this.#isWaiting) this.#send();
    }, SEND_INTERVAL_MS);
  }

  #read(): void {
    const { awareness } = this.#provider!;
    const visitors = [...awareness.getStates()].flatMap(([clientId, sent]) => {
      const state = presenceSchema.safeParse(sent).data;
      return state && clientId !== awareness.clientID ? { ...state, clientId } : [];
    });
    const colours = coloursOf(visitors.map(({ user }) => user.id));
    this.visitors = shareStructure(
      this.visitors,
      visitors.map((visitor) => ({ ...visitor, colour: colours[visitor.user.id]! })),
    );
    this.peers = shareStructure(
      this.peers,
      this.visitors.map(({ clientId, user, colour, selection, field }) => ({
        clientId,
        userId: user.id,
        name: user.name,
        colour,
        selection,
        field,
      })),
    );
  }
}

/** A person's colour follows from their id, unless someone present already has it. */
function coloursOf(userIds: readonly string[]): Record<string, string> {
  const colours: Record<string, string> = {};
  for (const id of userIds.toSorted()) {
    const hash = [...id].reduce((sum, character) => sum + character.charCodeAt(0), 0);
    const choices = COLOURS.map((_, offset) => COLOURS[(hash + offset) % COLOURS.length]!);
    colours[id] ??= choices.find((colour) => !Object.values(colours).includes(colour)) ?? choices[0]!;
  }
  return colours;
}
