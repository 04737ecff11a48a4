import type { Message } from '@berm/analysis';
import { designFrictionAngle } from '@berm/codes';
import { type StrengthOf, unitWeights } from '@berm/ground';
import { type DesignReinforcement, designReinforcement } from './layout/design-reinforcement.ts';
import type { ReinforcedSlopeInput } from './reinforced-slope-input.ts';
import { backAnalyse } from './wedge/typed-mechanism.ts';
import type { WedgeProblem, WedgeSoil } from './wedge/wedge-slope.ts';

export interface DesignProblem {
  readonly entered: WedgeSoil;
  readonly problem: WedgeProblem;
  readonly reinforcement: DesignReinforcement;
  /** φ′ from a back-analysis. */
  readonly failureFriction: number | undefined;
}

/** The design values of an input whose soils have c′ and φ′. Of two fills, the worse of each property is taken. */
export function designProblem({ options, soils, ground }: ReinforcedSlopeInput): DesignProblem | Message {
  const each = Object.values(soils).map((material): WedgeSoil => {
    const { frictionAngle, cohesion } = material.strength as StrengthOf<'mohr-coulomb'>;
    const ru = material.porePressure?.model === 'ru' ? material.porePressure.ru : 0;
    return {
      unitWeight: unitWeights(material, ground.waterUnitWeight).moist,
      friction: frictionAngle,
      cohesion,
      ru,
    };
  });
  const entered = {
    unitWeight: Math.max(...each.map(({ unitWeight }) => unitWeight)),
    friction: Math.min(...each.map(({ friction }) => friction)),
    cohesion: Math.min(...each.map(({ cohesion }) => cohesion)),
    ru: Math.max(...each.map(({ ru }) => ru)),
  };

  const { height, angle, upperSlope, surcharge, backAnalysis, kh, interwedgeFriction, forceOn } = options;
  const top = upperSlope ? (upperSlope.height ?? Infinity) : height;
  const extra = options.surchargeAs === 'height' && top < Infinity ? surcharge / entered.unitWeight : 0;
  const bare: WedgeProblem = {
    ...entered,
    height: top > height ? height : height + extra,
    angle,
    top: top + extra,
    upperAngle: top > height ? upperSlope!.angle : 0,
    surcharge: extra > 0 ? 0 : surcharge,
    kh,
    dip: 0,
    slidingFactor: 1,
    interwedgeFriction,
    forceOn,
  };

  const failureFriction = backAnalysis && backAnalyse(bare, backAnalysis);
  if (typeof failureFriction === 'object') return failureFriction;
  const friction = designFrictionAngle(
    failureFriction ?? entered.friction,
    backAnalysis?.factor ?? options.frictionFactor,
  );
  const cohesion = backAnalysis ? 0 : entered.cohesion / options.cohesionFactor;
  const reinforcement = designReinforcement(options.reinforcement, friction);
  const { dip, slidingFactor } = reinforcement;
  return {
    entered,
    problem: { ...bare, friction, cohesion, dip, slidingFactor },
    reinforcement,
    failureFriction,
  };
}
