import { sortedEntries } from '@berm/fields';
import type { FactorPair } from '../combinations/combination.ts';
import type { Shaking } from '../combinations/shakings.ts';
import type { LoadCases } from '../schema/load-case-schema.ts';
import { designersFactor, requirement, type SlopeCombination } from './slope-combination.ts';

const IN_FULL: FactorPair = { unfavourable: 1, favourable: 1 };

/** A slope with no design code: every load acts in full, whether it helps or harms. */
export function unfactoredSlope(
  loadCases: LoadCases,
  { labels, kh, kv }: Shaking,
  requiredFactor: number | undefined,
): SlopeCombination {
  const design = 'Unfactored';
  return {
    id: [design, ...labels].join('/'),
    title: [design, ...labels].join(', '),
    design,
    situation: kh === 0 && kv === 0 ? 'static' : 'seismic',
    soilWeight: IN_FULL,
    permanent: IN_FULL,
    loadCases: Object.fromEntries(sortedEntries(loadCases).map(([id]) => [id, IN_FULL])),
    materials: { friction: 1, cohesion: 1, undrained: 1, rock: 1 },
    supports: { rupture: 1, pullOut: 1, sliding: 1, shear: 1 },
    effectFactor: 1,
    kh,
    kv,
    ...requirement(designersFactor(requiredFactor)),
  };
}
