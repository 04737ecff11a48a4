import type { Forces } from '@berm/structures';
import { type Mesh, nodeOf } from '../solve/mesh.ts';
import type { StandingStep } from '../solve/response.ts';

export type ForceName = keyof Forces;

/** The extremes of one force on each half element, with the step that gives each. */
export interface Extremes {
  readonly values: Float64Array;
  readonly steps: readonly StandingStep[];
}

/** With γG. */
export function forcesAt(
  { response: { axial, moment, shear }, run: { factor } }: StandingStep,
  half: number,
): Forces {
  return { axial: factor * axial[half]!, moment: factor * moment[half]!, shear: factor * shear[half]! };
}

/** `sign` is 1 for the greatest and −1 for the least. */
export function extremesOf(steps: readonly StandingStep[], name: ForceName, sign: 1 | -1): Extremes {
  const values = steps[0]!.response[name].map(() => -sign * Infinity);
  const owners = new Array<StandingStep>(values.length);
  for (const step of steps) {
    const forces = step.response[name];
    for (let half = 0; half < values.length; half++) {
      const value = step.run.factor * forces[half]!;
      if (sign * value <= sign * values[half]!) continue;
      values[half] = value;
      owners[half] = step;
    }
  }
  return { values, steps: owners };
}

/** The depth of the node at which a half's forces are known. */
export function depthOf({ depths }: Mesh, half: number): number {
  return depths[nodeOf(half)]!;
}

export function halvesBetween(mesh: Mesh, top: number, bottom: number): number[] {
  return [...mesh.halves.keys()].filter((half) => mesh.middleOf(half) > top && mesh.middleOf(half) < bottom);
}

/** Some of a run of halves: its ends, one at about every `spacing`, and the peak of each of some diagrams between those. */
export function stationHalves(
  mesh: Mesh,
  halves: readonly number[],
  spacing: number,
  diagrams: readonly Float64Array[],
): number[] {
  const kept = new Set([halves[0]!, halves.at(-1)!]);
  let last = depthOf(mesh, halves[0]!);
  for (const half of halves) {
    if (depthOf(mesh, half) < last + spacing - 1e-6) continue;
    kept.add(half);
    last = depthOf(mesh, half);
  }
  for (const values of diagrams) {
    const size = (half: number): number => Math.abs(values[half] ?? 0);
    const least = 0.1 * Math.max(...halves.map(size));
    for (const half of halves) {
      const near = [-2, -1, 1, 2].map((offset) => half + offset);
      if (
        size(half) > least &&
        near.every((other) => (other < half ? size(other) < size(half) : size(other) <= size(half)))
      )
        kept.add(half);
    }
  }
  return [...kept].sort((a, b) => a - b);
}
