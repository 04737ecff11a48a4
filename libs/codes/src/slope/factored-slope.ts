import type { Combination, FactorPair } from '../combinations/combination.ts';
import type { ChosenCode } from '../schema/design-code-schema.ts';
import {
  designersFactor,
  type RequiredPart,
  requirement,
  type SlopeCombination,
} from './slope-combination.ts';

/**
 * Turns a combination into design values for a slope, with γG on the driving effect and not on the soil.
 *
 * Soil weight times γG over unfactored pore pressure would raise the effective stress, and with it the
 * strength. So every action is divided by γG, which leaves soil and water as they are, and F must reach γG γR.
 */
export function factoredSlope(
  combination: Combination,
  code: ChosenCode,
  requiredFactor: number | undefined,
): SlopeCombination {
  const { id, title, design, clause, actions, resistances, kh, kv } = combination;
  const { unitWeight, ...materials } = combination.materials;
  const effectFactor = actions.permanent.unfavourable;
  const relative = (pair: FactorPair): FactorPair => ({
    unfavourable: pair.unfavourable / effectFactor,
    favourable: pair.favourable / effectFactor,
  });
  const permanent = relative(actions.permanent);
  const resistingSoil = code.soilWeight === 'by-slice' ? permanent.favourable : 1;

  const parts = resistanceParts(combination, code, requiredFactor);
  if (parts.length > 0 && effectFactor !== 1) {
    parts.unshift({ symbol: 'γG', title: 'Factor on the driving effect', value: effectFactor });
  }
  return {
    id,
    title,
    design,
    situation: slopeSituation(combination),
    clause,
    soilWeight: { unfavourable: 1 / unitWeight, favourable: resistingSoil / unitWeight },
    permanent,
    loadCases: Object.fromEntries(
      Object.entries(actions.loadCases).map(([key, pair]) => [key, relative(pair)]),
    ),
    materials,
    supports: {
      rupture: resistances.supportRupture ?? 1,
      pullOut: resistances.supportPullOut ?? 1,
      sliding: resistances.supportSliding ?? 1,
      shear: resistances.supportShear ?? 1,
    },
    effectFactor,
    kh,
    kv,
    ...requirement(parts),
  };
}

function slopeSituation({ situation }: Combination): SlopeCombination['situation'] {
  return situation === 'seismic' || situation === 'accidental' ? situation : 'static';
}

function resistanceParts(
  { resistances: { overall }, situation }: Combination,
  code: ChosenCode,
  requiredFactor: number | undefined,
): RequiredPart[] {
  if ('slope' in code && code.slope === 'natural') {
    const seismic = situation === 'seismic' ? code.naturalSlopeSeismicFactor : undefined;
    return designersFactor(seismic ?? requiredFactor ?? code.naturalSlopeFactor);
  }
  if (overall === undefined || code.kind === 'global') return designersFactor(overall);
  return code.kind === 'aashto-lrfd'
    ? [{ symbol: '1/φ', title: 'Inverse of the resistance factor', value: overall }]
    : [{ symbol: 'γR', title: 'Resistance factor', value: overall }];
}
