import { type DrawnShape, note, type Point, polygon, polyline, type ShapeRole } from '@berm/drawing';
import { simplify } from '@berm/numerics';
import type { Quantity } from '@berm/units';
import { DIAGRAM_AXES } from '../embedded-works.ts';
import type { Mesh } from '../solve/mesh.ts';
import { greatest } from '../solve/solved-wall.ts';

/** The greatest ordinate of a diagram beside the wall, and the room for lettering, as shares of the wall's length. */
const SIZES = { ordinate: 0.12, lettering: 0.045 };
/** A line may stray from its values by this share of its greatest. */
const ROUGHNESS = { line: 0.0005, pressure: 0.004 };

/** `[depth, value]` down the wall. */
export type Trace = readonly Point[];

/** Leaves out the points that lie on a straight line. */
export function traceOf(
  depths: ArrayLike<number>,
  values: ArrayLike<number>,
  factor = 1,
  roughness = ROUGHNESS.line,
): Trace {
  const [length, peak] = [depths[depths.length - 1]!, greatest(values)];
  const scaled = new Float64Array(values.length);
  for (let index = 0; index < values.length; index++) scaled[index] = (values[index]! * length) / (peak || 1);
  // Six figures of the greatest value are kept.
  const unit = 10 ** (5 - Math.floor(Math.log10(factor * peak || 1)));
  return simplify(depths, scaled, roughness * length).map((index) => [
    Math.round(1e4 * depths[index]!) / 1e4,
    Math.round(unit * factor * values[index]!) / unit + 0,
  ]);
}

/** Forces are known at the nodes, and pressures at the middle of each half element. */
export function forceTrace(mesh: Mesh, values: Float64Array, factor = 1): Trace {
  return traceOf(mesh.nodeDepths, values, factor);
}

export function pressureTrace(mesh: Mesh, values: Float64Array, factor = 1): Trace {
  return traceOf(mesh.middles, values, factor, ROUGHNESS.pressure);
}

export function peakOf(traces: readonly Trace[]): number {
  let most = 0;
  for (const trace of traces) for (const point of trace) most = Math.max(most, Math.abs(point[1]));
  return most;
}

export interface Diagram {
  readonly title: string;
  readonly role: ShapeRole;
  readonly quantity: Quantity;
  /** 1 if a positive value is drawn towards the retained soil. */
  readonly sign: 1 | -1;
  /** The value that is drawn at full size. It is shared by all the stages, so that they compare. */
  readonly peak: number;
  readonly traces: readonly Trace[];
  /** Dashed. */
  readonly envelope?: readonly Trace[];
}

/** Each on its own upright axis, in front of the wall, with its extremes lettered. */
export function diagramsBeside(length: number, diagrams: readonly Diagram[]): DrawnShape[] {
  return diagrams.flatMap(({ title, role, quantity, sign, peak, traces, envelope = [] }, index) => {
    const axis = -DIAGRAM_AXES[index]! * length;
    const place = ([depth, value]: Point): Point => [
      axis + (sign * value * SIZES.ordinate * length) / (peak || 1),
      -depth,
    ];
    let [least, most] = [traces[0]![0]!, traces[0]![0]!];
    for (const trace of traces)
      for (const point of trace) {
        if (point[1] < least[1]) least = point;
        if (point[1] >= most[1]) most = point;
      }
    const lettered = [...(least[1] < 0 ? [least] : []), ...(most[1] > 0 ? [most] : [])].filter(
      ([, value]) => Math.abs(value) > 0.1 * peakOf(traces) && Math.abs(value) > 1e-7,
    );
    return [
      polyline('dimension', [axis, 0], [axis, -length]),
      ...envelope.map((trace) => polyline('hidden', ...trace.map(place))),
      ...traces.map((trace) =>
        polygon(role, [[axis, -trace[0]![0]], ...trace.map(place), [axis, -trace.at(-1)![0]]]),
      ),
      note('dimension', [axis, 1.6 * SIZES.lettering * length], title),
      ...lettered.map((at) => {
        const [x, y] = place(at);
        return note(role, [x + 2 * Math.sign(x - axis) * SIZES.lettering * length, y], {
          value: at[1],
          quantity,
        });
      }),
    ];
  });
}
