import { problem } from '../problem.ts';
import type { Eurocode8Site, GroundType } from '../schema/site-schema.ts';
import {
  chainRows,
  coefficientSteps,
  type SeismicCoefficients,
  type SeismicWork,
  TOPOGRAPHIC_FACTORS,
  typedTitle,
} from './seismic-chain.ts';

const IMPORTANCE_FACTORS = { I: 0.8, II: 1, III: 1.2, IV: 1.4 } as const;

const SPECTRA: Record<
  Eurocode8Site['spectrum'],
  { soilFactors: Partial<Record<GroundType, number>>; verticalRatio: number }
> = {
  'type-1': { soilFactors: { A: 1, B: 1.2, C: 1.15, D: 1.35, E: 1.4 }, verticalRatio: 0.9 },
  'type-2': { soilFactors: { A: 1, B: 1.35, C: 1.5, D: 1.8, E: 1.6 }, verticalRatio: 0.45 },
};

/** EN 1998-5: kh = 0.5 α S ST for slopes (4.1.3.3) and α S / r for walls (7.3.2.2), with α = γI agR / g. */
export function eurocode8Coefficients(site: Eurocode8Site, work: SeismicWork): SeismicCoefficients {
  const spectrum = SPECTRA[site.spectrum];
  const soil = site.soilFactor ?? spectrum.soilFactors[site.ground];
  if (soil === undefined) {
    const text = `Eurocode 8 has no soil factor for ground ${site.ground}. Type S from a site study, or remove the site and type kh.`;
    return { chain: [], problems: [problem('error', 'site-study-needed', text)] };
  }

  const importance = site.importanceFactor ?? IMPORTANCE_FACTORS[site.importanceClass];
  const alpha = importance * site.ag;
  const isSlope = work.kind === 'natural-slope' || work.kind === 'cut';
  const topographic = isSlope ? (site.topographicFactor ?? TOPOGRAPHIC_FACTORS[site.topography]) : 1;
  const amax = alpha * soil * topographic;
  const r = work.kind === 'retaining-wall' && work.canMove ? (work.r ?? 1) : 1;
  const kh = isSlope ? 0.5 * amax : amax / r;
  const verticalRatio = site.verticalRatio ?? spectrum.verticalRatio;
  const kv = (verticalRatio > 0.6 ? 0.5 : 0.33) * kh;

  const chain = chainRows('No collapse', [
    ['agR', 'Reference acceleration on rock', site.ag, 'acceleration'],
    ['γI', typedTitle('Importance factor', site.importanceFactor), importance],
    ['ag', 'Design acceleration on rock', alpha, 'acceleration'],
    ['S', typedTitle('Soil factor', site.soilFactor), soil],
    isSlope
      ? ['ST', typedTitle('Topographic factor', site.topographicFactor), topographic]
      : ['r', 'Reduction for movement of the wall', r],
    ['amax', 'Peak acceleration at the surface', amax, 'acceleration'],
    ['avg/ag', typedTitle('Vertical over horizontal acceleration', site.verticalRatio), verticalRatio],
    ...coefficientSteps(kh, kv),
  ]);
  const topographyUnused = !isSlope && (site.topographicFactor ?? TOPOGRAPHIC_FACTORS[site.topography]) !== 1;
  const text =
    "Eurocode 8's coefficient for a wall has no topographic factor. Include it in a typed S if it applies.";
  const problems = topographyUnused ? [problem('warning', 'topography-unused', text)] : [];
  return { coefficients: { kh, kv, amax }, chain, problems };
}
