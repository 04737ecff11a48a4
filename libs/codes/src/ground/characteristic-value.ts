const CONFIDENCE = 0.95;
const MOST_TESTS = 100_000;

export interface CharacteristicValue {
  readonly mean: number;
  readonly standardDeviation: number;
  /** Student's one-sided 95 % value for n − 1 degrees of freedom. */
  readonly t: number;
  /** mean − t s / √n, where a large volume of ground governs. */
  readonly cautiousMean: number;
  /** mean − t s √(1 + 1/n), the 5 % fractile, where a local failure governs. */
  readonly fractile: number;
}

/** Lower characteristic values of normally distributed test results. Wide scatter can make them negative. */
export function characteristicValue(tests: readonly number[]): CharacteristicValue {
  const n = tests.length;
  if (n < 2 || n > MOST_TESTS) {
    throw new RangeError(`A characteristic value needs 2 to ${MOST_TESTS} test results, not ${n}.`);
  }
  const bad = tests.findIndex((value) => !Number.isFinite(value));
  if (bad >= 0) throw new RangeError(`Test result ${bad + 1} is not a number.`);

  const mean = tests.reduce((sum, value) => sum + value, 0) / n;
  const standardDeviation = Math.sqrt(tests.reduce((sum, value) => sum + (value - mean) ** 2, 0) / (n - 1));
  const t = studentQuantile(CONFIDENCE, n - 1);
  return {
    mean,
    standardDeviation,
    t,
    cautiousMean: mean - (t * standardDeviation) / Math.sqrt(n),
    fractile: mean - t * standardDeviation * Math.sqrt(1 + 1 / n),
  };
}

/** Bisects on θ = atan(t / √ν), which lies in a bounded range. */
function studentQuantile(probability: number, degrees: number): number {
  let low = 0;
  let high = Math.PI / 2;
  for (let step = 0; step < 60; step++) {
    const middle = (low + high) / 2;
    if (centralProbability(middle, degrees) < 2 * probability - 1) low = middle;
    else high = middle;
  }
  return Math.sqrt(degrees) * Math.tan(low);
}

/** P(|T| ≤ t), by the finite series in cos θ that holds for whole degrees of freedom. */
function centralProbability(theta: number, degrees: number): number {
  const cos = Math.cos(theta);
  const odd = degrees % 2 === 1;
  let sum = 0;
  let term = odd ? cos : 1;
  for (let power = odd ? 1 : 0; power <= degrees - 2; power += 2) {
    sum += term;
    term *= (cos * cos * (power + 1)) / (power + 2);
  }
  return odd ? (2 / Math.PI) * (theta + Math.sin(theta) * sum) : Math.sin(theta) * sum;
}
