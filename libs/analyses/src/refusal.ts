import type { Message } from '@berm/analysis';

/** A model that a method cannot take. It may come to light deep in a run, and ends it. */
export class Refusal extends Error {
  readonly reason: Message;

  constructor(reason: Message) {
    super(reason.text);
    this.reason = reason;
  }
}
