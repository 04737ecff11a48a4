import type { SlopeCombination } from '@berm/codes';
import {
  cannotFail,
  groundLevel,
  isGivenBySu,
  isImpenetrable,
  SoilProbe,
  type StrengthLaw,
} from '@berm/ground';
import { tanDegrees } from '@berm/numerics';
import { barCapacities } from './bars.ts';
import type { ElasticModel } from './elastic-model.ts';
import type { ReductionDefinition } from './reduction-schema.ts';

/** The design strength at a Gauss point, before it is reduced. */
export interface SoilPoint {
  readonly material: number;
  /** It is zero in soil that is taken in total stress. */
  readonly porePressure: number;
  /** It is infinite where nothing can yield. */
  readonly cohesion: number;
  readonly friction: number;
  /** tan ψ. */
  readonly dilation: number;
  readonly isReduced: boolean;
  /** A curved envelope, whose tangent takes the place of the cohesion and friction. */
  readonly curve: StrengthLaw | undefined;
  /** What suction adds to the normal stress on a curved envelope. */
  readonly suction: number;
}

export interface Strengths {
  readonly points: readonly SoilPoint[];
  readonly bars: readonly { readonly capacity: number; readonly isReduced: boolean }[];
  readonly flow: ReductionDefinition['flow'];
  readonly tensileStrength: number;
}

export function strengthsOf(
  model: ElasticModel,
  options: ReductionDefinition,
  combination: SlopeCombination,
): Strengths {
  const { compiled, ground, bars } = model;
  const probe = new SoilProbe(compiled, combination.materials);
  const capacities = barCapacities(bars, ground, probe, combination);
  return {
    points: model.points.map((_, point) => soilPoint(model, options, probe, point)),
    bars: bars.map(({ support }, index) => ({
      capacity: capacities[index]!,
      isReduced: ground.section.supports[support]!.action === 'passive',
    })),
    flow: options.flow,
    tensileStrength: options.tensileStrength ?? (ground.section.tensionCrack ? 0 : Infinity),
  };
}

function soilPoint(
  model: ElasticModel,
  options: ReductionDefinition,
  probe: SoilProbe,
  point: number,
): SoilPoint {
  const { compiled } = model;
  const [[x, y], cell] = [model.points[point]!, model.cells[point]!];
  const strengthOf = (material: number): number => {
    probe.moveTo(cell, x, y, 0, material);
    probe.readStrength(probe.base.verticalStress);
    return isImpenetrable(probe.lawOf(cell, material))
      ? Infinity
      : probe.cohesion + probe.base.verticalStress * probe.friction;
  };
  const own = compiled.cells.material[cell]!;
  const seam = compiled.materialIds.indexOf(model.seams[Math.floor(point / 3)] ?? '');
  // A seam that is stronger than the soil would hold back slides that only cross it.
  const material = seam >= 0 && strengthOf(seam) < strengthOf(own) ? seam : own;
  const isInSkin =
    groundLevel(compiled, compiled.cells.strip[cell]!, x) - y < (options.elasticSkin ?? -Infinity);
  const isElastic = strengthOf(material) === Infinity || isInSkin;

  const law = probe.lawOf(cell, material);
  const bare = { cohesion: 0, friction: 0 };
  law.tangentAt(probe.base, bare);
  const { strength, strengthAboveWater = strength, dilationAngle = 0 } = compiled.materials[material]!;
  const acting = compiled.cells.submerged[cell] ? strength : strengthAboveWater;
  return {
    material,
    porePressure: isGivenBySu(acting) || cannotFail(acting) ? 0 : Math.max(0, probe.porePressure),
    cohesion: isElastic ? Infinity : probe.cohesion,
    friction: probe.friction,
    dilation: tanDegrees(dilationAngle),
    isReduced: !options.unreduced?.includes(compiled.materialIds[material]!),
    curve: law.form === 'curved' && !isElastic ? law : undefined,
    suction: bare.friction > 0 ? (probe.cohesion - bare.cohesion) / bare.friction : 0,
  };
}
