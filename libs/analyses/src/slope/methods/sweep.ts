import type { Slices } from '../engine/slices.ts';
import { NO_NET_ACTION, type SideForces, type Solution } from './slice-method.ts';

/**
 * Force equilibrium of every slice in turn, from the toe, with the side shear X = λ·(f·E + o):
 *
 *     E_right·m(f_right) = E_left·m(f_left) + k·R − T + λ·(o_left − o_right)·(s − k·t)
 *     m(f) = 1 + k·t·s + λ·f·(s − k·t),    T = V·s − H,    R = (c − u·t)·b·(1 + s²) + (V + H·s)·t
 *
 * It leaves two residuals: the force on the last side, and the sum of the slices' moments. Their
 * derivatives are carried along, so one sweep makes a whole Newton step.
 */
export class Sweep {
  /** f and o at each side, to be filled after `prepare` unless `isUniform`. */
  shape: Float64Array = new Float64Array(0);
  offset: Float64Array = new Float64Array(0);
  /** Says that f is 1 and o is 0 on every side, which allows a shorter sweep. */
  readonly isUniform: boolean;

  force = NaN;
  forceByK = NaN;
  forceByLambda = NaN;
  moment = NaN;
  momentByK = NaN;
  momentByLambda = NaN;

  /** The sums of T and of R, and the size of the forces. */
  driving = NaN;
  resisting = NaN;
  forceScale = NaN;
  /** The open interval of k in which every m is positive. Beyond it lie poles and false roots. */
  leastK = NaN;
  mostK = NaN;

  readonly #slices: Slices;
  /** k·R − T = constant + linear·k + square·k², the last being from passive forces. */
  #constant: Float64Array = new Float64Array(0);
  #linear: Float64Array = new Float64Array(0);
  #square: Float64Array = new Float64Array(0);
  #loadMoment = NaN;
  #passiveMoment = NaN;
  #hasSquare = false;

  constructor(slices: Slices, isUniform: boolean) {
    this.#slices = slices;
    this.isUniform = isUniform;
  }

  prepare(): void {
    const slices = this.#slices;
    const { count, width, slope, cohesion, friction, porePressure } = slices;
    const { vertical, horizontal, moment } = slices.loads;
    if (this.#constant.length < slices.x.length) this.#allocate();
    const constant = this.#constant;
    const linear = this.#linear;
    let driving = 0;
    let resisting = 0;
    let scale = 0;
    let loadMoment = 0;
    for (let i = 0; i < count; i++) {
      const s = slope[i]!;
      const t = friction[i]!;
      const v = vertical[i]!;
      const h = horizontal[i]!;
      const action = v * s - h;
      const resistance = (cohesion[i]! - porePressure[i]! * t) * width[i]! * (1 + s * s) + (v + h * s) * t;
      constant[i] = -action;
      linear[i] = resistance;
      driving += action;
      if (resistance > 0) resisting += resistance;
      scale += Math.abs(v) + Math.abs(h);
      loadMoment += moment[i]!;
    }
    this.driving = driving;
    this.resisting = resisting;
    this.forceScale = scale;
    this.#loadMoment = loadMoment;
    this.#preparePassive();
  }

  get isDriven(): boolean {
    return this.driving > NO_NET_ACTION * this.forceScale;
  }

  /** Finds the residuals and their derivatives. False if some m is not positive. */
  evaluate(k: number, lambda: number): boolean {
    return this.isUniform ? this.#evaluateUniform(k, lambda) : this.#evaluateInGeneral(k, lambda);
  }

  /** Sets `leastK` and `mostK` for a λ. False if no k is admissible. */
  findRange(lambda: number): boolean {
    const { count, slope, friction } = this.#slices;
    let least = 0;
    let most = Infinity;
    for (let i = 0; i < count; i++) {
      for (let side = this.isUniform ? i + 1 : i; side <= i + 1; side++) {
        const ratio = lambda * this.shape[side]!;
        const atZero = 1 + ratio * slope[i]!;
        const growth = friction[i]! * (slope[i]! - ratio);
        if (growth > 0) least = atZero + least * growth < 0 ? -atZero / growth : least;
        else if (growth < 0) most = atZero + most * growth < 0 ? -atZero / growth : most;
        else if (atZero <= 0) return false;
      }
    }
    this.leastK = least;
    this.mostK = most;
    return least < most;
  }

  /** Notes the least mα at the toe, and whether any base has negative shear. Gives the least mα of all. */
  inspect(k: number, lambda: number, solution: Solution, sides?: SideForces): number {
    const { count, slope, friction } = this.#slices;
    const { shape, offset } = this;
    const tolerance = (-1e-7 * this.forceScale) / count;
    let normal = 0;
    let shear = 0;
    let leastSquare = Infinity;
    let leastToeSquare = 1;
    let hasNegativeStrength = false;
    if (sides) sides.normal[0] = sides.shear[0] = 0;
    for (let i = 0; i < count; i++) {
      const s = slope[i]!;
      const kt = k * friction[i]!;
      const ratio = lambda * shape[i + 1]!;
      const known = lambda * offset[i + 1]!;
      const m = 1 + kt * s + ratio * (s - kt);
      const load = this.#constant[i]! + k * (this.#linear[i]! + k * this.#square[i]!);
      const nextNormal = (normal * (1 + kt * s) + (shear - known) * (s - kt) + load) / m;
      const nextShear = ratio * nextNormal + known;
      const passiveAction = this.#hasSquare ? k * this.#passiveAction(i) : 0;
      const baseShear = nextNormal - normal + (nextShear - shear) * s - this.#constant[i]! + passiveAction;
      if (baseShear < tolerance) hasNegativeStrength = true;

      const bottom = (1 + s * s) * (1 + ratio * ratio);
      if (m * m < leastSquare * bottom) leastSquare = (m * m) / bottom;
      if (s < 0 && m * m < leastToeSquare * bottom) leastToeSquare = (m * m) / bottom;
      normal = nextNormal;
      shear = nextShear;
      if (!sides) continue;
      sides.normal[i + 1] = normal;
      sides.shear[i + 1] = shear;
    }
    solution.toeMAlpha = Math.sqrt(leastToeSquare);
    solution.hasNegativeStrength = hasNegativeStrength;
    return Math.sqrt(leastSquare);
  }

  #allocate(): void {
    const slices = this.#slices;
    this.#constant = slices.fit(this.#constant);
    this.#linear = slices.fit(this.#linear);
    this.#square = slices.fit(this.#square);
    this.offset = slices.fit(this.offset);
    this.shape = slices.fit(this.shape).fill(this.isUniform ? 1 : 0);
  }

  #passiveAction(slice: number): number {
    const { passive, slope } = this.#slices;
    return passive.vertical[slice]! * slope[slice]! - passive.horizontal[slice]!;
  }

  #preparePassive(): void {
    const { count, passive, slope, friction } = this.#slices;
    if (this.#hasSquare) this.#square.fill(0);
    this.#hasSquare = passive.inUse;
    this.#passiveMoment = 0;
    if (!passive.inUse) return;
    for (let i = 0; i < count; i++) {
      this.#linear[i]! -= this.#passiveAction(i);
      this.#square[i] = (passive.vertical[i]! + passive.horizontal[i]! * slope[i]!) * friction[i]!;
      this.resisting += Math.max(0, -this.#passiveAction(i));
      this.#passiveMoment += passive.moment[i]!;
    }
  }

  /** With parallel side forces each slice adds its own step to E, and moments can be taken about the crest end. */
  #evaluateUniform(k: number, lambda: number): boolean {
    const { count, x, y, slope, friction } = this.#slices;
    const constant = this.#constant;
    const linear = this.#linear;
    const square = this.#square;
    const endX = x[count]!;
    const endY = y[count]!;
    let leftX = x[0]!;
    let leftY = y[0]!;
    let force = 0;
    let forceByK = 0;
    let forceByLambda = 0;
    let moment = 0;
    let momentByK = 0;
    let momentByLambda = 0;
    for (let i = 0; i < count; i++) {
      const s = slope[i]!;
      const t = friction[i]!;
      const mByK = t * (s - lambda);
      const m = 1 + lambda * s + k * mByK;
      if (!(m > 0)) return false;
      const inverse = 1 / m;
      const passive = k * square[i]!;
      const step = (constant[i]! + k * (linear[i]! + passive)) * inverse;
      const stepByK = (linear[i]! + 2 * passive - step * mByK) * inverse;
      const stepByLambda = step * (k * t - s) * inverse;
      const rightX = x[i + 1]!;
      const rightY = y[i + 1]!;
      const run = endX - 0.5 * (leftX + rightX);
      const arm = endY - 0.5 * (leftY + rightY) - lambda * run;
      force += step;
      forceByK += stepByK;
      forceByLambda += stepByLambda;
      moment += step * arm;
      momentByK += stepByK * arm;
      momentByLambda += stepByLambda * arm - step * run;
      leftX = rightX;
      leftY = rightY;
    }
    this.force = force;
    this.forceByK = forceByK;
    this.forceByLambda = forceByLambda;
    this.moment = moment + this.#loadMoment + k * this.#passiveMoment;
    this.momentByK = momentByK + this.#passiveMoment;
    this.momentByLambda = momentByLambda;
    return true;
  }

  #evaluateInGeneral(k: number, lambda: number): boolean {
    const { count, width, slope, friction } = this.#slices;
    const { shape, offset } = this;
    const constant = this.#constant;
    const linear = this.#linear;
    const square = this.#square;
    // E and X on the left side of the slice, with their derivatives.
    let normal = 0;
    let normalByK = 0;
    let normalByLambda = 0;
    let shear = 0;
    let shearByK = 0;
    let shearByLambda = 0;
    let moment = 0;
    let momentByK = 0;
    let momentByLambda = 0;
    for (let i = 0; i < count; i++) {
      const s = slope[i]!;
      const t = friction[i]!;
      const f = shape[i + 1]!;
      const o = offset[i + 1]!;
      const onNormal = 1 + k * t * s;
      const onShear = s - k * t;
      const m = onNormal + lambda * f * onShear;
      if (!(m > 0 && onNormal + lambda * shape[i]! * onShear > 0)) return false;
      const inverse = 1 / m;
      const passive = k * square[i]!;

      const next =
        (normal * onNormal + (shear - lambda * o) * onShear + constant[i]! + k * (linear[i]! + passive)) *
        inverse;
      const unit = f * next + o;
      const nextShear = lambda * unit;
      const strengthByK = linear[i]! + 2 * passive + t * ((normal - next) * s - (shear - nextShear));
      const nextByK = (normalByK * onNormal + shearByK * onShear + strengthByK) * inverse;
      const nextByLambda = (normalByLambda * onNormal + (shearByLambda - unit) * onShear) * inverse;
      const nextShearByK = lambda * f * nextByK;
      const nextShearByLambda = unit + lambda * f * nextByLambda;

      const half = 0.5 * width[i]!;
      moment += half * ((normal + next) * s - shear - nextShear);
      momentByK += half * ((normalByK + nextByK) * s - shearByK - nextShearByK);
      momentByLambda += half * ((normalByLambda + nextByLambda) * s - shearByLambda - nextShearByLambda);
      normal = next;
      normalByK = nextByK;
      normalByLambda = nextByLambda;
      shear = nextShear;
      shearByK = nextShearByK;
      shearByLambda = nextShearByLambda;
    }
    this.force = normal;
    this.forceByK = normalByK;
    this.forceByLambda = normalByLambda;
    this.moment = moment + this.#loadMoment + k * this.#passiveMoment;
    this.momentByK = momentByK + this.#passiveMoment;
    this.momentByLambda = momentByLambda;
    return true;
  }
}
