const ELEMENTS = 48;
/** A node has two freedoms and is joined to the next node's two. */
const BAND = 4;

/** Along a pile, from its head, for a unit load there. */
export interface BeamResponse {
  readonly depths: readonly number[];
  readonly deflections: readonly number[];
  /** Positive as that of a shear on a free head. */
  readonly moments: readonly number[];
  readonly shears: readonly number[];
}

export interface BeamOnSprings {
  /** To a unit shear at a free head. */
  readonly toShear: BeamResponse;
  /** To a unit moment there, which turns the head the way that the shear does. */
  readonly toMoment: BeamResponse;
  /** The moment that holds the head from turning, for each unit of shear. It acts against the shear's own turning. */
  readonly fixity: number;
}

/** A beam with a free tip on linear springs (Winkler), by cubic elements that are shorter near the head. */
export function beamOnSprings(
  length: number,
  stiffness: number,
  springAt: (depth: number) => number,
): BeamOnSprings {
  const depths = Array.from(
    { length: ELEMENTS + 1 },
    (_, node) => length * (0.15 * (node / ELEMENTS) + 0.85 * (node / ELEMENTS) ** 2),
  );
  const elements = depths.slice(1).map((to, index) => {
    const from = depths[index]!;
    return elementMatrix(to - from, stiffness, springAt((from + to) / 2));
  });
  const size = 2 * depths.length;
  const matrix = new Float64Array(size * BAND);
  elements.forEach((element, index) => {
    for (let row = 0; row < 4; row++)
      for (let column = row; column < 4; column++)
        matrix[(2 * index + row) * BAND + column - row]! += element[4 * row + column]!;
  });
  factorise(matrix, size);

  const respond = (shear: number, moment: number): BeamResponse & { rotation: number } => {
    const motion = new Float64Array(size);
    motion[0] = shear;
    motion[1] = -moment;
    substitute(matrix, motion);
    const endForce = (index: number, row: number): number =>
      [0, 1, 2, 3].reduce(
        (sum, column) => sum + elements[index]![4 * row + column]! * motion[2 * index + column]!,
        0,
      );
    return {
      depths,
      deflections: depths.map((_, node) => motion[2 * node]!),
      shears: [...elements.map((_, index) => endForce(index, 0)), 0],
      moments: [...elements.map((_, index) => -endForce(index, 1)), 0],
      rotation: motion[1],
    };
  };
  const [toShear, toMoment] = [respond(1, 0), respond(0, 1)];
  return { toShear, toMoment, fixity: toShear.rotation / toMoment.rotation };
}

/** Bending, and the consistent matrix of the springs. */
function elementMatrix(l: number, stiffness: number, spring: number): number[] {
  // prettier-ignore
  const bending = [
    12, 6 * l, -12, 6 * l,
    6 * l, 4 * l * l, -6 * l, 2 * l * l,
    -12, -6 * l, 12, -6 * l,
    6 * l, 2 * l * l, -6 * l, 4 * l * l,
  ];
  // prettier-ignore
  const bedding = [
    156, 22 * l, 54, -13 * l,
    22 * l, 4 * l * l, 13 * l, -3 * l * l,
    54, 13 * l, 156, -22 * l,
    -13 * l, -3 * l * l, -22 * l, 4 * l * l,
  ];
  return bending.map((term, index) => (stiffness * term) / l ** 3 + (spring * l * bedding[index]!) / 420);
}

/** Gaussian elimination of a symmetric band, which is kept as each row from its diagonal on. */
function factorise(matrix: Float64Array, size: number): void {
  for (let row = 0; row < size; row++) {
    for (let step = 1; step < BAND && row + step < size; step++) {
      const ratio = matrix[row * BAND + step]! / matrix[row * BAND]!;
      for (let column = step; column < BAND; column++)
        matrix[(row + step) * BAND + column - step]! -= ratio * matrix[row * BAND + column]!;
    }
  }
}

function substitute(matrix: Float64Array, loads: Float64Array): void {
  const size = loads.length;
  for (let row = 0; row < size; row++)
    for (let step = 1; step < BAND && row + step < size; step++)
      loads[row + step]! -= (matrix[row * BAND + step]! / matrix[row * BAND]!) * loads[row]!;
  for (let row = size - 1; row >= 0; row--) {
    for (let step = 1; step < BAND && row + step < size; step++)
      loads[row]! -= matrix[row * BAND + step]! * loads[row + step]!;
    loads[row]! /= matrix[row * BAND]!;
  }
}
