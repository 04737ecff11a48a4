import {
  accidentalActions,
  accidentalDesigns,
  everyPile,
  pileFactors,
  serviceDesigns,
  supportFactors,
  unfactoredActions,
  unfactoredMaterials,
} from './common-sets.ts';
import { chosen, GEOSTRU_SPW, type Provenance, RECALLED, TRANSCRIBED } from './provenance.ts';
import { type Design, factorSet, type Factors, sourced, type Standard } from './standard.ts';
import { clauseFor, SLOPES } from './works.ts';

function actions(
  provenance: Provenance,
  [permanent, permanentFavourable]: readonly [number, number],
  variable: number,
  roadTraffic?: number,
): Factors {
  return {
    ...sourced(provenance, {
      permanent,
      permanentFavourable,
      nonStructural: permanent,
      nonStructuralFavourable: permanentFavourable,
      variable,
      variableFavourable: 0,
      thermal: variable,
    }),
    ...(roadTraffic === undefined
      ? sourced(chosen('as any variable action'), { traffic: variable })
      : sourced(RECALLED, { traffic: roadTraffic })),
    ...sourced(RECALLED, { prestress: 1 }),
  };
}

function designStrengths(provenance: Provenance): Factors {
  return sourced(provenance, { friction: 1.25, cohesion: 1.25, undrained: 1.4, rock: 1.4, unitWeight: 1 });
}

function groundResistances(
  provenance: Provenance,
  factors: { bearing: number; sliding: number; passive: number; overall: number },
): Factors {
  return sourced(provenance, {
    overall: factors.overall,
    wallBearing: factors.bearing,
    wallSliding: factors.sliding,
    wallPassive: factors.passive,
    embeddedPassive: factors.passive,
    footingBearing: factors.bearing,
    footingSliding: factors.sliding,
    footingSide: factors.passive,
  });
}

function anchorsAndTension(anchor: number, pileTension: number): Factors {
  return sourced(TRANSCRIBED, { anchorTemporary: anchor, anchorPermanent: anchor, pileTension });
}

const ONES = { bearing: 1, sliding: 1, passive: 1, overall: 1 };
const DEEP_R2 = { ...everyPile(TRANSCRIBED, 1.1), ...anchorsAndTension(1.1, 1.15) };
const DEEP_R3 = { ...everyPile(TRANSCRIBED, 1), ...anchorsAndTension(1, 1.1) };
const DEEP_R4 = {
  ...pileFactors(TRANSCRIBED, 'driven', [1.3, 1.3, 1.3]),
  ...pileFactors(TRANSCRIBED, 'bored', [1.6, 1.3, 1.5]),
  ...pileFactors(TRANSCRIBED, 'cfa', [1.45, 1.3, 1.4]),
  ...anchorsAndTension(1.1, 1.6),
};

const SETS = {
  A1: factorSet('A1', actions(GEOSTRU_SPW, [1.35, 1], 1.5, 1.35)),
  A2: factorSet('A2', actions(GEOSTRU_SPW, [1, 1], 1.3, 1.15)),
  EQU: factorSet('EQU', actions(TRANSCRIBED, [1.1, 0.9], 1.5)),
  UPL: factorSet('UPL', actions(RECALLED, [1, 0.9], 1.5)),
  HYD: factorSet('HYD', actions(GEOSTRU_SPW, [1.35, 0.9], 1.5)),
  service: factorSet('Service actions', unfactoredActions(RECALLED)),
  accidental: factorSet('Accidental actions', accidentalActions(RECALLED)),
  M1: factorSet('M1', unfactoredMaterials(GEOSTRU_SPW)),
  M2: factorSet('M2', designStrengths(GEOSTRU_SPW)),
  R1: factorSet(
    'R1',
    groundResistances(TRANSCRIBED, ONES),
    supportFactors(1.1),
    pileFactors(TRANSCRIBED, 'driven', [1, 1, 1]),
    pileFactors(TRANSCRIBED, 'bored', [1.25, 1, 1.15]),
    pileFactors(TRANSCRIBED, 'cfa', [1.1, 1, 1.1]),
    anchorsAndTension(1.1, 1.25),
  ),
  R2: factorSet(
    'R2',
    groundResistances(TRANSCRIBED, { bearing: 1.4, sliding: 1.1, passive: 1.4, overall: 1.1 }),
    supportFactors(1.1),
    DEEP_R2,
  ),
  R3: factorSet('R3', groundResistances(TRANSCRIBED, ONES), supportFactors(1), DEEP_R3),
  R4: factorSet('R4', DEEP_R4),
  equilibriumR: factorSet(
    'Resistances in EQU, UPL and HYD',
    sourced(RECALLED, { wallOverturning: 1, uplift: 1, pipingMean: 1, pipingExit: 1 }),
  ),
  seismicA: factorSet('Seismic actions', unfactoredActions(RECALLED)),
  seismicM1: factorSet('Seismic M1', unfactoredMaterials(RECALLED)),
  seismicM2: factorSet('Seismic M2', designStrengths(RECALLED)),
  seismicR: factorSet(
    'Seismic resistances',
    groundResistances(chosen('the strengths carry the margin'), ONES),
    sourced(chosen('the strengths carry the margin'), { wallOverturning: 1 }),
    supportFactors(1.1),
  ),
  seismicR2: factorSet('Seismic R2', DEEP_R2),
  seismicR3: factorSet('Seismic R3', DEEP_R3),
  seismicR4: factorSet('Seismic R4', DEEP_R4),
};

const SLOPE = clauseFor(SLOPES, 'EN 1997-1 11.5.1');
const SHALLOW = {
  'retaining-wall': 'EN 1997-1 9.7.3',
  'embedded-wall': 'EN 1997-1 9.7.4',
  footing: 'EN 1997-1 6.5',
};
const DEEP = { pile: 'EN 1997-1 7.6', anchor: 'EN 1997-1 8.5' };
const SEISMIC_DEEP = { pile: 'EN 1998-5 5.4.2', anchor: 'EN 1998-5 7.4.2' };

function design(
  title: string,
  sets: readonly [keyof typeof SETS, keyof typeof SETS, keyof typeof SETS],
  clauses: Design['clauses'],
  rest: Partial<Design> = {},
): Design {
  const [actions, materials, resistances] = sets;
  return {
    title,
    situation: 'static',
    tags: ['GEO', 'STR'],
    actions,
    materials,
    resistances,
    clauses,
    ...rest,
  };
}

const STATIC: Design[] = [
  design('DA1-1', ['A1', 'M1', 'R1'], { ...SLOPE, ...SHALLOW, ...DEEP }, { approach: 'DA1' }),
  design('DA1-2', ['A2', 'M2', 'R1'], { ...SLOPE, ...SHALLOW }, { approach: 'DA1' }),
  design('DA1-2', ['A2', 'M1', 'R4'], DEEP, { approach: 'DA1' }),
  design('DA2', ['A1', 'M1', 'R2'], { ...SLOPE, ...SHALLOW, ...DEEP }, { approach: 'DA2' }),
  design('DA3', ['A2', 'M2', 'R3'], SLOPE, { approach: 'DA3' }),
  design('DA3', ['A2', 'M2', 'R3'], { ...SHALLOW, ...DEEP }, { approach: 'DA3', structuralActions: 'A1' }),
  design(
    'EQU',
    ['EQU', 'M2', 'equilibriumR'],
    { 'wall-overturning': 'EN 1997-1 2.4.7.2' },
    { tags: ['EQU'] },
  ),
  design('UPL', ['UPL', 'M2', 'equilibriumR'], { uplift: 'EN 1997-1 2.4.7.4' }, { tags: ['UPL'] }),
  design('HYD', ['HYD', 'M1', 'equilibriumR'], { piping: 'EN 1997-1 2.4.7.5' }, { tags: ['HYD'] }),
];

const SEISMIC = [
  design('EC8', ['seismicA', 'seismicM2', 'seismicR'], {
    ...clauseFor(SLOPES, 'EN 1998-5 4.1.3.3'),
    ...clauseFor(['retaining-wall', 'wall-overturning', 'embedded-wall'], 'EN 1998-5 7.4'),
    footing: 'EN 1998-5 5.4.1',
  }),
  design('EC8', ['seismicA', 'seismicM1', 'seismicR4'], SEISMIC_DEEP, { approach: 'DA1' }),
  design('EC8', ['seismicA', 'seismicM1', 'seismicR2'], SEISMIC_DEEP, { approach: 'DA2' }),
  design('EC8', ['seismicA', 'seismicM2', 'seismicR3'], SEISMIC_DEEP, { approach: 'DA3' }),
].map((entry): Design => ({ ...entry, situation: 'seismic' }));

/** EN 1997-1:2004 with EN 1998-5:2004, at their recommended values. National annexes change them. */
export const EUROCODE_7: Standard = {
  title: 'Eurocode 7 and 8 (2004)',
  revision: 1,
  variableActions: 'leading-in-turn',
  sets: SETS,
  designs: [...STATIC, ...SEISMIC, ...accidentalDesigns(STATIC), ...serviceDesigns('EN 1990 6.5.3')],
};
