import { given } from '@berm/analysis';
import { designAngle } from '@berm/ground';
import { tanDegrees } from '@berm/numerics';
import { eccentricityVerdict } from '../retaining-wall/checks/equilibrium.ts';
import { stabilityTrials } from '../retaining-wall/checks/stability.ts';
import { ratioOf, type Trial, trialOf } from '../retaining-wall/checks/trial.ts';
import type { DesignCase } from '../retaining-wall/forces/loaded-wall.ts';
import type { BuiltBlock } from './prepare-block.ts';

/** The block as a rigid body. It has its own limits on eccentricity, and may slide within its fill as well as on the ground. */
export function externalTrials(built: BuiltBlock): Trial[] {
  const { loaded } = built.rigid;
  const cases = loaded.cases(loaded.combinations.stability);
  const ofWall = stabilityTrials(built.rigid).filter(
    ({ id }) => id !== 'eccentricity' && id !== 'middle-third',
  );
  const isOnClay = built.rigid.foundation.contacts.some(({ behaviour }) => behaviour === 'undrained');
  return [
    ...ofWall,
    ...(isOnClay ? cases.map((designCase) => slidingInFill(built, designCase)) : []),
    ...cases.map((designCase) => {
      const { situation, actions } = designCase.combination;
      const isUnfactored = built.code.code.kind === 'global' && actions.permanent.unfavourable === 1;
      const parts = situation !== 'static' ? 3 : isUnfactored ? 6 : 4;
      return trialOf(
        'eccentricity',
        'Eccentricity',
        designCase,
        eccentricityVerdict(designCase.resultant, parts),
      );
    }),
  ];
}

/** On a drained soil the base friction already covers this. */
function slidingInFill({ rigid }: BuiltBlock, designCase: DesignCase): Trial {
  const { resultant, combination } = designCase;
  const friction = designAngle(rigid.input.options.foundation.friction!, combination.materials);
  const [effect, holding] = [
    Math.max(0, resultant.shear),
    Math.max(0, resultant.normal) * tanDegrees(friction),
  ];
  const { wallSliding = 1 } = combination.resistances;
  return trialOf('sliding-in-fill', 'Sliding within the fill', designCase, {
    effect,
    resistance: holding / wallSliding,
    quantity: 'forcePerLength',
    ratio: ratioOf(holding, effect),
    working: () => ({
      formula: 'T ≤ N tan δ / γR',
      inputs: [
        given('T', 'Force along the lowest layer', effect, 'forcePerLength'),
        given('N', 'Force normal to it', resultant.normal, 'forcePerLength'),
        given('δ', 'Design friction of the fill on it', friction, 'angle'),
        given('γR', 'Factor on the resistance', wallSliding, 'ratio'),
      ],
    }),
  });
}
