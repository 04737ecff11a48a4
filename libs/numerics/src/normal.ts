/** A polynomial from its coefficients, the constant first. */
function polynomial(coefficients: readonly number[], x: number): number {
  let sum = 0;
  for (let power = coefficients.length - 1; power >= 0; power--) sum = sum * x + coefficients[power]!;
  return sum;
}

type Fraction = readonly [top: readonly number[], bottom: readonly number[]];

function fractionAt(fraction: Fraction, x: number): number {
  return polynomial(fraction[0], x) / polynomial(fraction[1], x);
}

const TAIL_AREA: Fraction = [
  [
    220.206867912376, 221.213596169931, 112.079291497871, 33.912866078383, 6.37396220353165,
    0.700383064443688, 0.0352624965998911,
  ],
  [
    440.413735824752, 793.826512519948, 637.333633378831, 296.564248779674, 86.7807322029461, 16.064177579207,
    1.75566716318264, 0.0883883476483184,
  ],
];

/** The standard normal Φ(z), by Hart's (1968) rational function, and far out by the continued fraction of the tail. */
export function normalCdf(z: number): number {
  const x = Math.abs(z);
  const bell = Math.exp((-x * x) / 2);
  const tail =
    x < 7
      ? bell * fractionAt(TAIL_AREA, x)
      : bell / (x + 1 / (x + 2 / (x + 3 / (x + 4 / (x + 0.65))))) / Math.sqrt(2 * Math.PI);
  return z > 0 ? 1 - tail : tail;
}

const MIDDLE: Fraction = [
  [
    3.38713287279637, 133.141667891784, 1971.59095030655, 13731.6937655095, 45921.9539315499,
    67265.7709270087, 33430.5755835881, 2509.08092873012,
  ],
  [
    1, 42.3133307016009, 687.187007492058, 5394.19602142475, 21213.7943015866, 39307.8958000927,
    28729.0857357219, 5226.49527885285,
  ],
];
const NEAR_TAIL: Fraction = [
  [
    1.42343711074968, 4.63033784615655, 5.76949722146069, 3.6478483247632, 1.27045825245237,
    0.241780725177451, 0.0227238449892692, 7.74545014278341e-4,
  ],
  [
    1, 2.05319162663776, 1.6763848301838, 0.6897673349851, 0.14810397642748, 0.0151986665636165,
    5.47593808499535e-4, 1.05075007164442e-9,
  ],
];
const FAR_TAIL: Fraction = [
  [
    6.6579046435011, 5.46378491116411, 1.78482653991729, 0.296560571828505, 0.0265321895265761,
    0.00124266094738808, 2.71155556874349e-5, 2.01033439929229e-7,
  ],
  [
    1, 0.599832206555888, 0.136929880922736, 0.0148753612908506, 7.86869131145613e-4, 1.84631831751005e-5,
    1.42151175831645e-7, 2.04426310338994e-15,
  ],
];

/** The z at which Φ(z) = p, for p above 0 and below 1 (Wichura 1988, algorithm AS 241). */
export function normalQuantile(p: number): number {
  const offset = p - 0.5;
  if (Math.abs(offset) <= 0.425) return offset * fractionAt(MIDDLE, 0.180625 - offset * offset);
  const r = Math.sqrt(-Math.log(Math.min(p, 1 - p)));
  return Math.sign(offset) * (r <= 5 ? fractionAt(NEAR_TAIL, r - 1.6) : fractionAt(FAR_TAIL, r - 5));
}
