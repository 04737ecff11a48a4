import { clamp, linearCurve, scatteredField, tanDegrees } from '@berm/numerics';
import { anisotropicFunctionLaw, anisotropicLaw, jointedLaw } from './directional-laws.ts';
import {
  bartonBandisEnvelope,
  type Envelope,
  hoekBrayEnvelope,
  hoekBrownEnvelope,
  hoekBrownLine,
  powerEnvelope,
  tabulatedEnvelope,
} from './envelopes.ts';
import type { Strength, StrengthOf } from './material-schema.ts';
import type { BasePoint, MaterialFactors, StrengthLaw } from './strength-law.ts';

/**
 * A material's strength with a code's partial factors applied: they divide c′, tan φ′ and su, and the
 * shear strength itself where the envelope is curved.
 */
export function designStrength(
  strength: Strength,
  unitWeight: number,
  factors: MaterialFactors,
): StrengthLaw {
  const drained = (law: StrengthLaw): StrengthLaw => divided(law, factors.cohesion, factors.friction);
  const soilCurve = (envelope: Envelope): StrengthLaw =>
    divided(curved(envelope), factors.friction, factors.friction);
  const rock = (law: StrengthLaw): StrengthLaw => divided(law, factors.rock, factors.rock);
  const undrained = (law: StrengthLaw): StrengthLaw => divided(law, factors.undrained, 1);

  switch (strength.model) {
    case 'mohr-coulomb':
      return drained(uniform(strength.cohesion, tanDegrees(strength.frictionAngle)));
    case 'undrained':
      return undrained(undrainedLaw(strength));
    case 'shansep': {
      const ratio = strength.ratio * strength.overconsolidation ** strength.exponent;
      return undrained(cohesive((base) => Math.max(strength.minimum, ratio * base.verticalStress)));
    }
    case 'undrained-curve': {
      const suAt = linearCurve(strength.curve);
      return undrained(cohesive((base) => suAt(base.verticalStress)));
    }
    case 'frictional-undrained':
      return curved(cappedEnvelope(strength, factors));
    case 'bilinear':
      return curved(bilinearEnvelope(strength, factors));
    case 'shear-normal':
      return soilCurve(tabulatedEnvelope(strength.curve));
    case 'power':
      return soilCurve(powerEnvelope(strength.coefficient, strength.exponent));
    case 'anisotropic':
      return drained(anisotropicLaw(strength));
    case 'anisotropic-function':
      return drained(anisotropicFunctionLaw(strength));
    case 'jointed':
      return drained(jointedLaw(strength));
    case 'spatial':
      return drained(spatialLaw(strength));
    case 'hoek-brown':
      return rock(curved(hoekBrownEnvelope(strength)));
    case 'hoek-brown-linear': {
      const { cohesion, friction } = hoekBrownLine(strength, unitWeight, strength.slopeHeight);
      return rock(uniform(cohesion, friction));
    }
    case 'barton-bandis':
      return rock(curved(bartonBandisEnvelope(strength)));
    case 'hoek-bray':
      return rock(curved(hoekBrayEnvelope(strength)));
    case 'bedrock':
    case 'high-strength':
      // No slice has its base in these. Where one forms a slice's side, it is credited with nothing.
      return { ...uniform(0, 0), form: strength.model };
  }
}

/** Bedrock and high-strength materials have no envelope: nothing fails in them. */
export function cannotFail({ model }: Strength): boolean {
  return model === 'bedrock' || model === 'high-strength';
}

/** Whether a law is of total stress, so that pore pressure means nothing to it. */
export function isUndrainedLaw(strength: Strength): boolean {
  return strength.model === 'mohr-coulomb' ? strength.frictionAngle === 0 : isGivenBySu(strength);
}

export function isGivenBySu({ model }: Strength): boolean {
  return model === 'undrained' || model === 'shansep' || model === 'undrained-curve';
}

function uniform(cohesion: number, friction: number): StrengthLaw {
  return {
    form: 'uniform',
    tangentAt(_base, tangent) {
      tangent.cohesion = cohesion;
      tangent.friction = friction;
    },
  };
}

function cohesive(suAt: (base: BasePoint) => number): StrengthLaw {
  return {
    form: 'local',
    tangentAt(base, tangent) {
      tangent.cohesion = suAt(base);
      tangent.friction = 0;
    },
  };
}

function curved(envelope: Envelope): StrengthLaw {
  return { form: 'curved', tangentAt: (base, tangent) => envelope(base.normalStress, tangent) };
}

function divided(law: StrengthLaw, onCohesion: number, onFriction: number): StrengthLaw {
  if (onCohesion === 1 && onFriction === 1) return law;
  return {
    form: law.form,
    tangentAt(base, tangent) {
      law.tangentAt(base, tangent);
      tangent.cohesion /= onCohesion;
      tangent.friction /= onFriction;
    },
  };
}

function undrainedLaw({ su, gradient, datum, maximum = Infinity }: StrengthOf<'undrained'>): StrengthLaw {
  if (gradient === 0) return uniform(Math.min(su, maximum), 0);
  return cohesive((base) => {
    const depth = datum === undefined ? base.depthInLayer : datum - base.y;
    return clamp(su + gradient * Math.max(depth, 0), 0, maximum);
  });
}

function spatialLaw({ samples }: StrengthOf<'spatial'>): StrengthLaw {
  const cohesionAt = scatteredField(samples, 2);
  const frictionAngleAt = scatteredField(samples, 3);
  return {
    form: 'local',
    tangentAt({ x, y }, tangent) {
      tangent.cohesion = cohesionAt(x, y);
      tangent.friction = tanDegrees(frictionAngleAt(x, y));
    },
  };
}

function cappedEnvelope(strength: StrengthOf<'frictional-undrained'>, factors: MaterialFactors): Envelope {
  const cohesion = strength.cohesion / factors.cohesion;
  const friction = tanDegrees(strength.frictionAngle) / factors.friction;
  const su = strength.su / factors.undrained;
  return (normalStress, tangent) => {
    const isCapped = cohesion + normalStress * friction > su;
    tangent.cohesion = isCapped ? su : cohesion;
    tangent.friction = isCapped ? 0 : friction;
  };
}

function bilinearEnvelope(strength: StrengthOf<'bilinear'>, factors: MaterialFactors): Envelope {
  const cohesion = strength.cohesion / factors.cohesion;
  const lower = tanDegrees(strength.frictionAngle) / factors.friction;
  const upper = tanDegrees(strength.upperFrictionAngle) / factors.friction;
  return (normalStress, tangent) => {
    tangent.friction = normalStress > strength.breakStress ? upper : lower;
    tangent.cohesion = cohesion + strength.breakStress * (lower - tangent.friction);
  };
}
