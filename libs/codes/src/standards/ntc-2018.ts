import { accidentalDesigns, serviceDesigns, supportFactors } from './common-sets.ts';
import { ntcCommonSets, ntcDesigns, ntcPilesR3 } from './ntc-common.ts';
import { GEOSTRU_SLOPE, GEOSTRU_SPW, RECALLED, TRANSCRIBED } from './provenance.ts';
import { factorSet, sourced, type Standard } from './standard.ts';

const TITLE = 'NTC 2018';
const R3_WORKS = ['retaining-wall', 'wall-overturning', 'footing', 'pile', 'anchor'] as const;
const ANCHORS = sourced(TRANSCRIBED, { anchorTemporary: 1.1, anchorPermanent: 1.2 });

const STATIC = ntcDesigns(TITLE, 'static', [
  {
    title: 'Characteristic',
    sets: ['characteristic', 'M1', 'naturalR'],
    works: ['natural-slope'],
    tags: ['GEO'],
  },
  { title: 'A2+M2+R2', sets: ['A2', 'M2', 'R2'], works: ['overall-stability'], tags: ['GEO'] },
  { title: 'A1+M1+R3', sets: ['A1', 'M1', 'R3'], works: R3_WORKS, tags: ['GEO', 'STR'] },
  { title: 'A1+M1+R1', sets: ['A1', 'M1', 'R1'], works: ['embedded-wall'], tags: ['STR'] },
  { title: 'A2+M2+R1', sets: ['A2', 'M2', 'R1'], works: ['embedded-wall'], tags: ['GEO'] },
  { title: 'UPL', sets: ['UPL', 'M2', 'equilibriumR'], works: ['uplift'], tags: ['UPL'] },
  { title: 'HYD', sets: ['characteristic', 'M1', 'equilibriumR'], works: ['piping'], tags: ['HYD'] },
]);

const SEISMIC = ntcDesigns(TITLE, 'seismic', [
  {
    title: 'Seismic',
    sets: ['seismicA', 'seismicM1', 'seismicNaturalR'],
    works: ['natural-slope'],
    tags: ['GEO'],
  },
  {
    title: 'Seismic M1+R2',
    sets: ['seismicA', 'seismicM1', 'seismicR2'],
    works: ['overall-stability'],
    tags: ['GEO'],
  },
  {
    title: 'Seismic M1+R3',
    sets: ['seismicA', 'seismicM1', 'seismicR3'],
    works: R3_WORKS,
    tags: ['GEO', 'STR'],
  },
  {
    title: 'Seismic M1+R1',
    sets: ['seismicA', 'seismicM1', 'seismicR1'],
    works: ['embedded-wall'],
    tags: ['GEO', 'STR'],
  },
]);

/** Norme tecniche per le costruzioni, D.M. 17 January 2018. */
export const NTC_2018: Standard = {
  title: TITLE,
  revision: 1,
  variableActions: 'leading-in-turn',
  sets: {
    ...ntcCommonSets(0.8),
    R1: factorSet('R1', sourced(GEOSTRU_SPW, { embeddedPassive: 1 })),
    R2: factorSet('R2', sourced(GEOSTRU_SLOPE, { overall: 1.1 }), supportFactors(1.2)),
    R3: factorSet(
      'R3',
      sourced(GEOSTRU_SLOPE, { wallBearing: 1.4, wallSliding: 1.1, wallOverturning: 1.15, wallPassive: 1.4 }),
      sourced(TRANSCRIBED, { footingBearing: 2.3, footingSliding: 1.1 }),
      ANCHORS,
      ntcPilesR3(TRANSCRIBED),
    ),
    naturalR: factorSet('Supports in a natural slope', supportFactors(1.2)),
    equilibriumR: factorSet(
      'Resistances in UPL and HYD',
      sourced(RECALLED, { uplift: 1 }),
      sourced(GEOSTRU_SPW, { pipingMean: 3, pipingExit: 2 }),
    ),
    seismicR1: factorSet('Seismic R1', sourced(GEOSTRU_SPW, { embeddedPassive: 1 })),
    seismicR2: factorSet('Seismic R2', sourced(GEOSTRU_SLOPE, { overall: 1.2 }), supportFactors(1.2)),
    seismicR3: factorSet(
      'Seismic R3',
      sourced(GEOSTRU_SLOPE, { wallBearing: 1.2, wallSliding: 1, wallOverturning: 1, wallPassive: 1.2 }),
      sourced(TRANSCRIBED, {
        footingBearing: 2.3,
        footingBearingWithInertia: 1.8,
        footingSliding: 1.1,
        footingSide: 1.3,
      }),
      ANCHORS,
      ntcPilesR3(TRANSCRIBED),
    ),
    seismicNaturalR: factorSet('Seismic supports in a natural slope', supportFactors(1.2)),
  },
  designs: [...STATIC, ...SEISMIC, ...accidentalDesigns(STATIC), ...serviceDesigns(`${TITLE} 2.5.3`)],
};
