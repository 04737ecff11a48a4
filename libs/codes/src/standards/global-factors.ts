import {
  accidentalActions,
  accidentalDesigns,
  everyPile,
  serviceDesigns,
  unfactoredActions,
  unfactoredMaterials,
} from './common-sets.ts';
import { AZTEC_PAC, chosen, PROGRAM_GEO_MURI, RECALLED, GEOSTRU_SPW } from './provenance.ts';
import { type Design, factorSet, sourced, type Standard } from './standard.ts';
import { clauseFor, type Work, WORKS } from './works.ts';

const TITLE = 'Global factors';
const CHARACTERISTIC = chosen('characteristic values');
const EVERY_WORK = Object.keys(WORKS) as Work[];

const STRUCTURES = {
  ...sourced(chosen('enter allowable capacities'), {
    supportRupture: 1,
    supportPullOut: 1,
    supportSliding: 1,
    supportShear: 1,
  }),
  ...sourced(PROGRAM_GEO_MURI, { wallSliding: 1.3, wallOverturning: 1.5, wallBearing: 2, footingBearing: 3 }),
  ...sourced(chosen('as sliding of a wall'), { footingSliding: 1.3 }),
  ...sourced(chosen('as an embedded wall'), { wallPassive: 2, footingSide: 2 }),
  ...sourced(AZTEC_PAC, { embeddedPassive: 2, embeddedDepth: 1.6 }),
  ...everyPile(PROGRAM_GEO_MURI, 2.5),
  ...sourced(chosen('as a pile in compression'), {
    pileTension: 2.5,
    pileTransverse: 2.5,
  }),
  ...sourced(PROGRAM_GEO_MURI, { anchorTemporary: 2.5, anchorPermanent: 3.75 }),
};

const STATIC: Design = {
  title: 'Global',
  situation: 'static',
  clauses: clauseFor(EVERY_WORK, TITLE),
  tags: ['GEO', 'STR'],
  actions: 'characteristic',
  materials: 'M1',
  resistances: 'required',
};

const SEISMIC: Design = {
  title: 'Global seismic',
  situation: 'seismic',
  clauses: clauseFor(
    EVERY_WORK.filter((work) => work !== 'uplift' && work !== 'piping'),
    TITLE,
  ),
  tags: ['GEO', 'STR'],
  actions: 'seismicA',
  materials: 'seismicM1',
  resistances: 'seismicRequired',
};

/** Characteristic values throughout, and one required factor for each check. They are custom, not a standard. */
export const GLOBAL_FACTORS: Standard = {
  title: TITLE,
  revision: 1,
  variableActions: 'together',
  sets: {
    required: {
      ...factorSet(
        'Required factors',
        sourced(AZTEC_PAC, { overall: 1.3 }),
        STRUCTURES,
        sourced(chosen('near the 1.1 / 0.9 of NTC'), { uplift: 1.25 }),
        sourced(GEOSTRU_SPW, { pipingMean: 4, pipingExit: 4 }),
      ),
      notation: 'F',
    },
    characteristic: factorSet('Characteristic actions', unfactoredActions(CHARACTERISTIC)),
    service: factorSet('Service actions', unfactoredActions(CHARACTERISTIC)),
    accidental: factorSet('Accidental actions', accidentalActions(CHARACTERISTIC)),
    M1: factorSet('Characteristic strengths', unfactoredMaterials(CHARACTERISTIC)),
    seismicRequired: {
      ...factorSet('Seismic required factors', sourced(RECALLED, { overall: 1.1 }), STRUCTURES),
      notation: 'F',
    },
    seismicA: factorSet('Seismic actions', unfactoredActions(CHARACTERISTIC)),
    seismicM1: factorSet('Seismic strengths', unfactoredMaterials(CHARACTERISTIC)),
  },
  designs: [STATIC, SEISMIC, ...accidentalDesigns([STATIC]), ...serviceDesigns(TITLE)],
};
