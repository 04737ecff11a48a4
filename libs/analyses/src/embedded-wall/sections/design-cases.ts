import type { Forces, ServiceState } from '@berm/structures';
import type { StandingStep } from '../solve/response.ts';
import { designSteps, type SolvedWall, standing } from '../solve/solved-wall.ts';
import { type Extremes, extremesOf, forcesAt } from './envelope.ts';

/** One edge of the envelope, with the forces that go with it. */
export interface EnvelopeCase {
  readonly title: string;
  readonly state?: ServiceState;
  readonly extremes: Extremes;
  forcesAt(half: number): Forces;
}

/**
 * Concrete is designed for the edges of the envelope and not for each step, so that its cost does not grow with the
 * stages. Each edge is tried with the least axial force of any step, unfactored, and the moments with the greatest too.
 */
export function envelopeCases(wall: SolvedWall): { ultimate: EnvelopeCase[]; service: EnvelopeCase[] } {
  const steps = designSteps(wall);
  const unfactored = steps.map((step): StandingStep => ({ ...step, run: { ...step.run, factor: 1 } }));
  const [light, heavy] = [extremesOf(unfactored, 'axial', -1).values, extremesOf(steps, 'axial', 1).values];
  const edge = (title: string, extremes: Extremes, axial: Float64Array): EnvelopeCase => ({
    title,
    extremes,
    forcesAt: (half) => ({ ...forcesAt(extremes.steps[half]!, half), axial: axial[half]! }),
  });
  const moments = (
    among: readonly StandingStep[],
    suffix: string,
    ...axials: Float64Array[]
  ): EnvelopeCase[] =>
    ([1, -1] as const).flatMap((sign) => {
      const extremes = extremesOf(among, 'moment', sign);
      return axials.map((axial, index) =>
        edge(
          `${sign > 0 ? 'Greatest' : 'Least'} moment${suffix}${index > 0 ? ', heavy' : ''}`,
          extremes,
          axial,
        ),
      );
    });
  const service = (['characteristic', 'frequent', 'quasi-permanent'] as const).flatMap((state) => {
    const among = standing(wall, 'service').filter(
      ({ run }) => (run.combination.serviceState ?? 'characteristic') === state,
    );
    return among.length === 0
      ? []
      : moments(among, `, ${state}`, extremesOf(among, 'axial', -1).values).map((each) => ({
          ...each,
          state,
        }));
  });
  return {
    ultimate: [
      ...moments(steps, '', light, heavy),
      edge('Greatest shear', extremesOf(steps, 'shear', 1), light),
      edge('Least shear', extremesOf(steps, 'shear', -1), light),
    ],
    service,
  };
}
