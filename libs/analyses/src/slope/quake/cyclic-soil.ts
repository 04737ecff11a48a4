import type { CyclicSoil } from '@berm/ground';
import { linearCurve } from '@berm/numerics';
import { GRAVITY } from '../../newmark/record.ts';
import type { CyclicShaking } from '../schema/seismic-schema.ts';

type Clay = Extract<CyclicSoil, { model: 'clay' }>;

/** A uniform cycle that stands for an irregular record has this share of its peak (Seed and Idriss 1971). */
export const UNIFORM_SHARE = 0.65;
const KGF_PER_SQUARE_CENTIMETRE = 98.0665;
const MOST_STRAIN = 1;

/** γv = A·(OCR − 1) + B, against the plasticity index. */
const THRESHOLD = {
  slope: linearCurve([
    [20, 0.4e-3],
    [40, 1.2e-3],
    [55, 2.5e-3],
  ]),
  intercept: linearCurve([
    [20, 0.6e-3],
    [40, 1.1e-3],
    [55, 1.2e-3],
  ]),
};

/** Matasović (1993): s and r against the plasticity index at OCR 1, and against OCR at an index of 50. */
const DEGRADATION = {
  s: {
    byIndex: linearCurve([
      [15, 0.195],
      [30, 0.095],
      [50, 0.075],
    ]),
    byRatio: linearCurve([
      [1, 0.075],
      [2, 0.054],
      [4, 0.042],
    ]),
  },
  r: {
    byIndex: linearCurve([
      [15, 0.6],
      [30, 0.6],
      [50, 0.495],
    ]),
    byRatio: linearCurve([
      [1, 0.495],
      [2, 0.48],
      [4, 0.423],
    ]),
  },
};

/** The regression of Biondi and others (2004). The peak is in g, the intensity in m/s, and the rest in seconds. */
export function equivalentCycles({
  peakAcceleration,
  cycles,
}: Pick<CyclicShaking, 'peakAcceleration' | 'cycles'>): number {
  if (cycles.kind === 'given') return cycles.count;
  const { ariasIntensity, crossingRate, duration } = cycles;
  return (
    Math.exp(-1.629) *
    peakAcceleration ** -2.493 *
    ariasIntensity ** 1.239 *
    crossingRate ** 0.854 *
    duration ** -0.307
  );
}

/** τmax = amax·σv·rd. The fit for rd is for shallow ground, and is held at its value for 30 m below that. */
export function peakShear(peakAcceleration: number, totalStress: number, depth: number): number {
  return peakAcceleration * totalStress * (1 - 0.015 * Math.min(depth, 30));
}

export function thresholdStrain({
  thresholdStrain: given,
  plasticityIndex,
  overconsolidation,
}: Clay): number {
  return (
    given ?? THRESHOLD.slope(plasticityIndex) * (overconsolidation - 1) + THRESHOLD.intercept(plasticityIndex)
  );
}

/** The strain under a shear stress. On a curve of modulus it is the least that carries the stress. */
export function strainUnder({ shearModulus: given }: Clay, unitWeight: number): (stress: number) => number {
  if (given.model === 'secant') return (stress) => stress / given.modulus;
  const initial = initialModulus(given, unitWeight);
  const share = linearCurve(given.curve);
  return (stress) => {
    let strain = stress / initial;
    for (let steps = 0; steps < 200 && strain < MOST_STRAIN; steps++) {
      const next = stress / (initial * share(strain));
      if (Math.abs(next - strain) <= 1e-6 * strain) break;
      strain = next;
    }
    return Math.min(strain, MOST_STRAIN);
  };
}

function initialModulus(
  given: Exclude<Clay['shearModulus'], { model: 'secant' }>,
  unitWeight: number,
): number {
  if (given.model === 'velocity') return (unitWeight / GRAVITY) * given.velocity ** 2;
  if (given.model === 'cone')
    return 28 * (given.resistance / KGF_PER_SQUARE_CENTIMETRE) ** 0.611 * KGF_PER_SQUARE_CENTIMETRE;
  return GRAVITY * (given.hasPlasticFines ? 1182 * given.blows ** 0.76 : 650 * given.blows ** 0.94);
}

/** Δu/σ′0 in clay (Matsui and others 1980). */
export function clayPressureRatio(peakStrain: number, threshold: number): number {
  return peakStrain > threshold ? Math.min(1, 0.45 * Math.log10(peakStrain / threshold)) : 0;
}

/** Δu/σ′0 in sand (Seed and Booker 1977), with θ from the relative density (Fardis and Veneziano 1981). */
export function sandPressureRatio(cyclesOverLiquefying: number, relativeDensity: number): number {
  const theta = 0.96 * relativeDensity ** 0.83;
  return (2 / Math.PI) * Math.asin(Math.min(1, cyclesOverLiquefying) ** (1 / (2 * theta)));
}

/** NL at a stress ratio, straight in log NL. The curve is level below its rows, and its last piece runs on above them. */
export function liquefyingCycles(rows: readonly (readonly number[])[]): (stressRatio: number) => number {
  const logs = rows.map(([ratio, cycles]) => [ratio!, Math.log(cycles!)] as const);
  const curve = linearCurve(logs);
  const [before, last] = [logs.at(-2), logs.at(-1)!];
  const fall = before ? (last[1] - before[1]) / (last[0] - before[0]) : 0;
  return (ratio) => Math.exp(curve(ratio) + fall * Math.max(0, ratio - last[0]));
}

/** The share of su that is left after N cycles: N^−t, with t = s·(γc − γv)^r and the strains in per cent. */
export function strengthLeft(clay: Clay, cyclicStrain: number, cycles: number): number {
  const excess = 100 * (cyclicStrain - thresholdStrain(clay));
  if (excess <= 0) return 1;
  const [s, r] = [DEGRADATION.s, DEGRADATION.r].map(
    ({ byIndex, byRatio }) => (byIndex(clay.plasticityIndex) * byRatio(clay.overconsolidation)) / byRatio(1),
  ) as [number, number];
  return Math.max(cycles, 1) ** (-s * excess ** r);
}
