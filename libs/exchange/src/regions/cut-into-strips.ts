import { type Point, segmentsOf } from '@berm/drawing';
import { tidy } from '@berm/editing';
import { MOST_CELLS } from '@berm/ground';
import { intervalOf } from '@berm/numerics';
import { ImportError } from '../importing/findings.ts';
import { type Boundary, loopsOf } from '../linework/linework.ts';

/** Lines closer than this lie on one another. Metres. */
export const COINCIDENT = 1e-5;

/** Where a line is at the two sides of a strip. */
export interface Level {
  readonly left: number;
  readonly right: number;
}

export interface Crossing extends Level {
  readonly line: Boundary;
}

/** A vertical strip in which no line ends, turns or crosses another. */
export interface Strip {
  readonly left: number;
  readonly right: number;
  /** From the top down. */
  readonly crossings: readonly Crossing[];
}

export interface Strips {
  readonly strips: readonly Strip[];
  /** The vertical pieces of the lines, by their x, each from its foot to its head. */
  readonly walls: ReadonlyMap<number, readonly (readonly [number, number])[]>;
}

/** @throws ImportError if the lines are too intricate. */
export function cutIntoStrips(lines: readonly Boundary[], left: number, right: number): Strips {
  const inside = lines
    .flatMap((line) => loopsOf(line).flatMap((loop) => loop.map(([x]) => x)))
    .filter((x) => x > left && x < right);
  const xs = Float64Array.from(new Set([left, right, ...inside])).sort();
  const crossings = Array.from({ length: xs.length - 1 }, (): Crossing[] => []);
  const walls = new Map<number, [number, number][]>();
  let work = 0;
  const spend = (amount: number): void => {
    if ((work += amount) > 2 * MOST_CELLS)
      throw new ImportError(
        'The lines are too intricate for a section. Leave out the layers that are not ground or strata.',
      );
  };

  for (const line of lines) {
    for (const segment of loopsOf(line).flatMap((loop) => segmentsOf(loop, false))) {
      const [[x0, y0], [x1, y1]] = segment.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]) as [Point, Point];
      if (x0 === x1) {
        if (!walls.has(x0)) walls.set(x0, []);
        walls.get(x0)!.push([y0, y1]);
      }
      if (x0 === x1 || x1 <= left || x0 >= right) continue;
      const level = (x: number): number => (x === x1 ? y1 : y0 + ((y1 - y0) * (x - x0)) / (x1 - x0));
      for (let i = intervalOf(xs, Math.max(x0, left)); i < crossings.length && xs[i]! < x1; i++) {
        crossings[i]!.push({ left: level(xs[i]!), right: level(xs[i + 1]!), line });
        spend(1);
      }
    }
  }

  const strips: Strip[] = [];
  const pending = crossings
    .map((each, i) => ({ left: xs[i]!, right: xs[i + 1]!, crossings: each }))
    .reverse();
  for (let strip = pending.pop(); strip; strip = pending.pop()) {
    strip.crossings.sort((a, b) => b.left + b.right - (a.left + a.right));
    const x = meetingIn(strip);
    if (x === undefined) strips.push(strip);
    else pending.push(part(strip, x, strip.right), part(strip, strip.left, x));
    if (x !== undefined) spend(strip.crossings.length);
  }
  return { strips, walls };
}

/** If any two lines cross in a strip, two that are neighbours at its middle do. */
function meetingIn({ left, right, crossings }: Strip): number | undefined {
  for (let i = 1; i < crossings.length; i++) {
    const atLeft = crossings[i - 1]!.left - crossings[i]!.left;
    const atRight = crossings[i - 1]!.right - crossings[i]!.right;
    if (Math.min(atLeft, atRight) > -COINCIDENT) continue;
    const x = tidy(left + ((right - left) * atLeft) / (atLeft - atRight));
    if (x > left && x < right) return x;
  }
  return undefined;
}

function part(strip: Strip, left: number, right: number): Strip & { crossings: Crossing[] } {
  const at = (level: Level, x: number): number =>
    level.left + ((level.right - level.left) * (x - strip.left)) / (strip.right - strip.left);
  return {
    left,
    right,
    crossings: strip.crossings.map((each) => ({
      left: at(each, left),
      right: at(each, right),
      line: each.line,
    })),
  };
}
