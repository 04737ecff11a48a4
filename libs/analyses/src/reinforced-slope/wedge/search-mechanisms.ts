import { brent, DEGREE, nelderMead } from '@berm/numerics';
import { maximise } from './maximise.ts';
import type { WedgeSlope } from './wedge-slope.ts';

/** Past this, with inclined layers on wedge 1, ζ inflates the force of a wedge that is vanishing. */
const STEEPEST = { inclined: 80 * DEGREE, otherwise: 89 * DEGREE };
const FLATTEST = 0.5 * DEGREE;
const ALONG_THE_RANGE = [0, 0.04, 0.12, 0.24, 0.36, 0.48, 0.6, 0.72, 0.86, 1];
const HEEL_SHARES = [0.03, 0.12, 0.24, 0.38, 0.54, 0.72];
/** Each heel of a scan is this many times as far from the toe as the last. */
const GROWTH = 1.25;
/** A force under this share of ½γH² is the noise of a wedge of no size. */
const NEGLIGIBLE = 1e-6;
/** A base that still needs force this many times the slope's size from the toe never stops needing it. */
const FURTHEST = 1000;

export const EFFORT = { rough: 4, fine: 16 };

export interface Mechanism {
  readonly x: number;
  readonly y: number;
  /** Whether wedge 2 slides on the lowest layer. */
  readonly isSliding: boolean;
  /** θ1, in radians. */
  readonly angle: number;
  readonly force: number;
}

/** A slope that needs no reinforcement has neither. There is no Tob where no heel on the base needs force. */
export interface Mechanisms {
  readonly tMax?: Mechanism;
  readonly tOb?: Mechanism;
}

/** Tmax and Tob, or nothing where the force grows without end. */
export function searchMechanisms(slope: WedgeSlope): Mechanisms | undefined {
  const { height, top, unitWeight } = slope.problem;
  if (top === Infinity && isEndlesslyUnstable(slope)) return undefined;
  const size = top === Infinity ? slope.crestX + 4 * height : slope.plateauX + 2 * top;
  const onBase = (x: number): Mechanism => {
    slope.placeHeel(x, 0);
    return criticalMechanism(slope, EFFORT.fine);
  };
  let far = size;
  while (onBase(far).force > 0) if ((far *= 2) > FURTHEST * size) return undefined;

  const heels = [far];
  while (heels[0]! > height / 40) heels.unshift(heels[0]! / GROWTH);
  const base = onBase(maximise((x) => admissibleForce(slope, x, 0, EFFORT.fine), [0, ...heels], 20).at);
  const raised = greatestOffBase(slope, heels);
  const noise = (NEGLIGIBLE * unitWeight * height ** 2) / 2;
  const tMax = raised.force > base.force + noise ? raised : base;
  if (tMax.force <= noise) return {};
  if (base.force <= noise) return { tMax };

  const outward = [base.x, ...heels.filter((x) => x > base.x)];
  const last = outward.findLastIndex((x) => onBase(x).force > 0);
  const [inner, outer] = [outward[last]!, outward[last + 1]!];
  const root = brent(
    (x) => onBase(x).force,
    inner,
    outer,
    onBase(inner).force,
    onBase(outer).force,
    1e-7 * height,
  );
  return { tMax, tOb: onBase(root) };
}

/** The range of θ1 for the heel last set, in radians. */
export function angleRange(slope: WedgeSlope): [number, number] {
  const { top, upperAngle, dip, forceOn } = slope.problem;
  const surfacing = top === Infinity ? upperAngle * DEGREE + 1e-4 : FLATTEST;
  return [
    Math.max(slope.baseAngle, surfacing),
    dip > 0 && forceOn === 'upper' ? STEEPEST.inclined : STEEPEST.otherwise,
  ];
}

/** Whether the heel last set leaves the wedges pressed together. Only inclined layers on wedge 1 can profit by a pull. */
export function isPressed(slope: WedgeSlope): boolean {
  const { dip, forceOn } = slope.problem;
  return dip === 0 || forceOn === 'lower' || slope.lower.thrust <= slope.boundaryWater * (1 + 1e-9);
}

/** The θ1 that needs most force, for the heel last set. */
export function criticalMechanism(slope: WedgeSlope, effort: number): Mechanism {
  const [least, most] = angleRange(slope);
  const angleAt = (share: number): number => least + share * (most - least);
  const { at, value } = maximise((share) => slope.force(Math.tan(angleAt(share))), ALONG_THE_RANGE, effort);
  return {
    x: slope.heelX,
    y: slope.heelY,
    isSliding: slope.isSliding,
    angle: angleAt(at),
    force: least <= most ? value : -Infinity,
  };
}

function admissibleForce(slope: WedgeSlope, x: number, share: number, effort: number): number {
  slope.placeHeel(x, share);
  return isPressed(slope) ? criticalMechanism(slope, effort).force : -Infinity;
}

/** T jumps at the base where λs < 1, so heels above it are searched apart. The two best hills of a grid are climbed. */
function greatestOffBase(slope: WedgeSlope, heels: readonly number[]): Mechanism {
  // Under inclined layers a hill may stand at the very edge of the heels that are admissible.
  const steps = slope.problem.dip > 0 ? EFFORT.rough : 0;
  const columns = heels.map((x) => {
    const { at, value } = maximise(
      (share) => admissibleForce(slope, x, share, EFFORT.rough),
      HEEL_SHARES,
      steps,
    );
    return { x, share: at, force: value };
  });
  const hills = columns
    .filter(
      ({ force }, index) =>
        force >= (columns[index - 1]?.force ?? -Infinity) && force > (columns[index + 1]?.force ?? -Infinity),
    )
    .sort((a, b) => b.force - a.force);
  let best: Mechanism = { x: 0, y: 0, isSliding: false, angle: 0, force: -Infinity };
  for (const start of hills.slice(0, 2)) {
    const { point } = nelderMead(
      ([x = 0, share = 0]) =>
        x > 0 && share > 0 && share < 1 ? -admissibleForce(slope, x, share, EFFORT.fine) : Infinity,
      [start.x, start.share],
      { steps: [0.15 * start.x, 0.06], mostEvaluations: 90, tolerance: 0.005 },
    );
    slope.placeHeel(point[0]!, point[1]!);
    const found = criticalMechanism(slope, EFFORT.fine);
    if (found.force > best.force) best = found;
  }
  return best;
}

/** Cohesion does not count, since a deep enough wedge outweighs it. */
function isEndlesslyUnstable({ problem: { upperAngle, ru, kh }, tanFriction }: WedgeSlope): boolean {
  const rise = Math.tan(upperAngle * DEGREE);
  return rise + kh > (1 - kh * rise - ru * (1 + rise * rise)) * tanFriction + 1e-12;
}
