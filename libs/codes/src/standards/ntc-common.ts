import { accidentalActions, pileFactors, unfactoredActions, unfactoredMaterials } from './common-sets.ts';
import { AZTEC_PAC, AZTEC_SCAT, chosen, GEOSTRU_SPW, type Provenance, RECALLED } from './provenance.ts';
import { type Design, type FactorSet, factorSet, type Factors, sourced } from './standard.ts';

/** Actions in EQU, UPL and HYD. */
export function equilibriumActions(permanent: number, nonStructuralFavourable: number): Factors {
  return {
    ...sourced(GEOSTRU_SPW, {
      permanent,
      permanentFavourable: 0.9,
      nonStructural: 1.5,
      nonStructuralFavourable,
      variable: 1.5,
      variableFavourable: 0,
    }),
    ...sourced(chosen('as any variable action'), { traffic: 1.5, thermal: 1.5 }),
    ...sourced(RECALLED, { prestress: 1 }),
  };
}

/** The sets that both editions share, but for the factor on a favourable non-structural load. */
export function ntcCommonSets(nonStructuralFavourable: number): Record<string, FactorSet> {
  const favourable = { permanentFavourable: 1, nonStructuralFavourable, variableFavourable: 0 };
  return {
    A1: factorSet(
      'A1',
      sourced(GEOSTRU_SPW, { permanent: 1.3, nonStructural: 1.5, variable: 1.5, ...favourable }),
      sourced(AZTEC_PAC, { traffic: 1.35 }),
      sourced(AZTEC_SCAT, { thermal: 1.2 }),
      sourced(RECALLED, { prestress: 1 }),
    ),
    A2: factorSet(
      'A2',
      sourced(GEOSTRU_SPW, { permanent: 1, nonStructural: 1.3, variable: 1.3, ...favourable }),
      sourced(AZTEC_PAC, { traffic: 1.15 }),
      sourced(AZTEC_SCAT, { thermal: 1 }),
      sourced(RECALLED, { prestress: 1 }),
    ),
    UPL: factorSet('UPL', equilibriumActions(1.1, nonStructuralFavourable)),
    characteristic: factorSet('Characteristic actions', unfactoredActions(GEOSTRU_SPW)),
    service: factorSet('Service actions', unfactoredActions(AZTEC_SCAT)),
    accidental: factorSet('Accidental actions', accidentalActions(RECALLED)),
    M1: factorSet('M1', unfactoredMaterials(GEOSTRU_SPW)),
    M2: factorSet('M2', NTC_M2),
    seismicA: factorSet('Seismic actions', unfactoredActions(GEOSTRU_SPW)),
    seismicM1: factorSet('Seismic M1', unfactoredMaterials(GEOSTRU_SPW)),
  };
}

export const NTC_M2: Factors = {
  ...sourced(GEOSTRU_SPW, { friction: 1.25, cohesion: 1.25, undrained: 1.4, unitWeight: 1 }),
  ...sourced({ ...RECALLED, text: 'Recalled from NTC 2008; confirm it before use' }, { rock: 1.6 }),
};

export function ntcPilesR3(provenance: Provenance): Factors {
  return {
    ...pileFactors(provenance, 'driven', [1.15, 1.15, 1.15]),
    ...pileFactors(provenance, 'bored', [1.35, 1.15, 1.3]),
    ...pileFactors(provenance, 'cfa', [1.3, 1.15, 1.25]),
    ...sourced(provenance, { pileTension: 1.25, pileTransverse: 1.3 }),
  };
}

const STATIC_CLAUSES = {
  'natural-slope': '6.3.4',
  'overall-stability': '6.8.2',
  'retaining-wall': '6.5.3.1.1',
  'wall-overturning': '6.5.3.1.1',
  'embedded-wall': '6.5.3.1.2',
  footing: '6.4.2.1',
  pile: '6.4.3.1',
  anchor: '6.6.2',
  uplift: '6.2',
  piping: '6.2',
};

const SEISMIC_CLAUSES: typeof STATIC_CLAUSES = {
  ...STATIC_CLAUSES,
  'natural-slope': '7.11.3.5.2',
  'overall-stability': '7.11.4',
  'retaining-wall': '7.11.6.2',
  'wall-overturning': '7.11.6.2',
  'embedded-wall': '7.11.6.3',
  footing: '7.11.5.3',
  pile: '7.11.5.3',
  anchor: '7.11.6.4',
};

export interface NtcRow {
  readonly title: string;
  readonly sets: readonly [actions: string, materials: string, resistances: string];
  readonly works: readonly (keyof typeof STATIC_CLAUSES)[];
  readonly tags: Design['tags'];
  readonly approach?: string;
}

export function ntcDesigns(
  edition: string,
  situation: 'static' | 'seismic',
  rows: readonly NtcRow[],
): Design[] {
  const clauses = situation === 'static' ? STATIC_CLAUSES : SEISMIC_CLAUSES;
  return rows.map(({ sets: [actions, materials, resistances], works, ...row }) => ({
    ...row,
    situation,
    actions,
    materials,
    resistances,
    clauses: Object.fromEntries(works.map((work) => [work, `${edition} ${clauses[work]}`])),
  }));
}
