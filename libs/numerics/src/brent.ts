const MOST_STEPS = 100;

/**
 * A root of `f` between `a` and `b`, where it takes the values `fa` and `fb` of opposite sign (Brent 1973).
 * Gives NaN if `f` does on the way.
 */
export function brent(
  f: (x: number) => number,
  a: number,
  b: number,
  fa: number,
  fb: number,
  tolerance = 1e-11,
): number {
  let [c, fc] = [a, fa];
  let step = b - a;
  let earlierStep = step;
  for (let count = 0; count < MOST_STEPS; count++) {
    if (Math.abs(fc) < Math.abs(fb)) [a, b, c, fa, fb, fc] = [b, c, b, fb, fc, fb];
    const least = 2 * Number.EPSILON * Math.abs(b) + tolerance / 2;
    const half = (c - b) / 2;
    if (Math.abs(half) <= least || fb === 0) return b;

    const proposed = Math.abs(fa) > Math.abs(fb) ? interpolatedStep(a, b, c, fa, fb, fc) : NaN;
    const isInside = proposed / half > 0 && proposed / half < 1.5;
    const isShrinking = Math.abs(proposed) < Math.abs(earlierStep) / 2 && Math.abs(earlierStep) >= least;
    [earlierStep, step] = isInside && isShrinking ? [step, proposed] : [half, half];

    [a, fa] = [b, fb];
    b += Math.abs(step) > least ? step : Math.sign(half) * least;
    fb = f(b);
    if (Number.isNaN(fb)) return NaN;
    if (fb > 0 === fc > 0) {
      [c, fc] = [a, fa];
      step = earlierStep = b - a;
    }
  }
  return b;
}

/** The step from `b` by the secant rule, or by inverse quadratic interpolation when there are three points. */
function interpolatedStep(a: number, b: number, c: number, fa: number, fb: number, fc: number): number {
  if (a === c) return (fb * (a - b)) / (fb - fa);
  return ((a - b) * fb * fc) / ((fa - fb) * (fa - fc)) + ((c - b) * fa * fb) / ((fc - fa) * (fc - fb));
}
