import { accidentalActions, unfactoredActions, unfactoredMaterials } from './common-sets.ts';
import { chosen, GEOSTRU_SPW, RECALLED, TRANSCRIBED } from './provenance.ts';
import { type Design, factorSet, type Factors, sourced, type Standard } from './standard.ts';
import { clauseFor, SLOPES, STRUCTURES } from './works.ts';

/** A permanent load case is a surcharge (ES), a non-structural one is surfacing (DW), and prestress is EL. */
function strengthActions(liveLoad: number): Factors {
  return {
    ...sourced(GEOSTRU_SPW, {
      loadModifier: 1,
      permanent: 1.5,
      permanentFavourable: 0.75,
      nonStructural: 1.5,
      nonStructuralFavourable: 0.65,
      variable: liveLoad,
      variableFavourable: 0,
      traffic: liveLoad,
      prestress: 1,
      structure: 1.25,
      structureFavourable: 0.9,
      earthActive: 1.5,
      earthActiveFavourable: 0.9,
      earthAtRest: 1.35,
      earthAtRestFavourable: 0.9,
      earthApparent: 1.35,
      earthVertical: 1.35,
      earthVerticalFavourable: 1,
      coverRigid: 1.3,
      coverRigidFavourable: 0.9,
      coverFrame: 1.35,
      coverFrameFavourable: 0.9,
      coverFlexible: 1.95,
      coverFlexibleFavourable: 0.9,
      water: 1,
      waterFavourable: 1,
    }),
    ...sourced(chosen('as active pressure'), { earthApparentFavourable: 0.9 }),
    ...sourced(chosen('the larger of the two for temperature'), { thermal: 1.2 }),
  };
}

const SEISMIC_LIVE_LOAD = {
  ...sourced(chosen('half the live load; set it for the project'), { variable: 0.5, traffic: 0.5 }),
  ...sourced(GEOSTRU_SPW, { thermal: 0 }),
};

const ACCIDENTAL_LIVE_LOAD = sourced(GEOSTRU_SPW, { variable: 0.5, traffic: 0.5, thermal: 0 });

const STRENGTH_RESISTANCES = factorSet(
  'Strength resistances',
  sourced(GEOSTRU_SPW, {
    embeddedPassive: 0.75,
    embeddedFlexure: 0.9,
    anchorGranular: 0.65,
    anchorCohesive: 0.7,
    anchorRock: 0.5,
    anchorProofTested: 1,
    tendonMildSteel: 0.9,
    tendonHighStrength: 0.8,
    stripRupture: 0.75,
    gridRupture: 0.65,
    geosyntheticRupture: 0.9,
    reinforcementPullOut: 0.9,
  }),
  sourced(TRANSCRIBED, { wallBearing: 0.55, reinforcedBearing: 0.65, wallSliding: 1 }),
  sourced(RECALLED, { wallPassive: 0.5, footingBearing: 0.45, footingSliding: 0.8, footingSide: 0.5 }),
  sourced(chosen('the load factors carry the margin'), { wallOverturning: 1, uplift: 1 }),
);

const SLOPE_RESISTANCES = factorSet(
  'Overall stability',
  sourced(RECALLED, { overall: 0.75, overallLimitedKnowledge: 0.65 }),
  sourced(chosen('as an anchor in granular soil'), { supportPullOut: 0.65 }),
  sourced(chosen('as a high-strength tendon'), { supportRupture: 0.8 }),
  sourced(chosen('enter design capacities'), { supportSliding: 1, supportShear: 1 }),
);

const EXTREME_RESISTANCES = factorSet(
  'Extreme event resistances',
  sourced(GEOSTRU_SPW, {
    stripRupture: 1,
    gridRupture: 0.85,
    geosyntheticRupture: 1.2,
    reinforcementPullOut: 1.2,
  }),
  sourced(TRANSCRIBED, {
    overall: 0.9,
    wallBearing: 0.8,
    reinforcedBearing: 0.9,
    wallSliding: 1,
    wallPassive: 1,
    wallOverturning: 1,
    embeddedPassive: 1,
    embeddedFlexure: 1,
    anchorGranular: 1,
    anchorCohesive: 1,
    anchorRock: 1,
    anchorProofTested: 1,
    tendonMildSteel: 1,
    tendonHighStrength: 1,
  }),
  sourced(RECALLED, { footingBearing: 1, footingSliding: 1, footingSide: 1 }),
  sourced(chosen('as other resistances in an extreme event'), {
    supportRupture: 1,
    supportPullOut: 1,
    supportSliding: 1,
    supportShear: 1,
  }),
);

const WALLS = {
  'retaining-wall': 'AASHTO LRFD 11.6.3',
  'wall-overturning': 'AASHTO LRFD 11.6.3',
  'embedded-wall': 'AASHTO LRFD 11.8',
  anchor: 'AASHTO LRFD 11.9',
  footing: 'AASHTO LRFD 10.6',
};

const STRENGTH = {
  situation: 'static',
  clauses: { ...WALLS, uplift: 'AASHTO LRFD 3.4.1' },
  tags: ['GEO', 'STR'],
  materials: 'nominal',
  resistances: 'strengthR',
} as const;

const EXTREME = {
  clauses: { ...WALLS, ...clauseFor(SLOPES, 'AASHTO LRFD 11.6.5') },
  tags: ['GEO', 'STR'],
  resistances: 'seismicR',
  withoutPsi: true,
} as const;

const SERVICE = { title: 'Service I', actions: 'service', materials: 'nominal' };

const DESIGNS: Design[] = [
  {
    ...SERVICE,
    situation: 'static',
    clauses: clauseFor(SLOPES, 'AASHTO LRFD 11.6.2.3'),
    tags: ['GEO'],
    resistances: 'slopeR',
  },
  { ...STRENGTH, title: 'Strength I', approach: 'I', actions: 'strengthI' },
  { ...STRENGTH, title: 'Strength II', approach: 'II', actions: 'strengthII' },
  { ...EXTREME, title: 'Extreme Event I', situation: 'seismic', actions: 'seismicA', materials: 'seismicM' },
  {
    ...EXTREME,
    title: 'Extreme Event II',
    situation: 'accidental',
    actions: 'accidental',
    materials: 'nominal',
  },
  { ...SERVICE, situation: 'service', clauses: clauseFor(STRUCTURES, 'AASHTO LRFD 3.4.1'), tags: ['SLS'] },
];

/** The edition of about 2007 keeps the strength factors on permanent loads in an extreme event; the 9th, followed here, takes 1. */
export const AASHTO_LRFD: Standard = {
  title: 'AASHTO LRFD (about 2007; bearing, sliding and extreme events of the 9th edition)',
  revision: 1,
  variableActions: 'together',
  sets: {
    strengthI: factorSet('Strength I', strengthActions(1.75)),
    strengthII: factorSet('Strength II', strengthActions(1.35)),
    service: factorSet('Service I', unfactoredActions(GEOSTRU_SPW)),
    accidental: factorSet('Extreme Event II', accidentalActions(RECALLED), ACCIDENTAL_LIVE_LOAD),
    nominal: factorSet('Nominal strengths', unfactoredMaterials(RECALLED)),
    strengthR: { ...STRENGTH_RESISTANCES, notation: 'φ' },
    slopeR: { ...SLOPE_RESISTANCES, notation: 'φ' },
    seismicA: factorSet('Extreme Event I', unfactoredActions(RECALLED), SEISMIC_LIVE_LOAD),
    seismicM: factorSet('Seismic strengths', unfactoredMaterials(RECALLED)),
    seismicR: { ...EXTREME_RESISTANCES, notation: 'φ' },
  },
  designs: DESIGNS,
};
