import { given, type Verdict } from '@berm/analysis';
import type { Combination } from '@berm/codes';
import type { Action } from '../forces/actions.ts';
import type { LoadedWall } from '../forces/loaded-wall.ts';
import type { Resultant } from '../forces/resultant.ts';
import { type Trial, trialOf } from './trial.ts';

const NAMES = ['flotation', 'Flotation'] as const;

/** Under the code's factors for uplift, and in each ultimate case, since an earthquake may lighten the wall. */
export function flotationTrials(wall: LoadedWall): Trial[] {
  const { stability, uplift } = wall.combinations;
  const lifted = wall.cases(stability).filter(({ resultant }) => resultant.uplift > 0);
  if (lifted.length === 0) return [];
  return [
    ...uplift.map((combination): Trial => ({
      id: NAMES[0],
      title: NAMES[1],
      clause: combination.clause,
      caseTitle: combination.title,
      ...upliftVerdict(wall.actionsOn(wall.bodies.whole, combination), combination),
    })),
    ...lifted.map((designCase) => trialOf(...NAMES, designCase, ultimateVerdict(designCase.resultant))),
  ];
}

/** All that lifts takes its greater factor, and all that holds down its lesser. */
function upliftVerdict(actions: readonly Action[], { resistances }: Combination): Verdict {
  let [lifting, holding] = [0, 0];
  for (const { downward, factors } of actions) {
    if (downward < 0) lifting -= downward * Math.max(factors.unfavourable, factors.favourable);
    else holding += downward * Math.min(factors.unfavourable, factors.favourable);
  }
  return verdictOf(lifting, holding, resistances.uplift ?? 1);
}

function ultimateVerdict({ normal, uplift }: Resultant): Verdict {
  return verdictOf(uplift, normal + uplift, 1);
}

function verdictOf(lifting: number, holding: number, divisor: number): Verdict {
  return {
    effect: lifting,
    resistance: Math.max(0, holding) / divisor,
    quantity: 'forcePerLength',
    working: () => ({
      formula: 'U ≤ V / γR',
      inputs: [
        given('U', 'Design uplift', lifting, 'forcePerLength'),
        given('V', 'All that presses on the base, with its factors', holding, 'forcePerLength'),
        given('γR', 'Factor on the resistance', divisor, 'ratio'),
      ],
    }),
  };
}
