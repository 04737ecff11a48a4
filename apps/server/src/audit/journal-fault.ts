/** Something in a journal that its own server cannot have written. */
export class JournalFault extends Error {
  override readonly name = 'JournalFault';

  /** `fault` completes "Event 12…". */
  constructor(seq: number, fault: string) {
    super(`event ${seq} ${fault}`);
  }
}
