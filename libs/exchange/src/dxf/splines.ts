import type { DxfRecord, Vector } from './records.ts';

const HIGHEST_DEGREE = 15;
/** Straight stretches are thinned out later. */
const POINTS_PER_SPAN = 32;

/** A spline by its control points or, where it has none, through its fit points. */
export function splinePoints(spline: DxfRecord, degree: number, weights: readonly number[]): Vector[] {
  const controls = spline.split(10).map((run) => run.vector(10));
  if (controls.length === 0) return throughPoints(spline.split(11).map((run) => run.vector(11)));

  const knots = spline.numbers(40);
  const isRising = knots.every((knot, index) => index === 0 || knot >= knots[index - 1]!);
  const isOfDegree =
    Number.isInteger(degree) && degree >= 1 && degree <= HIGHEST_DEGREE && degree < controls.length;
  if (!isOfDegree || !isRising || knots.length !== controls.length + degree + 1)
    throw spline.fault('has knots that do not suit its degree and control points');

  const weighted = controls.map((control, index) => {
    const weight = weights[index] ?? 1;
    return [...control.map((coordinate) => coordinate * weight), weight];
  });
  const points: Vector[] = [];
  for (let span = degree; span < controls.length; span++) {
    const [from, to] = [knots[span]!, knots[span + 1]!];
    if (from === to) continue;
    for (let step = points.length === 0 ? 0 : 1; step <= POINTS_PER_SPAN; step++)
      points.push(deBoor(weighted, knots, degree, span, from + ((to - from) * step) / POINTS_PER_SPAN));
  }
  return points;
}

/** De Boor's algorithm, in homogeneous coordinates. */
function deBoor(
  controls: readonly number[][],
  knots: readonly number[],
  degree: number,
  span: number,
  t: number,
): Vector {
  const blend = controls.slice(span - degree, span + 1);
  for (let level = 1; level <= degree; level++) {
    for (let j = degree; j >= level; j--) {
      const first = knots[span - degree + j]!;
      const share = (t - first) / (knots[span + 1 + j - level]! - first);
      blend[j] = blend[j]!.map((value, axis) => (1 - share) * blend[j - 1]![axis]! + share * value);
    }
  }
  const [x = 0, y = 0, z = 0, weight = 1] = blend[degree]!;
  return [x / weight, y / weight, z / weight];
}

/** The natural cubic spline with chord lengths as its parameter. */
function throughPoints(given: readonly Vector[]): Vector[] {
  const gap = (a: Vector, b: Vector): number => Math.hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]);
  const fits = given.filter((point, index) => index === 0 || gap(point, given[index - 1]!) > 0);
  const chords = fits.slice(1).map((point, index) => gap(point, fits[index]!));
  const bends = [0, 1, 2].map((axis) =>
    secondDerivatives(
      fits.map((point) => point[axis]!),
      chords,
    ),
  );

  const points = fits.slice(0, 1);
  for (const [span, chord] of chords.entries()) {
    for (let step = 1; step <= POINTS_PER_SPAN; step++) {
      const b = step / POINTS_PER_SPAN;
      const a = 1 - b;
      const along = (axis: number): number =>
        a * fits[span]![axis]! +
        b * fits[span + 1]![axis]! +
        (((a ** 3 - a) * bends[axis]![span]! + (b ** 3 - b) * bends[axis]![span + 1]!) * chord ** 2) / 6;
      points.push([along(0), along(1), along(2)]);
    }
  }
  return points;
}

/** Solves the spline's tridiagonal system, with no curvature at the ends. */
function secondDerivatives(values: readonly number[], chords: readonly number[]): number[] {
  const bends = values.map(() => 0);
  const uppers = values.map(() => 0);
  for (let i = 1; i < chords.length; i++) {
    const [before, after] = [chords[i - 1]!, chords[i]!];
    const turn = (values[i + 1]! - values[i]!) / after - (values[i]! - values[i - 1]!) / before;
    const pivot = 2 * (before + after) - before * uppers[i - 1]!;
    uppers[i] = after / pivot;
    bends[i] = (6 * turn - before * bends[i - 1]!) / pivot;
  }
  for (let i = chords.length - 1; i >= 1; i--) bends[i]! -= uppers[i]! * bends[i + 1]!;
  return bends;
}
