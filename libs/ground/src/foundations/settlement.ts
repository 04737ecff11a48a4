import type { Stratum } from '../column/strata.ts';

/** Sublayers start this share of the width thick, and each is a little thicker than the last. */
const FIRST_SUBLAYER = 0.02;
const GROWTH = 1.12;

/** A net pressure that is linear between two values of x. */
export interface StripPressure {
  readonly from: number;
  readonly to: number;
  readonly atFrom: number;
  readonly atTo: number;
}

export interface Settlement {
  readonly immediate: number;
  readonly consolidation: number;
}

/**
 * The settlement at x of a flexible strip on the strata under it, which end at the first rock. Each sublayer gives
 * Δσz h / Eoed, and its elastic strain in plane strain where it has a Young's modulus.
 */
export function settlementAt(
  x: number,
  load: StripPressure,
  strata: readonly Stratum[],
  spread: 'boussinesq' | 'two-to-one',
): Settlement {
  const width = load.to - load.from;
  const base = strata[0]?.top ?? 0;
  let [immediate, consolidation] = [0, 0];
  let thickness = FIRST_SUBLAYER * width;
  for (const { top, bottom, stiffness, behaviour } of strata) {
    if (behaviour === 'rock') break;
    const { youngsModulus = Infinity, oedometerModulus = Infinity, poissonRatio = 0 } = stiffness ?? {};
    for (let level = top; level > bottom; level -= thickness, thickness *= GROWTH) {
      const height = Math.min(thickness, level - bottom);
      const depth = base - level + height / 2;
      const { vertical, horizontal } =
        spread === 'boussinesq'
          ? stressesUnder(load, x, depth)
          : { vertical: ((load.atFrom + load.atTo) * width) / (2 * (width + depth)), horizontal: 0 };
      consolidation += (vertical * height) / oedometerModulus;
      immediate +=
        ((1 + poissonRatio) * ((1 - poissonRatio) * vertical - poissonRatio * horizontal) * height) /
        youngsModulus;
    }
  }
  return { immediate, consolidation };
}

/** Flamant's line load, integrated exactly across the strip. */
function stressesUnder(
  { from, to, atFrom, atTo }: StripPressure,
  x: number,
  z: number,
): { vertical: number; horizontal: number } {
  const gradient = (atTo - atFrom) / (to - from);
  const overhead = atFrom + gradient * (x - from);
  const [a, b] = [Math.atan((from - x) / z), Math.atan((to - x) / z)];
  const swept = (Math.sin(2 * b) - Math.sin(2 * a)) / 2;
  const squares = Math.sin(b) ** 2 - Math.sin(a) ** 2;
  return {
    vertical: (overhead * (b - a + swept) + gradient * z * squares) / Math.PI,
    horizontal:
      (overhead * (b - a - swept) + gradient * z * (2 * Math.log(Math.cos(a) / Math.cos(b)) - squares)) /
      Math.PI,
  };
}

/** Randolph and Wroth's (1978) settlement of a rigid pile under a unit load, in soil of shear modulus G. */
export function pileFlexibility(
  diameter: number,
  length: number,
  shaftModulus: number,
  baseModulus: number,
  poissonRatio: number,
): number {
  const radius = diameter / 2;
  const reach = Math.max(1, Math.log((2.5 * length * (1 - poissonRatio)) / radius));
  return (
    1 / ((4 * baseModulus * radius) / (1 - poissonRatio) + (2 * Math.PI * shaftModulus * length) / reach)
  );
}
