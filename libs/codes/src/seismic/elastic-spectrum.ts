import { type Problem, problem } from '../problem.ts';
import type { GroundType, Site } from '../schema/site-schema.ts';
import { seismicCoefficients } from './seismic-coefficients.ts';

/** The horizontal elastic spectrum at 5 % damping: acceleration in g against period in seconds. */
export type Spectrum = (period: number) => number;

type Corners = readonly [tb: number, tc: number, td: number];

/** EN 1998-1 Tables 3.2 and 3.3. */
const EUROCODE_CORNERS: Record<'type-1' | 'type-2', Partial<Record<GroundType, Corners>>> = {
  'type-1': { A: [0.15, 0.4, 2], B: [0.15, 0.5, 2], C: [0.2, 0.6, 2], D: [0.2, 0.8, 2], E: [0.15, 0.5, 2] },
  'type-2': {
    A: [0.05, 0.25, 1.2],
    B: [0.05, 0.25, 1.2],
    C: [0.1, 0.25, 1.2],
    D: [0.1, 0.3, 1.2],
    E: [0.05, 0.25, 1.2],
  },
};

/** NTC's Cc = factor·(Tc*)^power. */
const NTC_LENGTHENING: Partial<Record<GroundType, readonly [factor: number, power: number]>> = {
  A: [1, 0],
  B: [1.1, -0.2],
  C: [1.05, -0.33],
  D: [1.25, -0.5],
  E: [1.15, -0.4],
};

/** A site's spectrum, with its topographic factor. NTC needs the period Tc* on rock, which its hazard grid gives. */
export function elasticSpectrum(site: Site, rockCorner: number | undefined): Spectrum | Problem {
  const refused = (text: string): Problem => problem('error', 'no-spectrum', text);
  if (site.kind === 'aashto')
    return refused('An AASHTO site gives only its peak acceleration. Type its spectrum as a table.');
  const { coefficients, problems } = seismicCoefficients(site, { kind: 'cut' }, undefined);
  if (!coefficients) return problems[0]!;
  const needsStudy = refused(
    `The code has no spectrum for ground ${site.ground}. Type one from a site study as a table.`,
  );
  if (site.kind === 'eurocode-8') {
    const corners = EUROCODE_CORNERS[site.spectrum][site.ground];
    return corners ? shaped(coefficients.amax, 2.5, corners) : needsStudy;
  }
  const lengthening = NTC_LENGTHENING[site.ground];
  if (!lengthening) return needsStudy;
  if (rockCorner === undefined) return refused('NTC’s spectrum needs the period Tc* of the site. Enter it.');
  const { ag, f0 } = site.limitStates[site.limitState]!;
  const corner = lengthening[0] * rockCorner ** (1 + lengthening[1]);
  return shaped(coefficients.amax, f0, [corner / 3, corner, 4 * ag + 1.6]);
}

function shaped(peak: number, amplification: number, [tb, tc, td]: Corners): Spectrum {
  return (period) => {
    if (period < tb) return peak * (1 + (period / tb) * (amplification - 1));
    return peak * amplification * Math.min(1, tc / period) * Math.min(1, td / period);
  };
}
