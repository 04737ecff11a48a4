import { given } from '@berm/analysis';
import { thrustFaults } from '../forces/diagnose-thrust.ts';
import type { DesignCase } from '../forces/loaded-wall.ts';
import type { BuiltWall } from '../prepare-wall.ts';
import { bearingVerdict } from './bearing.ts';
import { eccentricityVerdict, overturningVerdict } from './equilibrium.ts';
import { flotationTrials } from './flotation.ts';
import { pipingTrials } from './piping.ts';
import { settlementTrials } from './settlement.ts';
import { slidingUnderKeyVerdict } from './sliding-under-key.ts';
import { slidingVerdict } from './sliding.ts';
import { type Trial, trialOf } from './trial.ts';

/** The wall as one body, under every case. Piles take the place of all that concerns the soil under the base. */
export function stabilityTrials(wall: BuiltWall): Trial[] {
  const always = [...pipingTrials(wall), ...backfillTrials(wall)];
  if (wall.input.options.piles) return always;

  const { loaded } = wall;
  const { foundation, wall: shape } = wall.input.options;
  const ultimate = loaded.cases(loaded.combinations.stability);
  const sliding = shape.kind === 'restrained' ? [] : ultimate;
  const bearing = loaded.bearingCases(loaded.combinations.stability);
  const service = loaded.bearingCases(loaded.combinations.service);
  const each = (
    id: string,
    title: string,
    cases: readonly DesignCase[],
    judge: (designCase: DesignCase) => Parameters<typeof trialOf>[3] | undefined,
  ): Trial[] =>
    cases.flatMap((designCase) => {
      const verdict = judge(designCase);
      return verdict ? trialOf(id, title, designCase, verdict) : [];
    });
  return [
    ...each('sliding', 'Sliding', sliding, (designCase) => slidingVerdict(wall, designCase)),
    ...each('sliding-under-key', 'Sliding under the key', sliding, (designCase) =>
      slidingUnderKeyVerdict(wall, designCase),
    ),
    ...each(
      'overturning',
      'Overturning',
      loaded.cases(loaded.combinations.overturning),
      ({ resultant, combination }) =>
        overturningVerdict(resultant, combination.resistances.wallOverturning ?? 1, foundation.overturning),
    ),
    ...each('bearing', 'Bearing', bearing, (designCase) => bearingVerdict(wall, designCase, 'drained')),
    ...each('bearing-undrained', 'Bearing, undrained', bearing, (designCase) =>
      bearingVerdict(wall, designCase, 'undrained'),
    ),
    ...each('eccentricity', 'Eccentricity', bearing, ({ resultant }) => eccentricityVerdict(resultant, 3)),
    ...each('middle-third', 'Middle third, in service', service, ({ resultant }) =>
      eccentricityVerdict(resultant, 6),
    ),
    ...flotationTrials(loaded),
    ...service
      .filter(({ combination }) => (combination.serviceState ?? 'characteristic') === 'characteristic')
      .flatMap((designCase) => settlementTrials(wall, designCase)),
    ...always,
  ];
}

/** It appears only where it fails: where Mononobe-Okabe has no solution. */
function backfillTrials({ loaded }: BuiltWall): Trial[] {
  return thrustFaults(loaded).map(({ angles: { slope, shaking, friction }, combination }) => ({
    id: 'backfill',
    title: 'The ground behind stands in the earthquake',
    clause: combination.clause,
    caseTitle: combination.title,
    effect: slope + shaking,
    resistance: friction,
    quantity: 'angle',
    working: () => ({
      formula: 'ε + θ ≤ φ, or Mononobe-Okabe has no solution',
      inputs: [
        given('ε', 'Slope of the ground', slope, 'angle'),
        given('θ', 'Seismic angle', shaking, 'angle'),
        given('φ', 'Design friction angle', friction, 'angle'),
      ],
    }),
  }));
}
