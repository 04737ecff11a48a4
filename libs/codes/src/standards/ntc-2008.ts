import { accidentalDesigns, everyPile, pileFactors, serviceDesigns, supportFactors } from './common-sets.ts';
import { equilibriumActions, NTC_M2, ntcCommonSets, ntcDesigns, ntcPilesR3 } from './ntc-common.ts';
import { GEOSTRU_SLOPE, GEOSTRU_SPW, RECALLED } from './provenance.ts';
import { factorSet, sourced, type Standard } from './standard.ts';

const TITLE = 'NTC 2008';
const SHALLOW = ['retaining-wall', 'footing'] as const;
const EITHER_APPROACH = [...SHALLOW, 'pile'] as const;
const UNFACTORED_WALL = sourced(GEOSTRU_SPW, { wallBearing: 1, wallSliding: 1, wallPassive: 1 });

const R1 = {
  ...UNFACTORED_WALL,
  ...sourced(GEOSTRU_SPW, { embeddedPassive: 1 }),
  ...sourced(RECALLED, { footingBearing: 1, footingSliding: 1, pileTension: 1, pileTransverse: 1 }),
  ...everyPile(RECALLED, 1),
};

const R2 = {
  ...sourced(GEOSTRU_SLOPE, { overall: 1.1 }),
  ...supportFactors(1.2),
  ...UNFACTORED_WALL,
  ...sourced(RECALLED, { footingBearing: 1.8, footingSliding: 1.1 }),
  ...pileFactors(RECALLED, 'driven', [1.45, 1.45, 1.45]),
  ...pileFactors(GEOSTRU_SPW, 'bored', [1.7, 1.45, 1.6]),
  ...pileFactors(RECALLED, 'cfa', [1.6, 1.45, 1.55]),
  ...sourced(GEOSTRU_SPW, { pileTension: 1.6, pileTransverse: 1.6 }),
};

const R3 = {
  ...sourced(GEOSTRU_SPW, { wallBearing: 1.4, wallSliding: 1.1, wallPassive: 1.4 }),
  ...sourced(RECALLED, { footingBearing: 2.3, footingSliding: 1.1 }),
  ...sourced(GEOSTRU_SPW, { anchorTemporary: 1.1, anchorPermanent: 1.2 }),
  ...ntcPilesR3(RECALLED),
};

// The pile factors of R2 go with characteristic strengths: M2 on top of them would factor twice.
const STATIC = ntcDesigns(TITLE, 'static', [
  {
    title: 'Characteristic',
    sets: ['characteristic', 'M1', 'naturalR'],
    works: ['natural-slope'],
    tags: ['GEO'],
  },
  { title: 'A2+M2+R2', sets: ['A2', 'M2', 'R2'], works: ['overall-stability'], tags: ['GEO'] },
  { title: 'A1+M1+R1', sets: ['A1', 'M1', 'R1'], works: EITHER_APPROACH, tags: ['STR'], approach: '1' },
  { title: 'A2+M2+R2', sets: ['A2', 'M2', 'R2'], works: SHALLOW, tags: ['GEO'], approach: '1' },
  { title: 'A2+M1+R2', sets: ['A2', 'M1', 'R2'], works: ['pile'], tags: ['GEO'], approach: '1' },
  {
    title: 'A1+M1+R3',
    sets: ['A1', 'M1', 'R3'],
    works: EITHER_APPROACH,
    tags: ['GEO', 'STR'],
    approach: '2',
  },
  { title: 'A1+M1+R3', sets: ['A1', 'M1', 'R3'], works: ['anchor'], tags: ['GEO', 'STR'] },
  { title: 'A1+M1+R1', sets: ['A1', 'M1', 'R1'], works: ['embedded-wall'], tags: ['STR'] },
  { title: 'A2+M2+R1', sets: ['A2', 'M2', 'R1'], works: ['embedded-wall'], tags: ['GEO'] },
  { title: 'EQU+M2', sets: ['EQU', 'M2', 'equilibriumR'], works: ['wall-overturning'], tags: ['EQU'] },
  { title: 'UPL', sets: ['UPL', 'M2', 'equilibriumR'], works: ['uplift'], tags: ['UPL'] },
  { title: 'HYD', sets: ['HYD', 'M1', 'equilibriumR'], works: ['piping'], tags: ['HYD'] },
]);

/** An earthquake takes the static strengths and resistances, with every factor on actions at 1. */
const SEISMIC = ntcDesigns(TITLE, 'seismic', [
  {
    title: 'Seismic',
    sets: ['seismicA', 'seismicM1', 'seismicNaturalR'],
    works: ['natural-slope'],
    tags: ['GEO'],
  },
  { ...seismic('M2', 'R2'), works: ['overall-stability'], tags: ['GEO'] },
  { ...seismic('M1', 'R1'), works: EITHER_APPROACH, tags: ['STR'], approach: '1' },
  { ...seismic('M2', 'R2'), works: SHALLOW, tags: ['GEO'], approach: '1' },
  { ...seismic('M1', 'R2'), works: ['pile'], tags: ['GEO'], approach: '1' },
  { ...seismic('M1', 'R3'), works: EITHER_APPROACH, tags: ['GEO', 'STR'], approach: '2' },
  { ...seismic('M1', 'R3'), works: ['anchor'], tags: ['GEO', 'STR'] },
  { ...seismic('M1', 'R1'), works: ['embedded-wall'], tags: ['STR'] },
  { ...seismic('M2', 'R1'), works: ['embedded-wall'], tags: ['GEO'] },
  {
    title: 'Seismic EQU+M2',
    sets: ['seismicA', 'seismicM2', 'seismicEquilibriumR'],
    works: ['wall-overturning'],
    tags: ['EQU'],
  },
]);

function seismic(materials: string, resistances: string): { title: string; sets: [string, string, string] } {
  return {
    title: `Seismic ${materials}+${resistances}`,
    sets: ['seismicA', `seismic${materials}`, `seismic${resistances}`],
  };
}

/** Norme tecniche per le costruzioni, D.M. 14 January 2008. */
export const NTC_2008: Standard = {
  title: TITLE,
  revision: 1,
  variableActions: 'leading-in-turn',
  sets: {
    ...ntcCommonSets(0),
    EQU: factorSet('EQU', equilibriumActions(1.1, 0)),
    HYD: factorSet('HYD', equilibriumActions(1.3, 0)),
    R1: factorSet('R1', R1),
    R2: factorSet('R2', R2),
    R3: factorSet('R3', R3),
    naturalR: factorSet('Supports in a natural slope', supportFactors(1.2)),
    equilibriumR: factorSet(
      'Resistances in EQU, UPL and HYD',
      sourced(RECALLED, { wallOverturning: 1, uplift: 1, pipingMean: 1, pipingExit: 1 }),
    ),
    seismicM2: factorSet('Seismic M2', NTC_M2),
    seismicR1: factorSet('Seismic R1', R1),
    seismicR2: factorSet('Seismic R2', R2),
    seismicR3: factorSet('Seismic R3', R3),
    seismicNaturalR: factorSet('Seismic supports in a natural slope', supportFactors(1.2)),
    seismicEquilibriumR: factorSet('Seismic resistance in EQU', sourced(RECALLED, { wallOverturning: 1 })),
  },
  designs: [...STATIC, ...SEISMIC, ...accidentalDesigns(STATIC), ...serviceDesigns(`${TITLE} 2.5.3`)],
};
