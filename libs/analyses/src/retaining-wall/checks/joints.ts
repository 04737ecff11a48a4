import { given, type Verdict } from '@berm/analysis';
import { designAngle } from '@berm/ground';
import { tanDegrees } from '@berm/numerics';
import type { DesignCase } from '../forces/loaded-wall.ts';
import type { Resultant } from '../forces/resultant.ts';
import type { BuiltWall } from '../prepare-wall.ts';
import { contactWidth, eccentricityVerdict, floatingVerdict, overturningVerdict } from './equilibrium.ts';
import { ratioOf, type Trial, trialOf } from './trial.ts';

export interface JointTrial extends Trial {
  /** Below the crest. */
  readonly depth: number;
  readonly resultant: Resultant;
}

interface Joints {
  readonly friction: number;
  readonly cohesion: number;
  readonly strength: number;
}

/** A wall with no bars, on each of its joints. Gabions may open at the back; a solid wall may not, in service. */
export function jointTrials({ loaded, input }: BuiltWall): JointTrial[] {
  const { wall, foundation } = input.options;
  if (!('joints' in wall)) return [];
  const { stability, overturning, service } = loaded.combinations;
  return loaded.geometry.joints.flatMap((block) => {
    const body = loaded.bodies.aboveJoint(block);
    const depth = -block.cut[1][1];
    const each = (
      id: string,
      title: string,
      cases: readonly DesignCase[],
      judge: (resultant: Resultant, designCase: DesignCase) => Verdict,
    ): JointTrial[] =>
      cases.map((designCase) => {
        const resultant = loaded.resultantOn(body, designCase);
        const verdict = judge(resultant, designCase);
        const working: Verdict['working'] = () => {
          const { formula, inputs } = verdict.working();
          return {
            formula,
            inputs: [given('', 'Depth of the joint below the crest', depth, 'length'), ...inputs],
          };
        };
        return { ...trialOf(id, title, designCase, { ...verdict, working }), depth, resultant };
      });
    const ultimate = loaded.cases(stability);
    return [
      ...each('joint-sliding', 'Sliding on a joint', ultimate, (resultant, designCase) =>
        jointSliding(resultant, wall.joints, designCase),
      ),
      ...each(
        'joint-overturning',
        'Overturning on a joint',
        loaded.cases(overturning),
        (resultant, { combination }) =>
          overturningVerdict(resultant, combination.resistances.wallOverturning ?? 1, foundation.overturning),
      ),
      ...each('joint-crushing', 'Crushing of a joint', ultimate, (resultant) =>
        crushing(resultant, wall.joints),
      ),
      ...each(
        'joint-tension',
        'No tension in a joint',
        wall.kind === 'gabion' ? [] : loaded.cases(service),
        (resultant) => eccentricityVerdict(resultant, 6),
      ),
    ];
  });
}

function jointSliding(
  resultant: Resultant,
  joints: Joints,
  { combination: { materials, resistances } }: DesignCase,
): Verdict & { ratio?: number } {
  if (resultant.eccentricity === undefined) return floatingVerdict(resultant);
  const { normal, shear } = resultant;
  const { wallSliding = 1 } = resistances;
  const [friction, cohesion, contact] = [
    designAngle(joints.friction, materials),
    joints.cohesion / materials.cohesion,
    contactWidth(resultant),
  ];
  const holding = normal * tanDegrees(friction) + cohesion * contact;
  return {
    effect: Math.max(0, shear),
    resistance: holding / wallSliding,
    quantity: 'forcePerLength',
    ratio: ratioOf(holding, shear),
    working: () => ({
      formula: 'T ≤ (N tan φ + c Bc) / γR',
      inputs: [
        given('T', 'Force along the joint', shear, 'forcePerLength'),
        given('N', 'Force normal to it', normal, 'forcePerLength'),
        given('φ', 'Design friction angle', friction, 'angle'),
        given('c', 'Design cohesion', cohesion, 'pressure'),
        given('Bc', 'Width that is pressed', contact, 'length'),
        given('γR', 'Factor on the resistance', wallSliding, 'ratio'),
      ],
    }),
  };
}

/** It is put as forces, so that it holds as the pressed width shrinks to nothing. */
function crushing(resultant: Resultant, { strength }: Joints): Verdict {
  const { normal, width, eccentricity } = resultant;
  if (eccentricity === undefined) return floatingVerdict(resultant);
  return {
    effect: normal,
    resistance: strength * Math.max(0, width - 2 * Math.abs(eccentricity)),
    quantity: 'forcePerLength',
    working: () => ({
      formula: 'N ≤ f (B − 2|e|)',
      inputs: [
        given('N', 'Normal force', normal, 'forcePerLength'),
        given('B', 'Width', width, 'length'),
        given('e', 'Eccentricity', eccentricity, 'length'),
        given('f', 'Compressive strength', strength, 'pressure'),
      ],
    }),
  };
}
