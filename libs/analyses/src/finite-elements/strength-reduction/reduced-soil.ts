import type { BasePoint, Tangent } from '@berm/ground';
import type { ElasticModel } from './elastic-model.ts';
import type { SoilPoint, Strengths } from './soil-points.ts';
import { extremeStresses, type YieldSurface } from './yield-surface.ts';

/** The yield surface of every Gauss point at one trial factor: c/F, tan φ/F and tan ψ/F. */
export class ReducedSoil {
  readonly surfaces: readonly YieldSurface[];
  readonly barCapacities: readonly number[];
  readonly hasCurves: boolean;
  readonly #strengths: Strengths;
  readonly #factor: number;
  readonly #tangent: Tangent = { cohesion: 0, friction: 0 };
  /** A curved envelope reads only the normal stress. */
  readonly #base: BasePoint = {
    x: 0,
    y: 0,
    slope: 0,
    facing: 1,
    depthInLayer: 0,
    verticalStress: 0,
    normalStress: 0,
  };

  constructor({ elasticities }: ElasticModel, strengths: Strengths, factor: number) {
    this.#strengths = strengths;
    this.#factor = factor;
    this.hasCurves = strengths.points.some(({ curve }) => curve);
    this.barCapacities = strengths.bars.map(({ capacity, isReduced }) => capacity / (isReduced ? factor : 1));
    this.surfaces = strengths.points.map((soil, point) => {
      const { lambda, shear } = elasticities[Math.floor(point / 3)]!;
      const tensileStrength =
        soil.cohesion === Infinity ? Infinity : strengths.tensileStrength / (soil.isReduced ? factor : 1);
      const surface = { sinFriction: NaN, sinDilation: NaN, strength: NaN, tensileStrength, lambda, shear };
      this.#reduce(surface, soil, soil);
      return surface;
    });
  }

  /** Moves a point's line to the tangent of its curved envelope, at the normal stress on the plane that would slip. */
  followCurve(point: number, stress: Float64Array): void {
    const soil = this.#strengths.points[point]!;
    if (!soil.curve) return;
    const surface = this.surfaces[point]!;
    const tangent = this.#tangent;
    const [major, minor] = extremeStresses(stress);
    this.#base.normalStress = -(major + minor + (major - minor) * surface.sinFriction) / 2;
    soil.curve.tangentAt(this.#base, tangent);
    tangent.cohesion += soil.suction * tangent.friction;
    this.#reduce(surface, soil, tangent);
  }

  #reduce(surface: YieldSurface, { isReduced, dilation }: SoilPoint, { cohesion, friction }: Tangent): void {
    const { flow } = this.#strengths;
    const factor = isReduced ? this.#factor : 1;
    const sinDilation = sineOf(Math.min(dilation, friction) / factor);
    const share = flow === 'davis' ? davisShare(sineOf(friction / factor), sinDilation) : 1;
    const tanFriction = (share * friction) / factor;
    surface.sinFriction = sineOf(tanFriction);
    surface.sinDilation = flow === 'dilation' ? sinDilation : surface.sinFriction;
    surface.strength = (2 * share * cohesion) / factor / Math.sqrt(1 + tanFriction * tanFriction);
  }
}

function sineOf(tangent: number): number {
  return tangent / Math.sqrt(1 + tangent * tangent);
}

/** cos φ·cos ψ/(1 − sin φ·sin ψ) (Davis 1968). */
function davisShare(sinFriction: number, sinDilation: number): number {
  return Math.sqrt((1 - sinFriction ** 2) * (1 - sinDilation ** 2)) / (1 - sinFriction * sinDilation);
}
