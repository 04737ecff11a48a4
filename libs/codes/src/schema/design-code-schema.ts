import { choice, collection, described, group, measure, reference, switchable } from '@berm/fields';
import * as z from 'zod';
import { STANDARDS } from '../standards/standards.ts';
import { overridesSchema } from './overrides-schema.ts';

function soilFactor(title: string): z.ZodOptional<z.ZodNumber> {
  return measure({ title, whenEmpty: 'The code’s', quantity: 'ratio', min: 1, max: 10 }).optional();
}

const ownCombinationSchema = group(
  { title: 'Combination' },
  {
    ...described,
    situation: choice(
      { title: 'Situation' },
      { static: 'Ultimate', seismic: 'Seismic', accidental: 'Accidental', service: 'Service' },
    ).default('static'),
    limitState: choice(
      {
        title: 'Limit state',
        whenEmpty: 'All',
        description:
          'Keeps it to the sets of factors that the code has for that state. It is not read in service.',
      },
      { GEO: 'GEO: the ground', STR: 'STR: the structure', EQU: 'EQU: equilibrium', UPL: 'UPL: uplift' },
    ).optional(),
    serviceState: choice(
      {
        title: 'State in service',
        whenEmpty: 'Characteristic',
        description: 'Chooses the limits on stresses and cracks. It is read only in service.',
      },
      { characteristic: 'Characteristic', frequent: 'Frequent', 'quasi-permanent': 'Quasi-permanent' },
    ).optional(),
    soilFactors: group(
      {
        title: 'Factors on the soil',
        whenEmpty: 'The code’s',
        description:
          'They replace the code’s in every set that it is run with. They are not read in service.',
      },
      {
        friction: soilFactor('On tan φ′'),
        cohesion: soilFactor('On c′'),
        undrained: soilFactor('On su'),
        rock: soilFactor('On rock'),
      },
    ).optional(),
    sidePressure: choice(
      { title: 'Pressure on a culvert’s sides', whenEmpty: 'As the culvert' },
      { 'at-rest': 'At rest', active: 'Active' },
    ).optional(),
    loads: collection(
      { title: 'Load cases', description: 'A permanent case of group 0 acts in full unless it is listed.' },
      group(
        { title: 'Load case' },
        {
          loadCase: reference({ title: 'Load case' }, 'loadCases'),
          share: measure({
            title: 'Share',
            description: "Takes the place of ψ. The code's partial factor multiplies it.",
            quantity: 'ratio',
            min: 0,
            max: 100,
          }).default(1),
        },
      ),
    ).default({}),
    ...switchable,
  },
);

const common = {
  soilWeight: choice(
    {
      title: 'Weight of soil in a slope',
      description: 'Slice by slice, soil that resists the movement takes the favourable factor.',
      advanced: true,
    },
    { whole: 'One factor throughout', 'by-slice': 'Slice by slice' },
  ).default('whole'),
  generate: choice(
    { title: 'Generate combinations', advanced: true },
    {
      standard: "By the code's rule",
      'all-subsets': 'Every subset of the variable cases, each in full',
      none: 'None: only my own',
    },
  ).default('standard'),
  combinations: collection({ title: 'Own combinations', advanced: true }, ownCombinationSchema).default({}),
};

export const SLOPE_KINDS = { cut: 'Cut or embankment', natural: 'Natural slope' };

const ntcSlope = {
  slope: choice(
    { title: 'Kind of slope', description: 'A natural slope takes characteristic values.' },
    SLOPE_KINDS,
  ).default('cut'),
  naturalSlopeFactor: measure({
    title: 'Required factor of a natural slope',
    description: "NTC leaves it to the designer. An analysis's own required factor replaces it.",
    quantity: 'ratio',
    above: 0,
    max: 100,
  }).optional(),
  naturalSlopeSeismicFactor: measure({
    title: 'Required factor of a natural slope in an earthquake',
    description: 'Left empty, the static one.',
    quantity: 'ratio',
    above: 0,
    max: 100,
    advanced: true,
  }).optional(),
};

export const designCodeSchema = z
  .discriminatedUnion('kind', [
    group({ title: 'No design code' }, { kind: z.literal('none') }),
    group(
      { title: 'Global factors', description: 'Characteristic values, and one required factor per check.' },
      { kind: z.literal('global'), ...common, overrides: overridesSchema(STANDARDS.global).optional() },
    ),
    group(
      {
        title: 'Eurocode 7 and 8',
        description: 'The recommended values of 2004. Enter a national annex as edited factors.',
      },
      {
        kind: z.literal('eurocode-7'),
        approach: choice(
          { title: 'Design approach' },
          {
            DA1: 'DA1: two combinations',
            DA2: 'DA2: actions and resistances',
            DA3: 'DA3: actions and strengths',
          },
        ).default('DA1'),
        ...common,
        overrides: overridesSchema(STANDARDS['eurocode-7']).optional(),
      },
    ),
    group(
      { title: 'NTC 2018' },
      {
        kind: z.literal('ntc-2018'),
        ...ntcSlope,
        ...common,
        overrides: overridesSchema(STANDARDS['ntc-2018']).optional(),
      },
    ),
    group(
      { title: 'NTC 2008' },
      {
        kind: z.literal('ntc-2008'),
        approach: choice(
          { title: 'Approach', description: 'For retaining walls, footings and piles.' },
          { '1': 'Approach 1: two combinations', '2': 'Approach 2: A1+M1+R3' },
        ).default('1'),
        ...ntcSlope,
        ...common,
        overrides: overridesSchema(STANDARDS['ntc-2008']).optional(),
      },
    ),
    group(
      { title: 'AASHTO LRFD' },
      {
        kind: z.literal('aashto-lrfd'),
        groundKnowledge: choice(
          {
            title: 'Knowledge of the ground',
            description: 'Sets the resistance factor of overall stability.',
          },
          {
            limited: 'Poorly known, or carrying a structure',
            'well-defined': 'Well defined, with no structure',
          },
        ).default('limited'),
        approach: choice(
          { title: 'Strength limit state', advanced: true },
          { I: 'Strength I: normal traffic', II: 'Strength II: permit vehicles' },
        ).default('I'),
        ...common,
        overrides: overridesSchema(STANDARDS['aashto-lrfd']).optional(),
      },
    ),
  ])
  .meta({ title: 'Design code', whenEmpty: 'Not chosen' });

export type DesignCode = z.output<typeof designCodeSchema>;

/** A design code other than `none`. */
export type ChosenCode = Exclude<DesignCode, { kind: 'none' }>;

export type OwnCombination = z.output<typeof ownCombinationSchema>;
