import { extremesOf } from '../sections/envelope.ts';
import type { Mesh } from '../solve/mesh.ts';
import type { StandingStep, Step } from '../solve/response.ts';
import { greatest } from '../solve/solved-wall.ts';
import { type Diagram, forceTrace, peakOf, traceOf } from './wall-diagrams.ts';

/** Moments lie on the side in tension. */
const FORCES = [
  { name: 'moment', title: 'Moment', role: 'earth-pressure', quantity: 'momentPerLength', sign: 1 },
  { name: 'shear', title: 'Shear', role: 'reaction', quantity: 'forcePerLength', sign: -1 },
] as const;

/** The diagrams of some steps, all at one size so that they compare. */
export class RunDiagrams {
  /** The greatest on either face. */
  readonly pressure: number;
  readonly envelopes: readonly Diagram[];
  readonly #mesh: Mesh;
  readonly #deflection: number;
  readonly #isStaged: boolean;

  constructor(mesh: Mesh, all: readonly Step[]) {
    const steps = all.filter((step): step is StandingStep => step.response !== undefined);
    const peak = (read: (step: StandingStep) => number): number =>
      steps.reduce((most, step) => Math.max(most, read(step)), 0);
    this.#mesh = mesh;
    this.#isStaged = steps.length > 1;
    this.#deflection = peak(({ response: { displacement } }) => (displacement ? greatest(displacement) : 0));
    this.pressure = peak(({ run, response: { behind, front, water, applied } }) => {
      const pushing = mesh.each((half) => behind.pressure[half]! + water[half]! + applied[half]!);
      return run.factor * Math.max(greatest(pushing), greatest(front.pressure));
    });
    this.envelopes = (steps.length > 0 ? FORCES : []).map(({ name, ...look }) => {
      const traces = ([1, -1] as const).map((sign) => forceTrace(mesh, extremesOf(steps, name, sign).values));
      return { ...look, traces, peak: peakOf(traces) };
    });
  }

  /** With the envelope dashed behind each force. */
  of({ run, response }: StandingStep): Diagram[] {
    const forces = this.envelopes.map((diagram, index) => ({
      ...diagram,
      envelope: this.#isStaged ? diagram.traces : [],
      traces: [forceTrace(this.#mesh, response[FORCES[index]!.name], run.factor)],
    }));
    if (!response.displacement) return forces;
    const traces = [traceOf(this.#mesh.depths, response.displacement)];
    return [
      ...forces,
      {
        title: 'Deflection',
        role: 'water-pressure',
        quantity: 'displacement',
        sign: -1,
        peak: this.#deflection,
        traces,
      },
    ];
  }
}
