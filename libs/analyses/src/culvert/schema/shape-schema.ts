import { choice, group } from '@berm/fields';
import * as z from 'zod';
import { LEAST_THICKNESS, size } from '../../retaining-wall/schema/shape-schema.ts';

const LEAST_SIZE = 0.2;

const outer = {
  width: size('Outer width', 'Without the projections.', LEAST_SIZE),
  height: size('Outer height', undefined, LEAST_SIZE),
};

const walls = {
  leftWall: size('Left wall', 'Its thickness.', LEAST_THICKNESS),
  rightWall: size('Right wall', 'Its thickness.', LEAST_THICKNESS),
};

const projections = {
  leftProjection: size('Left projection', 'Of the base, beyond the wall.').default(0),
  rightProjection: size('Right projection', 'Of the base, beyond the wall.').default(0),
};

const roof = size('Roof', 'Its thickness.', LEAST_THICKNESS);
const wholeBase = size('Base', 'Its thickness.', LEAST_THICKNESS);

const baseOrFootings = {
  base: size('Base', 'Its thickness. With 0 it is a portal, on footings or supports.'),
  ...projections,
  footings: group(
    { title: 'Footings', whenEmpty: 'None', description: 'Under the legs of a portal.', advanced: true },
    {
      thickness: size('Thickness', undefined, LEAST_THICKNESS),
      inward: size('Inward projection', 'Beyond the inner face of the wall.', LEAST_THICKNESS),
    },
  ).optional(),
};

export const culvertShapeSchema = z
  .discriminatedUnion('kind', [
    group({ title: 'Box' }, { kind: z.literal('box'), ...outer, roof, ...walls, ...baseOrFootings }),
    group(
      { title: 'Chamfered box', description: 'The chamfers are as thick as the roof.' },
      {
        kind: z.literal('chamfered'),
        ...outer,
        roof,
        ...walls,
        chamferWidth: size('Width of the chamfers', 'On the outside.', 0.1),
        chamferHeight: size('Height of the chamfers', 'On the outside.', 0.1),
        ...baseOrFootings,
      },
    ),
    group(
      { title: 'Twin cell' },
      {
        kind: z.literal('twin'),
        ...outer,
        roof: size('Roof', 'Its thickness. With 0 the cells are open.'),
        ...walls,
        middleWall: size('Middle wall', 'Its thickness.', LEAST_THICKNESS),
        leftSpan: size('Left clear span', undefined, 0.1).meta({ whenEmpty: 'Equal cells' }).optional(),
        base: wholeBase,
        ...projections,
      },
    ),
    group(
      { title: 'Open channel or tank' },
      { kind: z.literal('channel'), ...outer, ...walls, base: wholeBase, ...projections },
    ),
    group(
      { title: 'Circle or ellipse', description: 'Its four quarters count as roof, walls and base.' },
      { kind: z.literal('ellipse'), ...outer, thickness: size('Thickness', undefined, 0.002) },
    ),
    group(
      { title: 'Tunnel', description: 'Walls under a circular arch.' },
      {
        kind: z.literal('tunnel'),
        ...outer,
        roof: size('Arch', 'Its thickness.', LEAST_THICKNESS),
        walls: size('Walls', 'Their thickness.', LEAST_THICKNESS),
        rise: size('Rise of the arch', 'On its centre line.', 0.05)
          .meta({ whenEmpty: 'A semicircle' })
          .optional(),
        invertRise: size('Rise of the invert', 'On its centre line. With 0 the base is flat.').default(0),
        alignment: choice(
          { title: 'The arch meets the walls', advanced: true },
          { centre: 'On their centre lines', inner: 'Flush inside', outer: 'Flush outside' },
        ).default('centre'),
        ...baseOrFootings,
      },
    ),
  ])
  .meta({ title: 'Shape' });

export type CulvertShape = z.output<typeof culvertShapeSchema>;

export const MEMBER_TITLES = {
  roof: 'Roof',
  left: 'Left wall',
  right: 'Right wall',
  middle: 'Middle wall',
  base: 'Base',
  'left-chamfer': 'Left chamfer',
  'right-chamfer': 'Right chamfer',
  'left-footing': 'Left footing',
  'right-footing': 'Right footing',
} as const;

export type MemberId = keyof typeof MEMBER_TITLES;
