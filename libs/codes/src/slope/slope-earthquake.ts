import { type Problem, problem } from '../problem.ts';
import type { DesignCode } from '../schema/design-code-schema.ts';
import type { Site } from '../schema/site-schema.ts';
import type { ChainRow } from '../seismic/seismic-chain.ts';
import { seismicCoefficients } from '../seismic/seismic-coefficients.ts';

export interface SlopeSeismic {
  readonly kh: number;
  readonly kv: number;
  readonly site?: Site | undefined;
}

export interface SlopeEarthquake {
  readonly kh: number;
  readonly kv: number;
  readonly chain: ChainRow[];
  readonly problems: Problem[];
}

/** The typed coefficients, or those of the site when there is one. */
export function slopeEarthquake(
  seismic: SlopeSeismic | undefined,
  code: DesignCode | undefined,
): SlopeEarthquake {
  const { kh = 0, kv = 0, site } = seismic ?? {};
  if (!site) return { kh, kv, chain: [], problems: [] };

  const ofCode = code && 'slope' in code ? code.slope : undefined;
  const ofSite = site.kind === 'ntc' ? site.slope : undefined;
  const kind = (ofCode ?? ofSite) === 'natural' ? 'natural-slope' : 'cut';
  const { coefficients, chain, problems } = seismicCoefficients(site, { kind }, code);
  if (ofCode && ofSite && ofCode !== ofSite) {
    const text = 'The site and the design code disagree on whether this is a natural slope. Make them agree.';
    problems.push(problem('error', 'site-disagrees', text));
  }
  if (kh !== 0 || kv !== 0) {
    const text =
      'kh and kv come from the site, so the typed values are not used. Set them to 0, or remove the site.';
    problems.push(problem('warning', 'typed-coefficients-unused', text));
  }
  return { kh: coefficients?.kh ?? 0, kv: coefficients?.kv ?? 0, chain, problems };
}
