import {
  collection,
  described,
  type FieldText,
  flag,
  group,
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
    waterTable: spots({
      title: 'Points of the water table',
      description: `${CARRIED_ON} Above the ground it is a pond.`,
    }).optional(),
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
