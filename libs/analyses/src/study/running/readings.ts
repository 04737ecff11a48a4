import type { NoValue, Progress, Reading, Repeater, Share } from '@berm/analysis';

/** Progress is reported about this many times in a share, and at least once in so many readings. */
const REPORTS = { perShare: 200, mostApart: 256 };
const MOST_REASONS = 255;
const OTHER_REASONS: NoValue = { code: 'other', text: 'Some other reason.', isSafe: false };

/** The doubt about a probability from which enough samples are missing to matter. */
export const SAMPLES_LEFT_OUT: NoValue = {
  code: 'impossible-samples',
  text: 'Impossible samples are left out of the probability, which may be too low.',
  isSafe: false,
  isDoubt: true,
};

/** Reasons by their code, in the order in which they were first met. The first text of each stands for the rest. */
class Reasons {
  readonly all: NoValue[] = [];
  readonly #places = new Map<string, number>();

  placeOf(given: NoValue): number {
    const isNew = !this.#places.has(given.code);
    const reason = isNew && this.all.length >= MOST_REASONS - 1 ? OTHER_REASONS : given;
    if (!this.#places.has(reason.code)) this.#places.set(reason.code, this.all.push(reason));
    return this.#places.get(reason.code)!;
  }
}

/** Takes the readings of some parts. `read` is given the progress of its own run, and `doubted` says what is in doubt in the last. */
export function takeReadings(
  from: number,
  to: number,
  progress: Progress | undefined,
  read: (part: number, progress?: Progress) => Reading,
  doubted: Pick<Repeater, 'doubt'> = {},
): Share {
  const count = to - from;
  const [values, faults, reasons] = [new Float64Array(count), new Uint8Array(count), new Reasons()];
  const apart = Math.min(REPORTS.mostApart, Math.ceil(count / REPORTS.perShare));
  let done = 0;
  const within = progress && ((share: number): void => progress((done + share) / count));
  for (; done < count; done++) {
    if (done % apart === 0) within?.(0);
    const reading = read(from + done, within);
    values[done] = typeof reading === 'number' ? reading : NaN;
    const reason = typeof reading === 'number' ? doubted.doubt : reading;
    if (reason) faults[done] = reasons.placeOf(reason);
  }
  return { values, faults, reasons: reasons.all };
}

export function joinShares(shares: readonly Share[]): Share {
  if (shares.length === 1) return shares[0]!;
  const count = shares.reduce((sum, { values }) => sum + values.length, 0);
  const [values, faults, reasons] = [new Float64Array(count), new Uint8Array(count), new Reasons()];
  let start = 0;
  for (const share of shares) {
    const places = [0, ...share.reasons.map((reason) => reasons.placeOf(reason))];
    values.set(share.values, start);
    faults.set(
      share.faults.map((fault) => places[fault]!),
      start,
    );
    start += share.values.length;
  }
  return { values, faults, reasons: reasons.all };
}

export function reasonAt({ faults, reasons }: Share, part: number): NoValue | undefined {
  return reasons[faults[part]! - 1];
}

/** Each reason with how often it came, the commonest first. */
export function countReasons({ faults, reasons }: Share): (NoValue & { count: number })[] {
  const counts = new Uint32Array(reasons.length + 1);
  for (const fault of faults) counts[fault]!++;
  return reasons
    .map((reason, index) => ({ ...reason, count: counts[index + 1]! }))
    .sort((a, b) => b.count - a.count);
}

/** The readings that are numbers, the least first. */
export function sortedValues({ values }: Share): Float64Array {
  // A typed array sorts NaN last.
  const sorted = values.slice().sort();
  return sorted.subarray(0, sorted.findLastIndex((value) => !Number.isNaN(value)) + 1);
}
