/** A symmetric matrix that keeps each column from its first entry down to the diagonal. Factorising fills nothing above that. */
export class Skyline {
  readonly values: Float64Array;
  readonly #firstRows: Int32Array;
  /** The entry in row r of column c is at `#offsets[c] + r`. */
  readonly #offsets: Int32Array;

  constructor(firstRows: Int32Array) {
    let count = 0;
    this.#firstRows = firstRows;
    this.#offsets = firstRows.map((first, column) => {
      count += column - first + 1;
      return count - 1 - column;
    });
    this.values = new Float64Array(count);
  }

  /** `row` is no greater than `column`. */
  add(row: number, column: number, value: number): void {
    this.values[this.#offsets[column]! + row]! += value;
  }

  multiply(vector: Float64Array, product: Float64Array): void {
    const { values } = this;
    for (let column = 0; column < vector.length; column++) {
      const offset = this.#offsets[column]!;
      const own = vector[column]!;
      let sum = values[offset + column]! * own;
      for (let row = this.#firstRows[column]!; row < column; row++) {
        sum += values[offset + row]! * vector[row]!;
        product[row]! += values[offset + row]! * own;
      }
      product[column] = sum;
    }
  }

  /** Replaces it by L D Lᵀ, and says whether it was positive definite. */
  factorise(): boolean {
    const { values } = this;
    const firstRows = this.#firstRows;
    const offsets = this.#offsets;
    for (let column = 0; column < firstRows.length; column++) {
      const first = firstRows[column]!;
      const offset = offsets[column]!;
      for (let row = first + 1; row < column; row++) {
        const other = offsets[row]!;
        let sum = 0;
        for (let inner = Math.max(first, firstRows[row]!); inner < row; inner++)
          sum += values[other + inner]! * values[offset + inner]!;
        values[offset + row]! -= sum;
      }
      let pivot = values[offset + column]!;
      for (let row = first; row < column; row++) {
        const ratio = values[offset + row]! / values[offsets[row]! + row]!;
        pivot -= ratio * values[offset + row]!;
        values[offset + row] = ratio;
      }
      if (!(pivot > 0)) return false;
      values[offset + column] = pivot;
    }
    return true;
  }

  /** Solves in place, once it is factorised. */
  substitute(vector: Float64Array): void {
    const { values } = this;
    const firstRows = this.#firstRows;
    const offsets = this.#offsets;
    for (let column = 0; column < vector.length; column++) {
      let sum = 0;
      for (let row = firstRows[column]!; row < column; row++)
        sum += values[offsets[column]! + row]! * vector[row]!;
      vector[column]! -= sum;
    }
    for (let column = 0; column < vector.length; column++)
      vector[column]! /= values[offsets[column]! + column]!;
    for (let column = vector.length - 1; column > 0; column--) {
      const own = vector[column]!;
      for (let row = firstRows[column]!; row < column; row++)
        vector[row]! -= values[offsets[column]! + row]! * own;
    }
  }
}
