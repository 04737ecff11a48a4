import { choice, flag, group, measure, point, pointList, range } from '@berm/fields';
import * as z from 'zod';

function steps(title: string, fallback: number): z.ZodDefault<z.ZodNumber> {
  return measure({ title, quantity: 'count', whole: true, min: 1, max: 1000 }).default(fallback);
}

const entry = range({ title: 'Entry between', description: 'Limits on x at the crest end.' });
const exit = range({ title: 'Exit between', description: 'Limits on x at the toe end.' });

const composite = flag({
  title: 'Follow bedrock and weak lines',
  description: 'A surface that meets one runs along it.',
  advanced: true,
}).default(false);

const exitAngle = measure({
  title: 'Steepest exit',
  description: 'A steeper toe is carried to the ground at this angle.',
  quantity: 'angle',
  above: 0,
  max: 89,
  advanced: true,
}).optional();

/** What any search may be told to leave out. */
const filters = {
  entry: entry.optional(),
  exit: exit.optional(),
  minDepth: measure({
    title: 'Least depth',
    whenEmpty: 'Automatic',
    description: 'Shallower surfaces are left out.',
    quantity: 'length',
    min: 0,
  }).optional(),
  minWeight: measure({
    title: 'Least weight',
    whenEmpty: 'Any',
    quantity: 'forcePerLength',
    min: 0,
    advanced: true,
  }).optional(),
  minVolume: measure({
    title: 'Least volume',
    whenEmpty: 'Any',
    description: 'Per metre run, which is the area of the mass in section.',
    quantity: 'area',
    min: 0,
    advanced: true,
  }).optional(),
  minChord: measure({
    title: 'Least chord',
    whenEmpty: 'Any',
    description: 'The straight distance between the ends of a surface.',
    quantity: 'length',
    min: 0,
    advanced: true,
  }).optional(),
  minChordAngle: measure({
    title: 'Least angle of the chord',
    whenEmpty: 'Any',
    description: 'Its rise from the toe end to the crest end.',
    quantity: 'angle',
    min: 0,
    max: 89,
    advanced: true,
  }).optional(),
  lowestLevel: measure({
    title: 'Lowest level',
    whenEmpty: 'Any',
    description: 'A hard stratum that no surface passes.',
    quantity: 'length',
    advanced: true,
  }).optional(),
  enclose: point({
    title: 'Must pass below',
    description: 'A point that every sliding mass holds, such as the toe of a wall.',
    advanced: true,
  }).optional(),
  exitAngle,
};

const trials = measure({
  title: 'Least number of trials',
  whenEmpty: 'Automatic',
  description: 'The search goes on until it has tried this many surfaces.',
  quantity: 'count',
  whole: true,
  min: 1,
  max: 1_000_000,
  advanced: true,
}).optional();

const optimise = flag({
  title: 'Optimise the shape',
  description: 'Reshapes the best surfaces found.',
  advanced: true,
}).default(false);

const seed = measure({
  title: 'Random seed',
  description: 'The same seed gives the same surface.',
  quantity: 'count',
  whole: true,
  min: 0,
  max: 2 ** 31,
  advanced: true,
}).default(1);

const controlled = { ...filters, optimise, seed };

const pointGrid = group(
  { title: 'Grid of points' },
  {
    from: point({ title: 'Lower left corner' }),
    to: point({ title: 'Upper right corner' }),
    columns: steps('Columns', 8),
    rows: steps('Rows', 8),
    skew: measure({
      title: 'Skew',
      description: 'Shifts the top row sideways, to make a parallelogram.',
      quantity: 'length',
      advanced: true,
    }).default(0),
  },
);

const angleRange = group(
  { title: 'Angles' },
  {
    from: measure({ title: 'From', quantity: 'angle', min: -89, max: 89 }),
    to: measure({ title: 'To', quantity: 'angle', min: -89, max: 89 }),
    count: steps('Number of angles', 5),
  },
);

const radii = z
  .discriminatedUnion('kind', [
    group(
      { title: 'A range of radii' },
      {
        kind: z.literal('range'),
        between: range({ title: 'Radius between' }),
        count: steps('Number of radii', 10),
      },
    ),
    group(
      { title: 'Tangent to lines' },
      {
        kind: z.literal('tangent'),
        between: range({
          title: 'Levels between',
          description: 'Of the lines, below the middle of the grid.',
        }),
        count: steps('Number of lines', 10),
        inclination: measure({
          title: 'Inclination of the lines',
          quantity: 'angle',
          min: -89,
          max: 89,
        }).default(0),
      },
    ),
    group(
      { title: 'Through common points' },
      { kind: z.literal('through'), points: pointList({ title: 'Common points' }) },
    ),
  ])
  .meta({ title: 'Radii' });

const circle = group(
  { title: 'One circle' },
  {
    kind: z.literal('circle'),
    center: point({ title: 'Centre' }),
    radius: measure({ title: 'Radius', quantity: 'length', above: 0, max: 1e7 }),
    entry: entry.meta({ advanced: true }).optional(),
    exit: exit.meta({ advanced: true }).optional(),
    composite,
    exitAngle,
  },
);

const polyline = group(
  { title: 'One polyline' },
  { kind: z.literal('polyline'), points: pointList({ title: 'Points' }), composite },
);

const logSpiral = group(
  { title: 'One log spiral' },
  {
    kind: z.literal('log-spiral'),
    pole: point({ title: 'Pole' }),
    through: point({ title: 'A point on the spiral' }),
    angle: measure({
      title: 'Spiral angle',
      description: 'The radius grows as exp(θ·tan angle) towards the toe.',
      quantity: 'angle',
      min: 0,
      max: 60,
    }),
  },
);

const circularSearch = group(
  { title: 'Search: circles' },
  { kind: z.literal('search-circular'), ...filters, trials, composite },
);

const nonCircularSearch = group(
  { title: 'Search: any shape' },
  {
    kind: z.literal('search-noncircular'),
    ...filters,
    trials,
    algorithm: choice(
      { title: 'Global stage', advanced: true },
      { genetic: 'Genetic', cuckoo: 'Cuckoo search' },
    ).default('genetic'),
    seed,
  },
);

const spiralSearch = group(
  { title: 'Search: log spirals' },
  { kind: z.literal('search-log-spiral'), ...filters, trials },
);

const gridSearch = group(
  { title: 'Search: grid of centres' },
  {
    kind: z.literal('search-grid'),
    centers: pointGrid.meta({ title: 'Centres' }),
    radii,
    extend: flag({
      title: 'Extend the grid',
      description: 'Grows it while the minimum lies on its edge.',
    }).default(false),
    composite,
    ...controlled,
  },
);

const entryExitSearch = group(
  { title: 'Search: entry and exit' },
  {
    kind: z.literal('search-entry-exit'),
    ...controlled,
    entry,
    exit,
    entryPoints: steps('Entry points', 20),
    exitPoints: steps('Exit points', 20),
    arcs: steps('Arcs for each pair', 12),
    composite,
  },
);

const blockSearch = group(
  { title: 'Search: blocks' },
  {
    kind: z.literal('search-block'),
    left: pointGrid.meta({ title: 'Left corners' }),
    right: pointGrid.meta({ title: 'Right corners' }),
    crestAngles: angleRange
      .meta({ title: 'Back plane, above the horizontal', description: 'Left out, about 45° + φ/2.' })
      .optional(),
    toeAngles: angleRange
      .meta({ title: 'Toe plane, above the horizontal', description: 'Left out, about 45° − φ/2.' })
      .optional(),
    parallel: flag({ title: 'Join only corners of the same row', advanced: true }).default(false),
    ...controlled,
  },
);

const wedgeSearch = group(
  { title: 'Search: wedges' },
  {
    kind: z.literal('search-wedge'),
    parts: choice({ title: 'Wedges' }, { one: 'One: a plane', two: 'Two-part', three: 'Three-part' }).default(
      'two',
    ),
    nodes: pointGrid
      .meta({
        title: 'Nodes',
        description: 'Where the back plane starts. Left out, they lie along the supports.',
      })
      .optional(),
    backAngles: angleRange
      .meta({ title: 'Back plane, above the horizontal' })
      .prefault({ from: 30, to: 85, count: 12 }),
    baseAngles: angleRange
      .meta({ title: 'Base of a three-part wedge, above the horizontal', advanced: true })
      .prefault({ from: -10, to: 20, count: 4 }),
    toeAngles: angleRange
      .meta({ title: 'Toe plane of a three-part wedge, above the horizontal', advanced: true })
      .prefault({ from: 15, to: 45, count: 3 }),
    exitPoints: steps('Exit points', 10),
    leastEnclosedAngle: measure({
      title: 'Least angle between planes',
      quantity: 'angle',
      min: 90,
      max: 180,
      advanced: true,
    }).default(100),
    ...controlled,
  },
);

export const surfaceSchema = z
  .discriminatedUnion('kind', [
    circularSearch,
    nonCircularSearch,
    circle,
    polyline,
    logSpiral,
    gridSearch,
    entryExitSearch,
    blockSearch,
    wedgeSearch,
    spiralSearch,
  ])
  .meta({ title: 'Slip surface' });

export type Surface = z.output<typeof surfaceSchema>;
export type SurfaceOf<Kind extends Surface['kind']> = Extract<Surface, { kind: Kind }>;
export type PointGrid = z.output<typeof pointGrid>;
export type AngleRange = z.output<typeof angleRange>;

export function isSearch({ kind }: Surface): boolean {
  return kind.startsWith('search-');
}
