import { problem } from '../problem.ts';
import type { GroundType, LimitState, NtcSite } from '../schema/site-schema.ts';
import { type NtcEdition, referenceLife, returnPeriod } from './return-period.ts';
import {
  chainRows,
  coefficientSteps,
  type SeismicCoefficients,
  type SeismicWork,
  TOPOGRAPHIC_FACTORS,
  typedTitle,
} from './seismic-chain.ts';

const LIMIT_STATES: readonly LimitState[] = ['SLO', 'SLD', 'SLV', 'SLC'];

/** Ss = intercept − slope F0 ag/g, within its bounds. */
const SOIL_FACTORS: Partial<
  Record<GroundType, { intercept: number; slope: number; min: number; max: number }>
> = {
  A: { intercept: 1, slope: 0, min: 1, max: 1 },
  B: { intercept: 1.4, slope: 0.4, min: 1, max: 1.2 },
  C: { intercept: 1.7, slope: 0.6, min: 1, max: 1.5 },
  D: { intercept: 2.4, slope: 1.5, min: 0.9, max: 1.8 },
  E: { intercept: 2, slope: 1.1, min: 1, max: 1.6 },
};

/** The bands are of ag on rock, not of amax, and include their upper bounds. */
const BETA_BANDS = [
  { upTo: 0.1, slope: { rock: 0.2, soil: 0.2 }, wall: { rock: 0.2, soil: 0.18 } },
  { upTo: 0.2, slope: { rock: 0.27, soil: 0.24 }, wall: { rock: 0.29, soil: 0.24 } },
  { upTo: 0.4, slope: { rock: 0.3, soil: 0.28 }, wall: { rock: 0.31, soil: 0.31 } },
] as const;

/** Keeps an acceleration converted from m/s² in the band whose bound it equals. */
const ROUNDING = 1e-12;
const LEAST_EMBEDDED_REDUCTION = 0.2;

/** kh = β Ss ST ag/g for the site's `limitState`, with the chain of every limit state that the site gives. */
export function ntcCoefficients(site: NtcSite, work: SeismicWork): SeismicCoefficients {
  const states = LIMIT_STATES.map((state) => ({ state, ...atLimitState(site, work, state) }));
  const checked = states.find(({ state }) => state === site.limitState);
  return {
    ...(checked?.coefficients && { coefficients: checked.coefficients }),
    chain: states.flatMap(({ chain }) => chain),
    problems: checked?.problems ?? [],
  };
}

function atLimitState(site: NtcSite, work: SeismicWork, state: LimitState): SeismicCoefficients {
  const refused = (code: string, text: string): SeismicCoefficients => ({
    chain: [],
    problems: [problem('error', code, text)],
  });
  const hazard = site.limitStates[state];
  if (!hazard) return refused('limit-state-missing', `The site has no ag and F0 for ${state}. Enter them.`);

  const { ag, f0 } = hazard;
  const edition = site.edition ?? '2018';
  const soil = hazard.soilFactor ?? soilFactor(site.ground, ag, f0);
  if (soil === undefined) {
    const text = `NTC has no soil factor for ground ${site.ground}. Type Ss from a site study, or remove the site and type kh.`;
    return refused('site-study-needed', text);
  }
  const typedBeta = work.kind === 'embedded-wall' ? undefined : hazard.beta;
  const beta = reduction(work, edition, state, { ag, ground: site.ground, typedBeta });
  if (beta === undefined) {
    const text = `NTC's table of β covers ground A to E and ag up to 0.4 g, but ${state} has ground ${site.ground} and ${ag} g. Check that ag is in g, type β from a site study, or remove the site and type kh.`;
    return refused('site-study-needed', text);
  }

  const topographic = site.topographicFactor ?? TOPOGRAPHIC_FACTORS[site.topography];
  const amax = soil * topographic * ag;
  const kh = beta * amax;
  const kv = work.kind === 'embedded-wall' ? 0 : 0.5 * kh;
  const life = referenceLife(site.nominalLife, site.useClass, edition);
  const chain = chainRows(state, [
    ['TR', 'Return period', returnPeriod(life, state), 'years'],
    ['ag', 'Acceleration on rock', ag, 'acceleration'],
    ['F0', 'Spectral amplification', f0],
    ['Ss', typedTitle('Soil factor', hazard.soilFactor), soil],
    ['ST', typedTitle('Topographic factor', site.topographicFactor), topographic],
    ['amax', 'Peak acceleration at the surface', amax, 'acceleration'],
    [work.kind === 'embedded-wall' ? 'αβ' : 'β', typedTitle('Reduction of the peak', typedBeta), beta],
    ...coefficientSteps(kh, kv),
  ]);
  return { coefficients: { kh, kv, amax }, chain, problems: [] };
}

function soilFactor(ground: GroundType, ag: number, f0: number): number | undefined {
  const line = SOIL_FACTORS[ground];
  return line && Math.min(Math.max(line.intercept - line.slope * f0 * ag, line.min), line.max);
}

function reduction(
  work: SeismicWork,
  edition: NtcEdition,
  state: LimitState,
  { ag, ground, typedBeta }: { ag: number; ground: GroundType; typedBeta: number | undefined },
): number | undefined {
  const banded = (table: 'slope' | 'wall'): number | undefined => {
    if (ground === 'S1' || ground === 'S2') return undefined;
    const band = BETA_BANDS.find(({ upTo }) => ag <= upTo + ROUNDING);
    return band?.[table][ground === 'A' ? 'rock' : 'soil'];
  };
  const of2018 = state === 'SLV' || state === 'SLC' ? 0.38 : 0.47;

  switch (work.kind) {
    case 'natural-slope':
      return typedBeta ?? banded('slope');
    case 'cut':
      return typedBeta ?? (edition === '2018' ? of2018 : banded('slope'));
    case 'retaining-wall': {
      if (!work.canMove) return 1;
      if (edition === '2008') return typedBeta ?? banded('wall');
      return Math.min((typedBeta ?? of2018) * (work.overturning ? 1.5 : 1), 1);
    }
    case 'embedded-wall': {
      const alpha = work.passive ? 1 : (work.alpha ?? 1);
      return Math.max(alpha * (work.beta ?? 1), LEAST_EMBEDDED_REDUCTION);
    }
  }
}
