import { dissect, type ElementPattern, type Front } from './dissection.ts';

/** Writes an element's matrix, row by row, with a row for each of its unknowns. */
export type ElementMatrix = (element: number, matrix: Float64Array) => void;

interface PlacedFront extends Front {
  /** Where its rows of L start. Row i has min(i, pivots) entries. */
  readonly start: number;
  /** Where it leaves the rest of its matrix on the stack, as a packed lower triangle. */
  readonly rest: number;
  /** For each of its elements or children, the row that each unknown of theirs has in it. */
  readonly rows: readonly Int32Array[];
}

/** One triangle of the matrix and of its factors, by rows. The upper one is held as its transpose. */
interface Half {
  readonly factor: Float64Array;
  readonly stack: Float64Array;
  readonly dense: Float64Array;
  /** The row of L·D that is being worked on. */
  readonly scaled: Float64Array;
}

/** A pivot that has fallen to this share of its diagonal entry is rounding error. */
const LEAST_PIVOT = 1e-14;
const WORK_BETWEEN_CALLS = 1e6;

/**
 * LDLᵀ of a sparse positive definite matrix, by the multifrontal method (Duff and Reid 1983). The pattern is analysed
 * once, and may be factorised many times. All arithmetic is on dense blocks, and a solution allocates nothing.
 * A matrix that is symmetric only in its pattern is factorised as LDU. Rows are never swapped, so its diagonal must dominate.
 */
export class SparseLdl {
  /** The number of entries of L. */
  readonly entries: number;
  readonly #fronts: PlacedFront[] = [];
  readonly #lower: Half;
  readonly #upper: Half;
  readonly #inversePivot: Float64Array;
  readonly #diagonal: Float64Array;
  readonly #element: Float64Array;

  constructor(pattern: ElementPattern, isSymmetric = true) {
    const rowOf = new Int32Array(pattern.size);
    let [entries, top, highest, widest] = [0, 0, 0, 0];
    for (const front of dissect(pattern)) {
      const { unknowns, pivots, elements, children } = front;
      unknowns.forEach((unknown, row) => (rowOf[unknown] = row));
      const parts = [
        ...elements.map((element) => pattern.unknowns[element]!),
        ...children.map((child) => child.unknowns.subarray(child.pivots)),
      ];
      const rows = parts.map((part) => new Int32Array(part).map((each) => (each < 0 ? -1 : rowOf[each]!)));
      for (const child of children) top -= triangle(child.unknowns.length - child.pivots);
      this.#fronts.push({ elements, children, unknowns, pivots, rows, start: entries, rest: top });
      entries += triangle(pivots - 1) + pivots * (unknowns.length - pivots);
      top += triangle(unknowns.length - pivots);
      highest = Math.max(highest, top);
      widest = Math.max(widest, unknowns.length);
    }
    this.entries = entries;
    const half = (): Half => ({
      factor: new Float64Array(entries),
      stack: new Float64Array(highest),
      dense: new Float64Array(triangle(widest)),
      scaled: new Float64Array(widest),
    });
    this.#lower = half();
    this.#upper = isSymmetric ? this.#lower : half();
    this.#inversePivot = new Float64Array(pattern.size);
    this.#diagonal = new Float64Array(pattern.size);
    this.#element = new Float64Array(
      pattern.unknowns.reduce((most, own) => Math.max(most, own.length), 0) ** 2,
    );
  }

  /** False if a pivot vanishes, or is negative in a symmetric matrix. `pulse` is called every few milliseconds. */
  factorise(matrixOf: ElementMatrix, pulse?: () => void): boolean {
    let work = 0;
    this.#diagonal.fill(0);
    for (const front of this.#fronts) {
      this.#lower.dense.fill(0, 0, triangle(front.unknowns.length));
      this.#upper.dense.fill(0, 0, triangle(front.unknowns.length));
      if (front.children.length > 0) this.#addChildren(front);
      else this.#addElements(front, matrixOf);
      if (!this.#eliminate(front)) return false;
      work += front.pivots * triangle(front.unknowns.length);
      if (work < WORK_BETWEEN_CALLS) continue;
      work = 0;
      pulse?.();
    }
    return true;
  }

  /** Replaces a right-hand side with its solution. */
  solve(vector: Float64Array): void {
    const fronts = this.#fronts;
    for (let i = 0; i < fronts.length; i++) this.#forward(fronts[i]!, vector);
    for (let i = fronts.length - 1; i >= 0; i--) this.#backward(fronts[i]!, vector);
  }

  #addElements({ elements, rows, unknowns }: PlacedFront, matrixOf: ElementMatrix): void {
    const lower = this.#lower.dense;
    const upper = this.#upper.dense;
    const matrix = this.#element;
    for (let part = 0; part < elements.length; part++) {
      const own = rows[part]!;
      matrixOf(elements[part]!, matrix);
      for (let i = 0; i < own.length; i++) {
        const row = own[i]!;
        if (row < 0) continue;
        this.#diagonal[unknowns[row]!]! += matrix[i * own.length + i]!;
        for (let j = 0; j < own.length; j++) {
          const column = own[j]!;
          if (column < 0 || column > row) continue;
          lower[triangle(row) + column]! += matrix[i * own.length + j]!;
          if (upper !== lower) upper[triangle(row) + column]! += matrix[j * own.length + i]!;
        }
      }
    }
  }

  #addChildren(front: PlacedFront): void {
    addRests(front, this.#lower, this.#upper);
    if (this.#upper !== this.#lower) addRests(front, this.#upper, this.#lower);
  }

  #eliminate(front: PlacedFront): boolean {
    const { unknowns, pivots } = front;
    const lower = this.#lower;
    const upper = this.#upper;
    for (let i = 0, own = front.start; i < unknowns.length; own += Math.min(i++, pivots)) {
      this.#factorRow(front, i, own, lower, upper);
      if (upper !== lower) this.#factorRow(front, i, own, upper, lower);
      if (i >= pivots) {
        leaveRow(front, i, lower, upper);
        if (upper !== lower) leaveRow(front, i, upper, lower);
        continue;
      }
      let pivot = lower.dense[triangle(i) + i]!;
      for (let k = 0; k < i; k++) pivot -= lower.scaled[k]! * upper.factor[own + k]!;
      const size = upper === lower ? pivot : Math.abs(pivot);
      if (!(size > LEAST_PIVOT * Math.abs(this.#diagonal[unknowns[i]!]!))) return false;
      this.#inversePivot[unknowns[i]!] = 1 / pivot;
    }
    return true;
  }

  #factorRow(
    { unknowns, pivots, start }: PlacedFront,
    row: number,
    own: number,
    half: Half,
    opposite: Half,
  ): void {
    const { dense, scaled, factor } = half;
    const others = opposite.factor;
    const first = triangle(row);
    for (let j = 0, other = start; j < row && j < pivots; other += j++) {
      let sum = dense[first + j]!;
      for (let k = 0; k < j; k++) sum -= scaled[k]! * others[other + k]!;
      scaled[j] = sum;
      factor[own + j] = sum * this.#inversePivot[unknowns[j]!]!;
    }
  }

  #forward({ unknowns, pivots, start }: PlacedFront, vector: Float64Array): void {
    const { factor: lower, scaled: solved } = this.#lower;
    let at = start;
    let i = 0;
    for (; i < pivots; at += i++) {
      let sum = vector[unknowns[i]!]!;
      for (let k = 0; k < i; k++) sum -= lower[at + k]! * solved[k]!;
      solved[i] = sum;
      vector[unknowns[i]!] = sum * this.#inversePivot[unknowns[i]!]!;
    }
    // Four rows at a time share their loads from memory.
    for (; i + 3 < unknowns.length; i += 4, at += 4 * pivots) {
      let first = 0;
      let second = 0;
      let third = 0;
      let fourth = 0;
      for (let k = 0, entry = at; k < pivots; k++, entry++) {
        const value = solved[k]!;
        first += lower[entry]! * value;
        second += lower[entry + pivots]! * value;
        third += lower[entry + 2 * pivots]! * value;
        fourth += lower[entry + 3 * pivots]! * value;
      }
      vector[unknowns[i]!]! -= first;
      vector[unknowns[i + 1]!]! -= second;
      vector[unknowns[i + 2]!]! -= third;
      vector[unknowns[i + 3]!]! -= fourth;
    }
    for (; i < unknowns.length; i++, at += pivots) {
      let sum = 0;
      for (let k = 0; k < pivots; k++) sum += lower[at + k]! * solved[k]!;
      vector[unknowns[i]!]! -= sum;
    }
  }

  #backward({ unknowns, pivots, start }: PlacedFront, vector: Float64Array): void {
    const { factor: upper, scaled: solved } = this.#upper;
    const block = start + triangle(pivots - 1);
    for (let k = 0; k < pivots; k++) solved[k] = vector[unknowns[k]!]!;
    let row = pivots;
    for (let at = block; row + 3 < unknowns.length; row += 4, at += 4 * pivots) {
      const first = vector[unknowns[row]!]!;
      const second = vector[unknowns[row + 1]!]!;
      const third = vector[unknowns[row + 2]!]!;
      const fourth = vector[unknowns[row + 3]!]!;
      for (let k = 0, entry = at; k < pivots; k++, entry++) {
        solved[k]! -=
          upper[entry]! * first +
          upper[entry + pivots]! * second +
          upper[entry + 2 * pivots]! * third +
          upper[entry + 3 * pivots]! * fourth;
      }
    }
    for (let at = block + (row - pivots) * pivots; row < unknowns.length; row++, at += pivots) {
      const value = vector[unknowns[row]!]!;
      for (let k = 0; k < pivots; k++) solved[k]! -= upper[at + k]! * value;
    }
    for (let i = pivots - 1, at = block; i >= 0; i--) {
      const value = solved[i]!;
      vector[unknowns[i]!] = value;
      at -= i;
      for (let k = 0; k < i; k++) solved[k]! -= upper[at + k]! * value;
    }
  }
}

/** Adds what a front's children left. An entry that their order put in one half may belong to the other here. */
function addRests({ rows, rest }: PlacedFront, { stack, dense }: Half, opposite: Half): void {
  let at = rest;
  for (const own of rows) {
    for (let i = 0; i < own.length; i++) {
      const row = own[i]!;
      for (let j = 0; j <= i; j++) {
        const column = own[j]!;
        if (column <= row) dense[triangle(row) + column]! += stack[at++]!;
        else opposite.dense[triangle(column) + row]! += stack[at++]!;
      }
    }
  }
}

/** Puts one row of what is left of a front on the stack. */
function leaveRow({ pivots, start, rest }: PlacedFront, row: number, half: Half, opposite: Half): void {
  const { dense, scaled, stack } = half;
  const others = opposite.factor;
  const first = triangle(row);
  let left = rest + triangle(row - pivots);
  for (let j = pivots, other = start + triangle(pivots - 1); j <= row; j++, other += pivots) {
    let sum = dense[first + j]!;
    for (let k = 0; k < pivots; k++) sum -= scaled[k]! * others[other + k]!;
    stack[left++] = sum;
  }
}

/** The number of entries in a lower triangle of so many rows. */
function triangle(rows: number): number {
  return (rows * (rows + 1)) >> 1;
}
