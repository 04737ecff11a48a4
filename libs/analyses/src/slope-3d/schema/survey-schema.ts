import {
  collection,
  described,
  type FieldText,
  flag,
  group,
  LIMITS,
  measure,
  reference,
  references,
  rows,
  switchable,
} from '@berm/fields';
import type * as z from 'zod';

function spots(text: FieldText): ReturnType<typeof rows> {
  return rows(text, [
    { title: 'East', quantity: 'length' },
    { title: 'North', quantity: 'length' },
    { title: 'Level', quantity: 'length' },
  ]);
}

function triangles(title: string): z.ZodOptional<ReturnType<typeof rows>> {
  const description =
    'The rows of each one’s three points, from 1. With none, Berm joins the points itself and keeps no break lines.';
  const corners = ['First', 'Second', 'Third'].map((corner) => ({
    title: corner,
    quantity: 'count' as const,
  }));
  return rows({ title, description, advanced: true }, corners, LIMITS.trianglesPerList).optional();
}

/** A polygon in plan. */
export function outline(text: FieldText): ReturnType<typeof rows> {
  return rows(text, [
    { title: 'East', quantity: 'length' },
    { title: 'North', quantity: 'length' },
  ]);
}

const CARRIED_ON = 'One point makes it level. Beyond its points it keeps the level of their edge.';

const stratum = group(
  { title: 'Stratum' },
  {
    ...described,
    material: reference({ title: 'Material' }, 'materials'),
    spots: spots({ title: 'Points of its top', description: CARRIED_ON }).default([]),
    triangles: triangles('Triangles of its top'),
    ...switchable,
  },
);

const weakSurface = group(
  { title: 'Weak surface' },
  {
    ...described,
    material: reference({ title: 'Material' }, 'materials'),
    spots: spots({
      title: 'Points',
      description: 'It ends with its points, so carry it out through the ground where it daylights.',
    }).default([]),
    triangles: triangles('Triangles'),
    ...switchable,
  },
);

const piezometricSurface = group(
  { title: 'Piezometric surface' },
  {
    ...described,
    materials: references(
      { title: 'Materials', description: 'Those whose water it gives.' },
      'materials',
    ).default([]),
    spots: spots({ title: 'Points', description: CARRIED_ON }).default([]),
    triangles: triangles('Triangles'),
    ponds: flag({ title: 'Stands as a pond where it is above the ground', advanced: true }).default(false),
    ...switchable,
  },
);

export const surveySchema = group(
  {
    title: 'Surveyed ground',
    whenEmpty: 'None',
    description: 'Surfaces through x, y, z points, in place of a section. Paste them here, or import a file.',
  },
  {
    material: reference({ title: 'Soil at the surface' }, 'materials'),
    spots: spots({ title: 'Points of the ground' }).default([]),
    triangles: triangles('Triangles of the ground'),
    waterTable: spots({
      title: 'Points of the water table',
      description: `${CARRIED_ON} Above the ground it is a pond.`,
    }).optional(),
    waterTriangles: triangles('Triangles of the water table'),
    strata: collection({ title: 'Strata' }, stratum).default({}),
    weakSurfaces: collection({ title: 'Weak surfaces' }, weakSurface).default({}),
    piezometricSurfaces: collection({ title: 'Piezometric surfaces' }, piezometricSurface).default({}),
    longestSide: measure({
      title: 'Longest side of a triangle',
      whenEmpty: 'Any',
      description: 'Ground between points that are farther apart is a hole, which no slide may reach.',
      quantity: 'length',
      above: 0,
      max: 1e6,
      advanced: true,
    }).optional(),
  },
);

export type Survey = z.output<typeof surveySchema>;
export type Spots = readonly (readonly number[])[];

export interface Surface {
  readonly spots: Spots;
  readonly triangles?: Spots | undefined;
}
