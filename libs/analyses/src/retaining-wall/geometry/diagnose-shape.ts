import { error, type Message, warning } from '@berm/analysis';
import { sortedEntries } from '@berm/fields';
import { roundTo } from '@berm/numerics';
import {
  type CoursedShape,
  LARGEST_DIMENSION,
  LEAST_THICKNESS,
  type StemShape,
} from '../schema/shape-schema.ts';
import type { Piles } from '../schema/supports-schema.ts';
import type { WallDefinition } from '../schema/wall-schema.ts';
import { loadPoint, type WallGeometry } from './wall-geometry.ts';

/** Each costs a diagram of pressure, or a station of the stem, in every combination. */
export const WALL_LIMITS = { courses: 40, tiebacks: 20, loads: 50, patches: 50, combinations: 400 } as const;

type Rule = readonly [isBroken: boolean | undefined, code: string, text: string];

function errorsOf(rules: readonly Rule[]): Message[] {
  return rules.filter(([isBroken]) => isBroken).map(([, code, text]) => error(code, text));
}

/** What is wrong with a wall's own numbers, before its outline is made. */
export function diagnoseShape(options: WallDefinition): Message[] {
  const { wall } = options;
  const counts = (['tiebacks', 'loads', 'patches'] as const).map((key): Rule => [
    Object.keys(options[key] ?? {}).length > WALL_LIMITS[key],
    'wall-too-intricate',
    `A wall takes at most ${WALL_LIMITS[key]} ${key}. Merge some.`,
  ]);
  return [...errorsOf(counts), ...('courses' in wall ? diagnoseCourses(wall) : diagnoseStem(wall))];
}

function diagnoseCourses({ courses }: CoursedShape): Message[] {
  if (courses.length === 0)
    return [error('wall-without-courses', 'The wall has no courses. Add a row for each.')];
  if (courses.length > WALL_LIMITS.courses)
    return [error('wall-too-intricate', `A wall takes at most ${WALL_LIMITS.courses} courses. Merge some.`)];
  return courses.flatMap(([height = 0, width = 0, step = 0], index) => {
    const above = courses[index - 1]?.[1];
    const name = `Course ${index + 1}`;
    return errorsOf([
      [
        Math.min(height, width) < LEAST_THICKNESS || Math.max(height, width) > LARGEST_DIMENSION,
        'course-without-size',
        `${name} needs a height and a width of ${LEAST_THICKNESS} to ${LARGEST_DIMENSION} m.`,
      ],
      [
        above !== undefined && width - step < above - 1e-6,
        'course-overhangs',
        `${name} lies behind the face of the one above. Widen it, or make its back step smaller.`,
      ],
      [
        above !== undefined && above + step < LEAST_THICKNESS,
        'course-apart',
        `${name} does not lie under the one above. Make its back step greater.`,
      ],
    ]);
  });
}

function diagnoseStem(wall: StemShape): Message[] {
  const { height, baseThickness, topWidth, frontBatter, backBatter, toe, heel, key } = wall;
  const foot = topWidth + frontBatter + backBatter;
  const { shelf, counterforts } = wall.kind === 'cantilever' ? wall : {};
  const covers = wall.kind === 'gravity' ? 0 : 2 * wall.concrete.cover + 0.02;
  const thinnest = Math.min(
    topWidth,
    baseThickness,
    key?.width ?? Infinity,
    shelf?.thickness ?? Infinity,
    counterforts?.thickness ?? Infinity,
  );
  return errorsOf([
    [
      baseThickness > height - 0.1,
      'wall-without-stem',
      'The base is as thick as the wall is high. Raise the height, which includes the base.',
    ],
    [
      foot < LEAST_THICKNESS,
      'wall-crosses-itself',
      'The back of the wall crosses its face. Widen it, or lean its back less.',
    ],
    [
      baseThickness === 0 && toe + heel > 0,
      'base-without-thickness',
      'The toe or heel has no thickness. Give the base one.',
    ],
    [
      key && key.fromHeel + key.width > toe + foot + heel + 1e-6,
      'key-off-the-wall',
      'The key lies beyond the toe. Move it towards the heel.',
    ],
    [
      shelf && shelf.depth + shelf.thickness > height - baseThickness - 0.1,
      'shelf-off-the-wall',
      'The shelf is not above the base. Raise it.',
    ],
    [
      shelf && shelf.length <= (backBatter * shelf.thickness) / (height - baseThickness),
      'shelf-off-the-wall',
      'The shelf lies within the batter of the stem. Lengthen it.',
    ],
    [counterforts && heel < 0.1, 'counterforts-without-heel', 'Counterforts need a heel to stand on.'],
    [
      counterforts && counterforts.thickness >= counterforts.spacing,
      'counterforts-overlap',
      'The counterforts are as thick as they are far apart.',
    ],
    [
      counterforts && shelf !== undefined,
      'shelf-with-counterforts',
      'Berm does not design a shelf between counterforts. Remove one of them.',
    ],
    [
      wall.kind !== 'gravity' && thinnest <= covers,
      'cover-too-thick',
      'The cover leaves no room for bars in the thinnest part of the wall. Thicken it.',
    ],
  ]);
}

/** Whether the loads, tiebacks and piles are on the wall. */
export function diagnoseFittings(options: WallDefinition, geometry: WallGeometry): Message[] {
  const { toe, heel, stem, shelf } = geometry;
  const lowest = options.wall.kind === 'gravity' ? toe[1] : (stem?.foot ?? toe[1]);
  const tiebacks = sortedEntries(options.tiebacks).map(([, { depth }]): Rule => [
    -depth <= lowest,
    'tieback-off-the-wall',
    `The tieback at a depth of ${depth} m is below the face of the wall. Raise it.`,
  ]);
  const loads = sortedEntries(options.loads).map(([, load]): Rule => {
    const [x, y] = loadPoint(geometry, load);
    const isOff =
      y < heel[1] || (y < 0 && (x < toe[0] - 1e-6 || x > Math.max(0, heel[0], shelf?.tip ?? 0) + 1e-6));
    return [
      isOff,
      'load-off-the-wall',
      `The load at a depth of ${load.depth} m and an offset of ${load.offset} m is not on the wall. Move it.`,
    ];
  });
  return [
    ...errorsOf([
      ...tiebacks,
      ...loads,
      [
        options.freeboard > -lowest - 0.1,
        'freeboard-too-great',
        'The freeboard leaves the wall nothing to retain.',
      ],
    ]),
    ...(options.piles ? diagnosePiles(options, options.piles, heel[0] - toe[0]) : []),
  ];
}

function diagnosePiles({ wall }: WallDefinition, piles: Piles, width: number): Message[] {
  const { rows, edge, diameter, spacing, subgradeModulus, subgradeModulusAtTip = 0 } = piles;
  const across = (width - 2 * edge) / (rows - 1);
  const nearest =
    rows === 1 ? spacing : Math.min(spacing, rows === 3 ? Math.hypot(across, spacing / 2) : across);
  const messages = errorsOf([
    [
      'courses' in wall,
      'piles-without-cap',
      'A wall of courses cannot cap piles. Choose a wall with a base.',
    ],
    [
      edge < diameter / 2 || edge > width - diameter / 2,
      'pile-off-the-wall',
      'The piles stand out beyond the base. Change their edge distance, or widen it.',
    ],
    [
      nearest < diameter || (rows > 1 && across <= 0),
      'piles-overlap',
      'The piles overlap. Widen the base, or set them farther apart.',
    ],
    [
      subgradeModulus + subgradeModulusAtTip < 10,
      'piles-without-support',
      'The ground gives the piles no side support. Give it a horizontal modulus.',
    ],
    [
      piles.kind === 'micropile' && piles.bondLength > piles.length,
      'bond-too-long',
      'The grouted length is greater than that of the micropiles.',
    ],
    [
      piles.kind === 'micropile' &&
        (piles.tube.diameter > diameter || 2 * piles.tube.thickness > piles.tube.diameter),
      'tube-does-not-fit',
      'The tube does not fit its hole, or is thicker than its radius.',
    ],
    [
      piles.kind === 'concrete' && 2 * piles.concrete.cover + 0.08 > diameter,
      'cover-too-thick',
      'The cover leaves no room for bars in the piles.',
    ],
  ]);
  if (messages.length === 0 && nearest < 3 * diameter - 1e-6) {
    const text = `The piles are ${roundTo(nearest / diameter, 1)} diameters apart. Under 3 they share their ground, which is not allowed for.`;
    messages.push(warning('piles-close', text));
  }
  return messages;
}
