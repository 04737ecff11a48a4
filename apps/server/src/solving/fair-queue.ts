/** Starts a piece of work, which calls `giveWay` once to free its slot. */
export type Starter = (giveWay: () => void) => void;

interface Party {
  readonly waiting: Set<Starter>;
  running: number;
  lastTurn: number;
}

/** Shares slots between parties: the next goes to whoever holds fewest, then to whoever has waited longest. */
export class FairQueue {
  readonly #parties = new Map<string, Party>();
  #slots: number;
  #slotsPerParty: number;
  #taken = 0;
  #turns = 0;

  constructor(slots: number, slotsPerParty: number) {
    this.#slots = slots;
    this.#slotsPerParty = slotsPerParty;
  }

  /** Work that has started keeps its slot. */
  resize(slots: number, slotsPerParty: number): void {
    this.#slots = slots;
    this.#slotsPerParty = slotsPerParty;
    this.#fillSlots();
  }

  /** How much of the waiting work starts in each party's next few turns. */
  waitingWithin(turns: number): number {
    let count = 0;
    for (const { waiting } of this.#parties.values()) count += Math.min(waiting.size, turns);
    return count;
  }

  waitingFor(name: string): number {
    return this.#parties.get(name)?.waiting.size ?? 0;
  }

  /** Gives the function that withdraws the work if it is still waiting. */
  add(name: string, start: Starter): () => void {
    const party = this.#parties.get(name) ?? { waiting: new Set(), running: 0, lastTurn: 0 };
    this.#parties.set(name, party);
    party.waiting.add(start);
    this.#fillSlots();
    return () => {
      if (party.waiting.delete(start)) this.#forgetIfIdle(name, party);
    };
  }

  #fillSlots(): void {
    while (this.#taken < this.#slots) {
      const [name, party] = this.#next() ?? [];
      const [start] = party?.waiting ?? [];
      if (name === undefined || !party || !start) return;
      party.waiting.delete(start);
      party.running++;
      party.lastTurn = ++this.#turns;
      this.#taken++;
      start(() => {
        party.running--;
        this.#taken--;
        this.#forgetIfIdle(name, party);
        this.#fillSlots();
      });
    }
  }

  #next(): [string, Party] | undefined {
    return [...this.#parties]
      .filter(([, party]) => party.waiting.size > 0 && party.running < this.#slotsPerParty)
      .sort(([, a], [, b]) => a.running - b.running || a.lastTurn - b.lastTurn)[0];
  }

  #forgetIfIdle(name: string, party: Party): void {
    if (party.running === 0 && party.waiting.size === 0) this.#parties.delete(name);
  }
}
