import { setImmediate as nextTurn } from 'node:timers/promises';
import type { StoredEvent } from '../journal/event.ts';
import { insertEvents } from '../journal/journal.ts';
import type { Database } from '../storage/database.ts';
import { JournalChecker } from './journal-checker.ts';

const EVENTS_AT_A_TIME = 200;
const BYTES_AT_A_TIME = 4 * 1024 * 1024;

/** A copy of one journal in a scratch database, with its projections built afresh. Each event is checked on its way in. */
export class Replica {
  readonly id: string;
  readonly checker = new JournalChecker();
  readonly #scratch: Database;
  #waiting: StoredEvent[] = [];
  #waitingBytes = 0;

  private constructor(scratch: Database, id: string) {
    this.#scratch = scratch;
    this.id = id;
  }

  static async start(scratch: Database, id: string, mainId: string, originId: string = id): Promise<Replica> {
    const row = { project_id: id, generation: '', main_id: mainId, origin_id: originId, importing: 0 };
    await scratch.insertInto('journals').values(row).execute();
    return new Replica(scratch, id);
  }

  /** @throws JournalFault */
  async add(event: StoredEvent): Promise<void> {
    this.checker.take(event);
    this.#waiting.push(event);
    this.#waitingBytes += event.update?.length ?? 0;
    if (this.#waiting.length >= EVENTS_AT_A_TIME || this.#waitingBytes > BYTES_AT_A_TIME) await this.flush();
  }

  async flush(): Promise<void> {
    const events = this.#waiting.splice(0);
    this.#waitingBytes = 0;
    await this.#scratch.transaction().execute((transaction) => insertEvents(transaction, this.id, events));
    await nextTurn();
  }
}
