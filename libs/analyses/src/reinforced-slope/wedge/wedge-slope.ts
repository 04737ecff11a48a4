import { DEGREE, tanDegrees } from '@berm/numerics';
import { runOf } from '../face-works.ts';

/** Design values, in kN, m, kPa and degrees. */
export interface WedgeSoil {
  readonly unitWeight: number;
  readonly friction: number;
  readonly cohesion: number;
  readonly ru: number;
}

export interface WedgeProblem extends WedgeSoil {
  readonly height: number;
  readonly angle: number;
  /** Hmax. It is the height itself under a level crest, and infinite under an endless slope. */
  readonly top: number;
  readonly upperAngle: number;
  /** Only what is not already in the height. */
  readonly surcharge: number;
  readonly kh: number;
  /** δ, below the horizontal. */
  readonly dip: number;
  /** λs. */
  readonly slidingFactor: number;
  readonly interwedgeFriction: number;
  readonly forceOn: 'upper' | 'lower';
}

/** One wedge. `thrust` is the effective force that it needs on the interwedge boundary, with no reinforcement. */
export class Wedge {
  weight = 0;
  load = 0;
  water = 0;
  cohesion = 0;
  thrust = 0;
  /** ζ, which turns a force on the boundary into one along the layers. */
  inclination = 1;
}

/**
 * The two-part wedge of HA 68/94. The origin is at the toe, with x into the slope. Wedge 2 slides on the line from the
 * toe to the heel, and wedge 1 on a plane that rises from there at θ1. With t = λ tan φ′ on a base at θ,
 *
 *     a = sin θ − t cos θ,    b = cos θ + t sin θ,    D = b + a tan φ12
 *     E = [(W + Q) a + kh W b + U t − λ K ∓ U12 b] / D,    ζ = D / [cos(θ + δ) + t sin(θ + δ)]
 *     T = ζ (E1 + E2)
 *
 * where ζ is that of the wedge that carries the force. Each call leaves its findings in the fields.
 */
export class WedgeSlope {
  readonly problem: WedgeProblem;
  readonly crestX: number;
  /** Where the ground levels off. */
  readonly plateauX: number;
  /** Where the surcharge starts. */
  readonly loadedFrom: number;
  readonly tanFriction: number;
  readonly tanDip: number;
  readonly upper = new Wedge();
  readonly lower = new Wedge();
  heelX = 0;
  heelY = 0;
  isSliding = true;
  /** θ2, in radians. */
  baseAngle = 0;
  /** U12. */
  boundaryWater = 0;
  /** Where wedge 1 meets the ground. */
  entryX = 0;

  readonly #tanFace: number;
  readonly #tanUpper: number;
  readonly #tanInterwedge: number;
  readonly #cosDip: number;
  readonly #sinDip: number;
  #areaToHeel = 0;

  constructor(problem: WedgeProblem) {
    const { height, angle, top, upperAngle, dip } = problem;
    this.problem = problem;
    this.crestX = runOf(height, angle);
    this.plateauX = top > height ? this.crestX + runOf(top - height, upperAngle) : this.crestX;
    this.loadedFrom = top === Infinity ? this.crestX : this.plateauX;
    this.tanFriction = tanDegrees(problem.friction);
    this.tanDip = tanDegrees(dip);
    this.#tanFace = tanDegrees(angle);
    this.#tanUpper = tanDegrees(upperAngle);
    this.#tanInterwedge = tanDegrees(problem.interwedgeFriction);
    this.#cosDip = Math.cos(dip * DEGREE);
    this.#sinDip = Math.sin(dip * DEGREE);
  }

  /** The part of the slope above a level on its face, with its toe there. */
  above(level: number): WedgeSlope {
    const { height, top } = this.problem;
    return new WedgeSlope({ ...this.problem, height: height - level, top: top - level });
  }

  groundAt(x: number): number {
    if (x < this.crestX) return x * this.#tanFace;
    return x < this.plateauX ? this.problem.height + (x - this.crestX) * this.#tanUpper : this.problem.top;
  }

  /** Puts the heel a share of the way from the line of the lowest layer up to the ground. At 0 it slides on that layer. */
  placeHeel(x: number, share: number): void {
    const base = -x * this.tanDip;
    this.setHeel(x, base + share * (this.groundAt(x) - base), share === 0);
  }

  setHeel(x: number, y: number, isSliding: boolean): void {
    const { unitWeight, ru, slidingFactor } = this.problem;
    const length = Math.sqrt(x * x + y * y);
    const [cos, sin] = isSliding || length === 0 ? [this.#cosDip, -this.#sinDip] : [x / length, y / length];
    this.heelX = x;
    this.heelY = y;
    this.isSliding = isSliding;
    this.baseAngle = Math.atan2(sin, cos);
    this.boundaryWater = (ru * unitWeight * (this.groundAt(x) - y) ** 2) / 2;
    this.#areaToHeel = this.#areaTo(x);
    this.#solve(this.lower, this.#areaToHeel - (x * y) / 2, 0, x, cos, sin, isSliding ? slidingFactor : 1, 1);
  }

  /** T for the heel last set and a plane of this slope, tan θ1. It is −∞ where there is no such mechanism. */
  force(slope: number): number {
    const { heelX, heelY, upper, lower } = this;
    const entryX = (this.entryX = this.#entryOf(slope));
    if (entryX === Infinity) return -Infinity;
    const width = entryX - heelX;
    const area = this.#areaTo(entryX) - this.#areaToHeel - width * (heelY + (slope * width) / 2);
    const cos = 1 / Math.sqrt(1 + slope * slope);
    this.#solve(upper, area, heelX, entryX, cos, slope * cos, 1, -1);
    const force =
      (this.problem.forceOn === 'upper' ? upper : lower).inclination * (upper.thrust + lower.thrust);
    return Number.isNaN(force) ? -Infinity : force;
  }

  /** N′12, for the mechanism last tried. */
  get boundaryForce(): number {
    return this.problem.forceOn === 'upper' ? -this.lower.thrust : this.upper.thrust;
  }

  /** `side` is the sign of U12 in the wedge's equation. A denominator of nothing or less leaves NaN. */
  #solve(
    wedge: Wedge,
    area: number,
    from: number,
    to: number,
    cos: number,
    sin: number,
    share: number,
    side: 1 | -1,
  ): void {
    const { unitWeight, cohesion, ru, surcharge, kh } = this.problem;
    const t = share * this.tanFriction;
    const a = sin - t * cos;
    const b = cos + t * sin;
    const denominator = b + a * this.#tanInterwedge;
    const alongLayers = b * this.#cosDip - a * this.#sinDip;
    wedge.weight = unitWeight * area;
    wedge.load = surcharge * Math.max(0, to - Math.max(from, this.loadedFrom));
    wedge.water = (ru * wedge.weight) / cos;
    wedge.cohesion = (share * cohesion * (to - from)) / cos;
    const driving =
      (wedge.weight + wedge.load) * a + (kh * wedge.weight + side * this.boundaryWater) * b + wedge.water * t;
    wedge.thrust = denominator > 0 ? (driving - wedge.cohesion) / denominator : NaN;
    wedge.inclination = alongLayers > 0 ? denominator / alongLayers : NaN;
  }

  /** Between the ground and the level of the toe. */
  #areaTo(x: number): number {
    const { crestX, plateauX } = this;
    const { height, top } = this.problem;
    if (x < crestX) return (x * x * this.#tanFace) / 2;
    const run = Math.min(x, plateauX) - crestX;
    const sloping = (crestX * height) / 2 + run * (height + (run * this.#tanUpper) / 2);
    return x > plateauX ? sloping + (x - plateauX) * top : sloping;
  }

  #entryOf(slope: number): number {
    const { heelX, heelY, crestX, plateauX } = this;
    const { height, top } = this.problem;
    const intercept = heelY - slope * heelX;
    if (heelX < crestX && intercept + slope * crestX > height) return intercept / (this.#tanFace - slope);
    const onUpper = (height - crestX * this.#tanUpper - intercept) / (slope - this.#tanUpper);
    if (slope > this.#tanUpper && onUpper >= heelX && onUpper <= plateauX) return onUpper;
    return slope > 0 ? (top - intercept) / slope : Infinity;
  }
}
