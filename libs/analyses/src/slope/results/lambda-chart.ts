import type { ChartFigure, Point, Series } from '@berm/drawing';
import { evenlySpaced } from '@berm/numerics';
import { placeAxis } from '../engine/moment-axis.ts';
import type { SliceEngine } from '../engine/slice-engine.ts';
import type { Slices } from '../engine/slices.ts';
import { forceRoot, inside } from '../methods/force-root.ts';
import { RigorousMethod } from '../methods/rigorous.ts';
import type { Sweep } from '../methods/sweep.ts';
import { rounded } from './figure-points.ts';

const POINTS = 17;
const MOST_STEPS = 20;
/** The curves are cut off where they run away to this multiple of the factor. */
const RUNAWAY = 3;

/**
 * The factor that balances forces and the one that balances moments, against λ, for the surface last analysed.
 * They cross at the solution; at λ = 0 they are Janbu's and Bishop's (Fredlund and Krahn 1977).
 * `factor` is the solution, or an estimate where there is none.
 */
export function lambdaChart({ solver, solution, slices }: SliceEngine, factor: number): ChartFigure[] {
  if (!(solver.method instanceof RigorousMethod) || !(factor > 0)) return [];
  const { sweep } = solver.method;
  if (Number.isNaN(slices.axisX)) placeAxis(slices);
  const root = solution.lambda;
  const reach = Number.isNaN(root) ? 1.6 : Math.max(0.4, 2 * Math.abs(root));
  const lambdas = root < 0 ? evenlySpaced(-reach, 0, POINTS) : evenlySpaced(0, reach, POINTS);
  const curve = (title: string, kAt: (lambda: number) => number): Series => {
    const points = lambdas.map((lambda): Point => [rounded(lambda), rounded(1 / kAt(lambda))]);
    return {
      title,
      style: 'line',
      points: points.filter(([, value]) => value > 0 && value < RUNAWAY * factor),
    };
  };
  const series: Series[] = [
    curve('Force equilibrium', (lambda) => forceRoot(sweep, lambda, 1 / factor)),
    curve('Moment equilibrium', (lambda) => momentRoot(sweep, slices, lambda, 1 / factor)),
    {
      title: 'Solution',
      style: 'markers',
      points: Number.isNaN(root) ? [] : [[rounded(root), rounded(factor)]],
    },
  ];
  return [
    {
      kind: 'chart',
      id: 'factor-against-lambda',
      title: 'Factor of safety against λ',
      x: { title: 'λ', quantity: 'ratio' },
      y: { title: 'Factor of safety', quantity: 'ratio' },
      series: series.filter(({ points }) => points.length > 0),
    },
  ];
}

/** The k at which moments balance about the axis, leaving out the force that the last side lacks. NaN if none. */
function momentRoot(sweep: Sweep, slices: Slices, lambda: number, guess: number): number {
  const { count, x, y, axisX, axisY } = slices;
  const arm = axisY - y[count]! - lambda * sweep.shape[count]! * (axisX - x[count]!);
  if (!sweep.findRange(lambda)) return NaN;
  let k = inside(guess, sweep.leastK, sweep.mostK);
  for (let steps = 0; steps < MOST_STEPS && k > 0 && sweep.evaluate(k, lambda); steps++) {
    const step = -(sweep.moment + arm * sweep.force) / (sweep.momentByK + arm * sweep.forceByK);
    k += step;
    if (Math.abs(step) < 1e-4 * k) return k;
  }
  return NaN;
}
