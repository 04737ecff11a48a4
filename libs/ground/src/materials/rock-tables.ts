import type { Suggestion } from '@berm/fields';

const MEGAPASCAL = 1000;

/** The middle of each field grade of intact strength (Brown 1981, as given by Hoek 2000), in kPa. */
export const INTACT_STRENGTHS: readonly Suggestion[] = [
  { label: 'R6 extremely strong, over 250 MPa: a hammer only chips it', value: 250 * MEGAPASCAL },
  { label: 'R5 very strong, 100 to 250 MPa: many hammer blows', value: 175 * MEGAPASCAL },
  { label: 'R4 strong, 50 to 100 MPa: more than one blow', value: 75 * MEGAPASCAL },
  { label: 'R3 medium strong, 25 to 50 MPa: one blow', value: 37.5 * MEGAPASCAL },
  { label: 'R2 weak, 5 to 25 MPa: a knife barely peels it', value: 15 * MEGAPASCAL },
  { label: 'R1 very weak, 1 to 5 MPa: a knife peels it', value: 3 * MEGAPASCAL },
  { label: 'R0 extremely weak, 0.25 to 1 MPa: a thumbnail dents it', value: 0.6 * MEGAPASCAL },
];

/** mi of intact rock tested across its bedding (Hoek 2000). */
export const INTACT_ROCK_CONSTANTS: readonly Suggestion[] = Object.entries({
  Amphibolite: 28,
  Andesite: 19,
  Anhydrite: 13,
  Basalt: 17,
  Breccia: 20,
  Chalk: 7,
  Claystone: 4,
  Conglomerate: 22,
  Diorite: 28,
  Dolerite: 19,
  Gabbro: 27,
  Gneiss: 33,
  Granite: 33,
  Granodiorite: 30,
  Greywacke: 18,
  Gypsum: 16,
  'Limestone, micritic': 8,
  'Limestone, sparitic': 10,
  Marble: 9,
  Phyllite: 10,
  Quartzite: 24,
  Rhyolite: 16,
  Sandstone: 19,
  Schist: 6,
  Siltstone: 9,
  Slate: 9,
  Tuff: 15,
}).map(([label, value]) => ({ label, value }));

/** Rough readings of the GSI chart (Hoek 2000), as a first guess for someone with the chart to hand. */
export const GEOLOGICAL_STRENGTH_INDICES: readonly Suggestion[] = [
  { label: 'Blocky, very good joint surfaces', value: 75 },
  { label: 'Blocky, fair surfaces', value: 55 },
  { label: 'Very blocky, good surfaces', value: 55 },
  { label: 'Very blocky, poor surfaces', value: 38 },
  { label: 'Blocky and disturbed, fair surfaces', value: 40 },
  { label: 'Blocky and disturbed, poor surfaces', value: 30 },
  { label: 'Disintegrated, fair surfaces', value: 30 },
  { label: 'Disintegrated, very poor surfaces', value: 15 },
];
