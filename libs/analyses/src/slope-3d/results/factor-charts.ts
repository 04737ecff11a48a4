import type { ChartFigure, Point, Series } from '@berm/drawing';
import { DEGREE, evenlySpaced, roundTo } from '@berm/numerics';
import {
  Balance,
  FORCE,
  FORCE_ACROSS,
  K,
  LAMBDA,
  LAMBDA_ACROSS,
  MOMENT,
  type State,
  SWING,
} from '../methods/balance.ts';
import { newton } from '../methods/newton.ts';
import { isRigorous, rootInK } from '../methods/solve-method.ts';
import type { SlideSolver, SolvedSlide } from '../slide-solver.ts';
import { azimuthOf } from './column-tables.ts';

const POINTS = 13;
const REACH = { swing: 30 * DEGREE, lambda: 0.45, lambdaAcross: 0.15 };
/** A curve is dropped where it passes this multiple of the factor, as it does near a pole. */
const MOST_SHOWN = 3;

/** How the factor depends on the direction of sliding, and on each λ. It disturbs the forces in the slide's columns. */
export function factorCharts({ input, meter }: SlideSolver, solved: SolvedSlide): ChartFigure[] {
  const { method } = input.options;
  const { mass, state, factor } = solved;
  const balance = new Balance(mass, method === 'morgenstern-price', meter);
  const curve = (
    title: string,
    unknown: number,
    reach: number,
    solveK: (state: State) => unknown,
    xOf = (x: number): number => x,
  ): Series => ({
    title,
    style: 'line',
    points: evenlySpaced(state[unknown]! - reach, state[unknown]! + reach, POINTS).flatMap(
      (value): Point[] => {
        const k = solveK(state.with(unknown, value));
        return typeof k === 'number' && 1 / k < MOST_SHOWN * factor
          ? [[roundTo(xOf(value), 4), roundTo(1 / k, 5)]]
          : [];
      },
    ),
  });
  const chart = (
    id: string,
    title: string,
    x: ChartFigure['x'],
    at: number,
    curves: Series[],
  ): ChartFigure => ({
    kind: 'chart',
    id,
    title,
    x,
    y: { title: 'F', quantity: 'ratio' },
    series: [
      ...curves.filter(({ points }) => points.length > 0),
      { title: 'Solution', style: 'markers', points: [[at, factor]] },
    ],
  });
  const by = (equation: number) => (held: State) => rootInK(balance, held, equation);

  const azimuth = azimuthOf(solved);
  const along = isRigorous(method)
    ? (held: State) => newton(balance, held, [K, LAMBDA], [FORCE, MOMENT])?.[K]
    : by(method === 'janbu' ? FORCE : MOMENT);
  const turning = curve(
    'In balance along that direction',
    SWING,
    REACH.swing,
    along,
    (swing) => azimuth - (swing - state[SWING]!) / DEGREE,
  );
  const direction = chart(
    'direction',
    'F against the direction of sliding',
    { title: 'Direction, from north', quantity: 'angle' },
    azimuth,
    [{ ...turning, points: turning.points.toReversed() }],
  );
  if (!isRigorous(method)) return [direction];
  return [
    direction,
    chart('lambda', 'F against λx', { title: 'λx', quantity: 'ratio' }, state[LAMBDA]!, [
      curve('Forces', LAMBDA, REACH.lambda, by(FORCE)),
      curve('Moments', LAMBDA, REACH.lambda, by(MOMENT)),
    ]),
    chart('lambda-across', 'F against λz', { title: 'λz', quantity: 'ratio' }, state[LAMBDA_ACROSS]!, [
      curve(
        'All but the moment across',
        LAMBDA_ACROSS,
        REACH.lambdaAcross,
        (held) => newton(balance, held, [K, LAMBDA, SWING], [FORCE, MOMENT, FORCE_ACROSS])?.[K],
      ),
    ]),
  ];
}
