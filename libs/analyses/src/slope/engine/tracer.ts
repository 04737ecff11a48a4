import { type CompiledSection, JOIN_DISTANCE, type SoilProbe, stripAt, valueOn } from '@berm/ground';
import type { Rejection } from './rejection.ts';
import type { Arc, Path } from './slip-surface.ts';

/** Narrower than any strip. Metres. */
const NO_WIDTH = 1e-7;
/** Changes of soil closer than this share of the span get no slice side of their own. */
const LEAST_RUN = 1e-6;

/** Follows a surface through the section and divides it into runs, each within one cell. */
export class Tracer {
  runCount = 0;
  /** Where each run starts, and then where the last one ends. */
  readonly x: number[] = [];
  readonly y: number[] = [];
  readonly cell: number[] = [];

  readonly #section: CompiledSection;
  readonly #probe: SoilProbe;
  readonly #barred: (Rejection | undefined)[];
  /** The cells' bottoms, lowered so that a surface that grazes one stays above it: by a millimetre over firm ground. */
  readonly #bottom: Float64Array;
  readonly #crossings: Float64Array;

  constructor(probe: SoilProbe) {
    const { cells, firstCell } = probe.section;
    this.#section = probe.section;
    this.#probe = probe;
    this.#barred = Array.from(cells.strip, (_, cell) => {
      const { form } = probe.lawOf(cell);
      return form === 'bedrock' || form === 'high-strength' ? form : undefined;
    });
    this.#bottom = cells.bottom.atLeft.map((level, cell) => {
      const isOverFirm =
        cell + 1 === firstCell[cells.strip[cell]! + 1] || this.#barred[cell + 1] !== undefined;
      return level - (isOverFirm ? JOIN_DISTANCE : NO_WIDTH);
    });
    const tallest = firstCell.reduce(
      (most, first, strip) => Math.max(most, (firstCell[strip + 1] ?? first) - first),
      0,
    );
    this.#crossings = new Float64Array(2 * tallest + 1);
  }

  traceArc(arc: Arc): Rejection | undefined {
    const section = this.#section;
    const { centerX, centerY, radius, right } = arc;
    const slopes = section.cells.bottom.slope;
    const crossings = this.#crossings;
    const leastRun = LEAST_RUN * (right - arc.left);
    let x = arc.left;
    let y = arc.levelAt(x);
    this.#start(x, y);

    for (let strip = stripAt(section, x + NO_WIDTH); x < right - NO_WIDTH; strip++) {
      if (strip === section.stripCount) return 'leaves-section';
      const origin = section.x[strip]!;
      const end = Math.min(section.x[strip + 1]!, right);
      const endY = arc.levelAt(end);
      if (this.#isInAir(strip, x, y, end, endY)) return 'air-gap';

      // The arc is convex: it meets boundaries from the top down as it falls, and the same ones in reverse as it rises.
      let falling = 0;
      let rising = crossings.length;
      const pastCells = section.firstCell[strip + 1]!;
      let cell = section.firstCell[strip]!;
      for (; cell < pastCells; cell++) {
        const slope = slopes[cell]!;
        const level = this.#bottom[cell]!;
        const isAboveAtStart = y > level + slope * (x - origin);
        const isAboveAtEnd = endY > level + slope * (end - origin);
        if (!isAboveAtStart && !isAboveAtEnd) continue;
        const turnsWithin = x - centerX < slope * (centerY - y) && end - centerX > slope * (centerY - endY);
        if (isAboveAtStart && isAboveAtEnd && !turnsWithin) break;

        const offset = level + slope * (centerX - origin) - centerY;
        const secantSquared = 1 + slope * slope;
        const discriminant = radius * radius * secantSquared - offset * offset;
        if (discriminant <= 0) break;
        const root = Math.sqrt(discriminant);
        if (isAboveAtStart) crossings[falling++] = centerX + (-slope * offset - root) / secantSquared;
        if (isAboveAtEnd) crossings[--rising] = centerX + (-slope * offset + root) / secantSquared;
      }
      while (rising < crossings.length) crossings[falling++] = crossings[rising++]!;

      // Most strips of a surveyed section are passed within one cell.
      if (falling === 0) {
        x = end;
        y = endY;
        const rejection = this.#addRun(x, y, cell < pastCells ? cell : -1);
        if (rejection) return rejection;
        continue;
      }
      for (let i = 0; i <= falling; i++) {
        const isLast = i === falling;
        const runEnd = isLast ? end : crossings[i]!;
        if (!isLast && (runEnd < x + leastRun || runEnd > end - leastRun)) continue;
        const middle = (x + runEnd) / 2;
        x = runEnd;
        y = isLast ? endY : arc.levelAt(x);
        const rejection = this.#addRun(x, y, this.#cellAt(strip, middle, arc.levelAt(middle)));
        if (rejection) return rejection;
      }
    }
    return this.runCount > 0 ? undefined : 'misses-ground';
  }

  tracePath(path: Path): Rejection | undefined {
    const section = this.#section;
    const leastRun = LEAST_RUN * (path.right - path.left);
    let x = path.left;
    let y = path.y[0]!;
    let strip = stripAt(section, x + NO_WIDTH);
    this.#start(x, y);

    for (let segment = 0; segment < path.count - 1; segment++) {
      const segmentEnd = path.x[segment + 1]!;
      const slope = path.slopeOf(segment);
      while (x < segmentEnd - NO_WIDTH) {
        if (x >= section.x[strip + 1]! - NO_WIDTH && ++strip === section.stripCount) return 'leaves-section';
        const end = Math.min(section.x[strip + 1]!, segmentEnd);
        const runEnd = this.#firstCrossing(strip, x, y, slope, end, leastRun);
        const runEndY = path.y[segment]! + slope * (runEnd - path.x[segment]!);
        if (this.#isInAir(strip, x, y, runEnd, runEndY)) return 'air-gap';
        const rejection = this.#addRun(runEnd, runEndY, this.#cellAlong(strip, x, y, runEnd, runEndY));
        if (rejection) return rejection;
        x = runEnd;
        y = runEndY;
      }
    }
    return this.runCount > 0 ? undefined : 'misses-ground';
  }

  #start(x: number, y: number): void {
    this.runCount = 0;
    this.x[0] = x;
    this.y[0] = y;
  }

  #addRun(x: number, y: number, cell: number): Rejection | undefined {
    if (cell < 0) return 'leaves-section';
    this.cell[this.runCount++] = cell;
    this.x[this.runCount] = x;
    this.y[this.runCount] = y;
    return this.#barred[cell];
  }

  #isInAir(strip: number, x0: number, y0: number, x1: number, y1: number): boolean {
    const section = this.#section;
    const cell = section.firstCell[strip]!;
    const slope = section.cells.top.slope[cell]!;
    const ground = valueOn(section.cells.top, cell, x0 - section.x[strip]!);
    const allowance = 2 * JOIN_DISTANCE * (1 + Math.abs(slope));
    return y0 > ground + allowance || y1 > ground + slope * (x1 - x0) + allowance;
  }

  #cellAt(strip: number, x: number, y: number): number {
    const section = this.#section;
    const dx = x - section.x[strip]!;
    for (let cell = section.firstCell[strip]!; cell < section.firstCell[strip + 1]!; cell++) {
      if (y >= this.#bottom[cell]! + section.cells.bottom.slope[cell]! * dx) return cell;
    }
    return -1;
  }

  /** Where a straight line from (x, y) first passes clean through a cell's bottom, or else `end`. */
  #firstCrossing(strip: number, x: number, y: number, slope: number, end: number, leastRun: number): number {
    const { bottom } = this.#section.cells;
    const { firstCell } = this.#section;
    let first = end;
    for (let cell = firstCell[strip]!; cell < firstCell[strip + 1]!; cell++) {
      const above = y - valueOn(bottom, cell, x - this.#section.x[strip]!);
      const closing = slope - bottom.slope[cell]!;
      const aboveAtEnd = above + closing * (end - x);
      if (above > 0 && aboveAtEnd > 0) break;
      if (above * aboveAtEnd >= 0 || Math.min(Math.abs(above), Math.abs(aboveAtEnd)) <= JOIN_DISTANCE)
        continue;
      const crossing = x - above / closing;
      if (crossing > x + Math.max(leastRun, 2 * NO_WIDTH) && crossing < first) first = crossing;
    }
    return first;
  }

  /** The cell of a straight run. One that follows a boundary takes the weaker side, as a real slip would. */
  #cellAlong(strip: number, x0: number, y0: number, x1: number, y1: number): number {
    const { cells, firstCell } = this.#section;
    const origin = this.#section.x[strip]!;
    const x = (x0 + x1) / 2;
    const y = (y0 + y1) / 2;
    const upper = this.#cellAt(strip, x, y + JOIN_DISTANCE);
    const lower = upper + 1;
    const follows =
      upper >= 0 &&
      lower < firstCell[strip + 1]! &&
      Math.abs(y0 - valueOn(cells.bottom, upper, x0 - origin)) <= JOIN_DISTANCE &&
      Math.abs(y1 - valueOn(cells.bottom, upper, x1 - origin)) <= JOIN_DISTANCE;
    if (!follows) return this.#cellAt(strip, x, y);
    if (this.#barred[lower]) return upper;
    if (this.#barred[upper]) return lower;
    const slope = (y1 - y0) / (x1 - x0);
    return this.#probe.strengthAt(lower, x, y, slope) < this.#probe.strengthAt(upper, x, y, slope)
      ? lower
      : upper;
  }
}
