import { sortedEntries } from '@berm/fields';
import { atanDegrees, clamp, DEGREE, linearCurve, tanDegrees } from '@berm/numerics';
import { Profile } from '../geometry/profile.ts';
import type { StrengthOf } from './material-schema.ts';
import type { StrengthLaw } from './strength-law.ts';

/* Characteristic strengths that depend on the inclination of the base. */

export function anisotropicLaw(strength: StrengthOf<'anisotropic'>): StrengthLaw {
  return {
    form: 'local',
    tangentAt({ slope }, tangent) {
      const level = 1 / (1 + slope * slope);
      const blend = (horizontal: number, vertical: number): number =>
        horizontal * level + vertical * (1 - level);
      tangent.cohesion = blend(strength.horizontalCohesion, strength.verticalCohesion);
      tangent.friction = tanDegrees(blend(strength.horizontalFrictionAngle, strength.verticalFrictionAngle));
    },
  };
}

export function anisotropicFunctionLaw(strength: StrengthOf<'anisotropic-function'>): StrengthLaw {
  const multiplierAt = linearCurve(strength.curve);
  const { cohesion, frictionAngle, appliesTo } = strength;
  return {
    form: 'local',
    tangentAt({ slope }, tangent) {
      const multiplier = multiplierAt(-atanDegrees(slope));
      tangent.cohesion = cohesion * (appliesTo === 'friction' ? 1 : multiplier);
      tangent.friction = tanDegrees(
        Math.min(89, frictionAngle * (appliesTo === 'cohesion' ? 1 : multiplier)),
      );
    },
  };
}

/** Each set's strength is blended with the intact rock's by the angle between base and joint; the weakest governs. */
export function jointedLaw(strength: StrengthOf<'jointed'>): StrengthLaw {
  const intactFriction = tanDegrees(strength.frictionAngle);
  const sets = sortedEntries(strength.jointSets).map(([, set]) => ({
    ...set,
    friction: tanDegrees(set.frictionAngle),
    apparentDip:
      Math.atan2(
        Math.sin(set.dip * DEGREE) * Math.sin(set.strikeAngle * DEGREE),
        Math.cos(set.dip * DEGREE),
      ) / DEGREE,
    fold: set.fold && new Profile(set.fold.points),
  }));
  return {
    // With several sets, which is weakest depends on the normal stress.
    form: sets.length > 1 ? 'curved' : 'local',
    tangentAt({ x, slope, facing, normalStress }, tangent) {
      const baseDip = -atanDegrees(facing * slope);
      tangent.cohesion = strength.cohesion;
      tangent.friction = intactFriction;
      let weakest = Infinity;
      for (const set of sets) {
        const apart = Math.abs(baseDip - (set.fold ? -atanDegrees(set.fold.slopeAt(x)) : set.apparentDip));
        const beyond = Math.min(apart, 180 - apart) - set.fullWithin;
        const intactShare = beyond <= 0 ? 0 : clamp(beyond / (set.intactBeyond - set.fullWithin), 0, 1);
        const cohesion = set.cohesion + intactShare * (strength.cohesion - set.cohesion);
        const friction = set.friction + intactShare * (intactFriction - set.friction);
        if (cohesion + normalStress * friction >= weakest) continue;
        weakest = cohesion + normalStress * friction;
        tangent.cohesion = cohesion;
        tangent.friction = friction;
      }
    },
  };
}
