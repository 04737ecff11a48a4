import { choice, flag, group, measure } from '@berm/fields';
import * as z from 'zod';
import { SLOPE_KINDS } from './design-code-schema.ts';

function acceleration(title: string, description: string): z.ZodNumber {
  return measure({ title, description, quantity: 'acceleration', min: 0, max: 2 });
}

function typedFactor(title: string, max: number): z.ZodOptional<z.ZodNumber> {
  const description = 'Left empty, the tabulated value.';
  return measure({
    title,
    description,
    whenEmpty: 'Tabulated',
    quantity: 'ratio',
    above: 0,
    max,
    advanced: true,
  }).optional();
}

const ground = choice(
  { title: 'Ground type' },
  {
    A: 'A: rock, Vs over 800 m/s',
    B: 'B: very dense or stiff, Vs 360 to 800 m/s',
    C: 'C: medium dense or stiff, Vs 180 to 360 m/s',
    D: 'D: loose or soft, Vs under 180 m/s',
    E: 'E: a shallow layer of C or D on rock',
    S1: 'S1: soft, highly plastic clay; needs a site study',
    S2: 'S2: liquefiable or sensitive; needs a site study',
  },
).default('C');

const topography = choice(
  { title: 'Topography' },
  {
    T1: 'T1: flat, or slopes up to 15°',
    T2: 'T2: a cliff or slope over 15°',
    T3: 'T3: a ridge with sides of 15° to 30°',
    T4: 'T4: a ridge with sides over 30°',
  },
).default('T1');

const topographicFactor = typedFactor('Topographic factor ST', 5);

const hazard = {
  ag: acceleration('Acceleration on rock ag', 'In g: divide m/s² by 9.81, and the national grid by 10.'),
  f0: measure({ title: 'Spectral amplification F0', quantity: 'ratio', min: 1, max: 5 }),
  soilFactor: typedFactor('Soil factor Ss', 5),
  beta: typedFactor('Reduction β of a slope or retaining wall', 1),
};

export const siteSchema = z
  .discriminatedUnion('kind', [
    group(
      { title: 'Eurocode 8 site' },
      {
        kind: z.literal('eurocode-8'),
        ag: acceleration('Reference acceleration on rock agR', 'In g, before the importance factor.'),
        importanceClass: choice(
          { title: 'Importance class' },
          { I: 'I: minor', II: 'II: ordinary', III: 'III: important', IV: 'IV: vital' },
        ).default('II'),
        ground,
        topography,
        spectrum: choice(
          { title: 'Spectrum' },
          { 'type-1': 'Type 1: magnitude over 5.5', 'type-2': 'Type 2: magnitude up to 5.5' },
        ).default('type-1'),
        importanceFactor: typedFactor('Importance factor γI', 5),
        soilFactor: typedFactor('Soil factor S', 5),
        topographicFactor,
        verticalRatio: typedFactor('Ratio avg/ag', 2),
      },
    ),
    group(
      { title: 'NTC site' },
      {
        kind: z.literal('ntc'),
        ground,
        topography,
        limitStates: group(
          { title: 'Limit states' },
          {
            SLO: group({ title: 'SLO: operation', advanced: true }, hazard).optional(),
            SLD: group({ title: 'SLD: damage' }, hazard).optional(),
            SLV: group({ title: 'SLV: life safety' }, hazard).optional(),
            SLC: group({ title: 'SLC: collapse', advanced: true }, hazard).optional(),
          },
        ).default({}),
        limitState: choice(
          { title: 'Limit state to check', advanced: true },
          { SLO: 'SLO', SLD: 'SLD', SLV: 'SLV', SLC: 'SLC' },
        ).default('SLV'),
        nominalLife: measure({
          title: 'Nominal life VN',
          quantity: 'years',
          min: 1,
          max: 1000,
          advanced: true,
        }).default(50),
        useClass: choice(
          {
            title: 'Use class',
            description: 'With VN, sets the return periods at which to read ag and F0.',
            advanced: true,
          },
          { I: 'I: occasional use', II: 'II: normal use', III: 'III: crowded', IV: 'IV: strategic' },
        ).default('II'),
        edition: choice(
          {
            title: 'Edition',
            whenEmpty: 'As the design code',
            description: 'Left empty, that of the design code, or else 2018.',
            advanced: true,
          },
          { '2018': 'NTC 2018', '2008': 'NTC 2008' },
        ).optional(),
        slope: choice(
          {
            title: 'Kind of slope',
            whenEmpty: 'As the design code',
            description: 'Left empty, as in the design code, or else a cut.',
            advanced: true,
          },
          SLOPE_KINDS,
        ).optional(),
        topographicFactor,
      },
    ),
    group(
      { title: 'AASHTO site' },
      {
        kind: z.literal('aashto'),
        surfaceAcceleration: acceleration(
          'Peak surface acceleration As',
          'In g, with the site factor applied.',
        ),
        mayMove: flag({ title: 'May move 25 to 50 mm', description: 'Halves kh.' }).default(false),
      },
    ),
  ])
  .meta({
    title: 'Site',
    description: 'A site takes the place of the typed kh and kv.',
    whenEmpty: 'None: use kh and kv above',
  });

export type Site = z.output<typeof siteSchema>;
export type Eurocode8Site = Extract<Site, { kind: 'eurocode-8' }>;
export type NtcSite = Extract<Site, { kind: 'ntc' }>;
export type GroundType = NtcSite['ground'];
export type LimitState = NtcSite['limitState'];
