import {
  choice,
  collection,
  described,
  flag,
  group,
  LIMITS,
  measure,
  range,
  reference,
  switchable,
} from '@berm/fields';
import * as z from 'zod';
import { inertiaSchema } from '../../slope/schema/seismic-schema.ts';
import { slopeSchema } from '../../slope/schema/slope-schema.ts';
import { outline, surveySchema } from './survey-schema.ts';

export const COLUMN_METHODS = {
  bishop: 'Bishop',
  janbu: 'Janbu',
  spencer: 'Spencer',
  'morgenstern-price': 'Morgenstern-Price',
} as const;

export type ColumnMethod = keyof typeof COLUMN_METHODS;

const COMMON_GROUND =
  'The shear on every base has one direction in plan, which is solved for. Horizontal shear between columns is left out, and so is the moment about the vertical.';

const EXPLANATIONS: Readonly<Record<ColumnMethod, string>> = {
  bishop: `Bishop’s method on columns (Hungr 1987) balances the vertical forces on each column, and the moments of the whole mass about two level axes through the centre. No shear acts between columns. ${COMMON_GROUND}`,
  janbu: `Janbu’s simplified method on columns balances the vertical forces on each column, and the horizontal forces on the whole mass. No shear acts between columns, and no correction is applied. ${COMMON_GROUND}`,
  spencer: `Spencer’s method on columns balances forces and moments along and across the slide. The vertical shear between columns is λx or λz times their normal force. ${COMMON_GROUND}`,
  'morgenstern-price': `The Morgenstern-Price method on columns balances forces and moments along and across the slide. The vertical shear between columns is λx·f times their normal force along each row, where f is a half sine, and λz times it across the rows. ${COMMON_GROUND}`,
};

function coordinate(title: string, description?: string): z.ZodNumber {
  return measure({
    title,
    ...(description && { description }),
    quantity: 'length',
    min: -LIMITS.coordinate,
    max: LIMITS.coordinate,
  });
}

function size(title: string, description?: string): z.ZodNumber {
  return measure({ title, ...(description && { description }), quantity: 'length', above: 0, max: 1e6 });
}

const inPlan = {
  east: coordinate('East', 'On a section, its x.'),
  north: coordinate('North', 'On a section, the distance along the slope.').default(0),
};

const given = {
  ...inPlan,
  level: coordinate('Level of the centre'),
};

const composite = flag({
  title: 'Follows weak surfaces',
  description: 'It runs along the uppermost that it crosses. Bedrock always cuts it off.',
}).default(true);

const bearing = measure({
  title: 'Bearing of its length',
  whenEmpty: 'Down the slope',
  description: 'Clockwise from north. The direction of sliding is still solved for.',
  quantity: 'angle',
  min: 0,
  max: 360,
  periodic: true,
}).optional();

const exponent = measure({
  title: 'End exponent n',
  description: '2 is a true ellipsoid. More gives blunter ends.',
  quantity: 'ratio',
  min: 2,
  max: 20,
}).default(2);

const search = group(
  { title: 'Search: ellipsoids' },
  {
    kind: z.literal('search'),
    minDepth: size('Least depth')
      .meta({
        whenEmpty: 'Automatic',
        description: 'Left empty, a twentieth of the relief, from 0.1 to 1 m.',
      })
      .optional(),
    aspect: measure({
      title: 'Aspect ratio',
      whenEmpty: 'Searched',
      description: 'The radius across the slide over that along it. 1 tries spheres only.',
      quantity: 'ratio',
      min: 0.1,
      max: 100,
    }).optional(),
    exponent,
    composite: flag({
      title: 'Follows weak surfaces',
      description:
        'Also tries ellipsoids cut off by each weak surface, and by the bottom of each weak layer.',
    }).default(true),
    entry: range({
      title: 'Entry range on a section',
      description: 'The x of the crest end.',
      advanced: true,
    }).optional(),
    exit: range({
      title: 'Exit range on a section',
      description: 'The x of the toe end.',
      advanced: true,
    }).optional(),
    entryZone: outline({
      title: 'Entry zone on a survey',
      description: 'Holds the crest end of the centre line.',
      advanced: true,
    }).optional(),
    exitZone: outline({
      title: 'Exit zone on a survey',
      description: 'Holds the toe end of the centre line.',
      advanced: true,
    }).optional(),
    zone: outline({
      title: 'Search zone on a survey',
      description: 'Holds the whole slide.',
      advanced: true,
    }).optional(),
  },
);

const surface = z
  .discriminatedUnion('kind', [
    search,
    group(
      { title: 'One sphere' },
      { kind: z.literal('sphere'), ...given, radius: size('Radius'), composite },
    ),
    group(
      { title: 'One ellipsoid' },
      {
        kind: z.literal('ellipsoid'),
        ...given,
        radius: size('Radius along the slide'),
        radiusAcross: size('Radius across the slide'),
        radiusUp: size('Vertical radius').meta({ whenEmpty: 'As along' }).optional(),
        exponent,
        bearing,
        composite,
      },
    ),
    group(
      { title: 'One cylinder', description: 'Its ends are free, so on a section it gives the factor in 2D.' },
      {
        kind: z.literal('cylinder'),
        ...given,
        radius: size('Radius'),
        length: size('Length of its axis'),
        bearing,
        composite,
      },
    ),
  ])
  .meta({ title: 'Slip surface' });

const action = {
  ...switchable,
  loadCase: reference({ title: 'Load case', whenEmpty: 'Permanent' }, 'loadCases').optional(),
  inertia: flag({ title: 'Has mass in an earthquake', advanced: true }).default(false),
};

const force = (title: string): z.ZodDefault<z.ZodNumber> => measure({ title, quantity: 'force' }).default(0);

const planLoad = z
  .discriminatedUnion('kind', [
    group(
      { title: 'Load on an area' },
      {
        kind: z.literal('area'),
        ...described,
        pressure: measure({
          title: 'Pressure',
          description: 'Downward, on the area in plan.',
          quantity: 'pressure',
        }).default(0),
        outline: outline({ title: 'Corners' }).default([]),
        ...action,
      },
    ),
    group(
      { title: 'Force at a point', description: 'It acts on the ground.' },
      {
        kind: z.literal('force'),
        ...described,
        ...inPlan,
        vertical: force('Force downward'),
        eastward: force('Force eastward'),
        northward: force('Force northward'),
        ...action,
      },
    ),
  ])
  .meta({ title: 'Load in plan' });

const { requiredFactor, drainage, designCode, loadCases } = slopeSchema.shape;

export const slope3dSchema = group(
  { title: 'Slope stability in 3D' },
  {
    kind: z.literal('slope-3d'),
    ...described,
    section: reference(
      {
        title: 'Section',
        whenEmpty: 'None: surveyed ground',
        description: 'It is extruded to the north and south, with its water, weak lines and loads.',
      },
      'sections',
    ).optional(),
    method: choice({ title: 'Method', explanations: EXPLANATIONS }, COLUMN_METHODS).default('bishop'),
    requiredFactor,
    drainage,
    width: size('Greatest width of the slide')
      .meta({
        whenEmpty: 'Not given',
        description: 'What the site allows. Left empty, a search of a section takes the section’s length.',
      })
      .optional(),
    surface: surface.prefault({ kind: 'search' }),
    survey: surveySchema.optional(),
    planLoads: collection({ title: 'Loads in plan' }, planLoad).default({}),
    seismic: inertiaSchema.optional(),
    designCode,
    ...switchable,
    columns: measure({
      title: 'Columns each way',
      description: 'Those at the rim, and where the base changes soil, are divided further.',
      quantity: 'count',
      whole: true,
      min: 20,
      max: 200,
      advanced: true,
    }).default(60),
    loadCases,
    ignoresCrack: flag({
      title: 'Leave out the tension crack',
      description: 'Columns cannot model the section’s crack. Without it the factor may be too high.',
      advanced: true,
    }).default(false),
  },
);

export type Slope3dDefinition = z.output<typeof slope3dSchema>;
export type PlanLoad = z.output<typeof planLoad>;
export type SearchOptions = z.output<typeof search>;
export type GivenSurface = Exclude<Slope3dDefinition['surface'], SearchOptions>;
