import { type DrawnShape, note, type Point, polygon, polyline, type ShapeRole } from '@berm/drawing';
import { simplify } from '@berm/numerics';
import type { Quantity } from '@berm/units';
import { DIAGRAM_AXES } from '../embedded-works.ts';
import { depthOf } from '../sections/envelope.ts';
import type { Mesh } from '../solve/mesh.ts';

/** The greatest ordinate of a diagram beside the wall, and the room for lettering, as shares of the wall's length. */
const SIZES = { ordinate: 0.12, lettering: 0.045 };
/** A line may stray from its values by this share of its greatest. */
const ROUGHNESS = 0.002;

/** `[depth, value]` down the wall. */
export type Trace = readonly Point[];

/** Leaves out the points that lie on a straight line. */
export function traceOf(depths: ArrayLike<number>, values: ArrayLike<number>): Trace {
  const scale =
    depths[depths.length - 1]! /
    (Array.from(values).reduce((most, value) => Math.max(most, Math.abs(value)), 0) || 1);
  const kept = simplify(
    depths,
    Float64Array.from(values, (value) => value * scale),
    (ROUGHNESS * depths[depths.length - 1]!) / 4,
  );
  return kept.map((index) => [Number(depths[index]!.toFixed(4)), Number(values[index]!.toPrecision(5)) + 0]);
}

/** Forces are known at the nodes, and pressures at the middle of each half element. */
export function forceTrace(mesh: Mesh, values: Float64Array, factor = 1): Trace {
  return traceOf(
    mesh.halves.map((_, half) => depthOf(mesh, half)),
    values.map((value) => factor * value),
  );
}

export function pressureTrace(mesh: Mesh, values: Float64Array, factor = 1): Trace {
  return traceOf(
    mesh.halves.map((_, half) => mesh.middleOf(half)),
    values.map((value) => factor * value),
  );
}

export function peakOf(traces: readonly Trace[]): number {
  return traces.flat().reduce((most, [, value]) => Math.max(most, Math.abs(value)), 0);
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
    const points = traces.flat().sort((a, b) => a[1] - b[1]);
    const [least, most] = [points[0]!, points.at(-1)!];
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
