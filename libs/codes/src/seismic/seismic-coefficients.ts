import { problem } from '../problem.ts';
import type { DesignCode } from '../schema/design-code-schema.ts';
import type { Site } from '../schema/site-schema.ts';
import { eurocode8Coefficients } from './eurocode-8-coefficients.ts';
import { ntcCoefficients } from './ntc-coefficients.ts';
import { chainRows, type SeismicCoefficients, type SeismicWork } from './seismic-chain.ts';

const SITE_OF_CODE: Partial<Record<DesignCode['kind'], Site['kind']>> = {
  'eurocode-7': 'eurocode-8',
  'ntc-2018': 'ntc',
  'ntc-2008': 'ntc',
  'aashto-lrfd': 'aashto',
};

/** kh and kv of a work on a site, with every value on the way. An NTC site takes its edition from an NTC code. */
export function seismicCoefficients(site: Site, work: SeismicWork, code?: DesignCode): SeismicCoefficients {
  const derived = derive(site, work, code);
  const { coefficients, chain } = derived;
  const problems = [...derived.problems];
  const expected = code && SITE_OF_CODE[code.kind];
  if (expected !== undefined && expected !== site.kind) {
    const text =
      'The site and the design code belong to different standards, whose seismic coefficients and factors are not made to go together.';
    problems.push(problem('warning', 'site-of-another-code', text));
  }
  if (coefficients && coefficients.kv >= 1) {
    const text = `The site gives kv = ${coefficients.kv.toFixed(2)}, which would lift the ground. Check that ag is in g.`;
    return { chain, problems: [...problems, problem('error', 'kv-too-large', text)] };
  }
  return { ...derived, problems };
}

function derive(site: Site, work: SeismicWork, code: DesignCode | undefined): SeismicCoefficients {
  switch (site.kind) {
    case 'eurocode-8':
      return eurocode8Coefficients(site, work);
    case 'ntc': {
      if (code?.kind !== 'ntc-2008' && code?.kind !== 'ntc-2018') return ntcCoefficients(site, work);
      const edition = code.kind === 'ntc-2008' ? '2008' : '2018';
      if (site.edition !== undefined && site.edition !== edition) {
        const text = `The site is set to NTC ${site.edition} and the design code to NTC ${edition}. Make them agree.`;
        return { chain: [], problems: [problem('error', 'site-disagrees', text)] };
      }
      return ntcCoefficients({ ...site, edition }, work);
    }
    case 'aashto': {
      const amax = site.surfaceAcceleration;
      const restrained = work.kind === 'retaining-wall' && !work.canMove;
      const reduction = site.mayMove && !restrained ? 0.5 : 1;
      const chain = chainRows('Extreme Event I', [
        ['As', 'Peak acceleration at the surface', amax, 'acceleration'],
        ['kh/As', 'Reduction for movement', reduction],
        ['kh', 'Horizontal coefficient', reduction * amax],
      ]);
      return { coefficients: { kh: reduction * amax, kv: 0, amax }, chain, problems: [] };
    }
  }
}
