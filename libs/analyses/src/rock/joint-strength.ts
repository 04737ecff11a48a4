import { error, type Message } from '@berm/analysis';
import { sortedEntries } from '@berm/fields';
import { designStrength, type Material, type Tangent, UNFACTORED, unitWeights } from '@berm/ground';
import { tanDegrees } from '@berm/numerics';
import type { RockDefinition, RockInput } from './rock-input.ts';

export function rockUnitWeight({ rock, waterUnitWeight }: RockInput<unknown>): number {
  return rock.weightModel ? unitWeights(rock as Material, waterUnitWeight).moist : rock.unitWeight;
}

/** A material's c and tan φ at a mean effective normal stress, which matters only where its envelope is curved. */
export function jointStrength(input: RockInput<unknown>, material: string, normalStress = 0): Tangent {
  const strength = input.strengths[material]!;
  if (strength.model === 'mohr-coulomb')
    return { cohesion: strength.cohesion, friction: tanDegrees(strength.frictionAngle) };
  const tangent = { cohesion: 0, friction: 0 };
  const base = {
    x: 0,
    y: 0,
    slope: 0,
    facing: 1,
    depthInLayer: 0,
    verticalStress: 0,
    normalStress: Math.max(normalStress, 0),
  };
  designStrength(strength, rockUnitWeight(input), UNFACTORED).tangentAt(base, tangent);
  return tangent;
}

/** A joint that is lifted keeps its cohesion, and has no friction. */
export function shearResistance({ cohesion, friction }: Tangent, area: number, normalForce: number): number {
  return cohesion * area + Math.max(normalForce, 0) * friction;
}

/** The chance that at least one of some joints of exponential length is long enough. */
export function occurrenceOf(
  occurrence: { joints: number; meanLength: number } | undefined,
  neededLength: number,
): number | undefined {
  return occurrence && -Math.expm1(-occurrence.joints * Math.exp(-neededLength / occurrence.meanLength));
}

export function strengthFaults(input: RockInput<RockDefinition>, followsCurves: boolean): Message[] {
  const related = (id: string): { related: string[][] } => ({ related: [['materials', id]] });
  const faults = sortedEntries(input.strengths).flatMap(([id, strength]) => {
    const isTable = 'curve' in strength || 'samples' in strength || 'jointSets' in strength;
    const form = isTable ? 'local' : designStrength(strength, input.rock.unitWeight, UNFACTORED).form;
    if (form === 'uniform' || (form === 'curved' && followsCurves)) return [];
    const advice = followsCurves
      ? 'Mohr-Coulomb, Barton-Bandis or another formula of the normal stress'
      : 'Mohr-Coulomb';
    return [
      error(
        'unfit-joint-strength',
        `The strength of "${id}" cannot serve for this joint. Use ${advice}.`,
        related(id),
      ),
    ];
  });
  const model = input.rock.weightModel?.model;
  if (model !== 'spatial' && model !== 'weightless') return faults;
  const { rock } = input.options;
  return [
    ...faults,
    error('unfit-rock-weight', `The rock "${rock}" needs one unit weight throughout.`, related(rock)),
  ];
}
