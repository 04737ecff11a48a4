import { choice, group, measure } from '@berm/fields';
import type { Quantity } from '@berm/units';
import * as z from 'zod';
import { SOIL_GROUPS, type SoilGroup } from './soil-classes.ts';

/** The values of a material that its class bounds. */
export const RANGED_VALUES = {
  unitWeight: { title: 'Unit weight', quantity: 'unitWeight' },
  saturatedUnitWeight: { title: 'Saturated unit weight', quantity: 'unitWeight' },
  frictionAngle: { title: 'Friction angle', quantity: 'angle' },
  cohesion: { title: 'Cohesion', quantity: 'pressure' },
  su: { title: 'Undrained strength', quantity: 'pressure' },
  gradient: { title: 'Gain of su with depth', quantity: 'pressureGradient' },
} as const satisfies Record<string, { title: string; quantity: Quantity }>;

export type RangedKey = keyof typeof RANGED_VALUES;

export const STRENGTH_BASES = { peak: 'Peak', critical: 'Critical state' } as const;

const basis = choice({ title: 'c′ and φ′ are at' }, STRENGTH_BASES).default('peak');

const confirmed = group(
  { title: 'Unusual values that were confirmed', advanced: true },
  Object.fromEntries(Object.entries(RANGED_VALUES).map(([key, meta]) => [key, measure(meta).optional()])),
).optional();

const variants = (Object.keys(SOIL_GROUPS) as SoilGroup[]).map((kind) => {
  const { title, classes, states } = SOIL_GROUPS[kind];
  return group(
    { title },
    {
      kind: z.literal(kind),
      class: choice({ title: 'Class' }, classes),
      state: choice({ title: 'State' }, states).default('Unsp'),
      basis,
      confirmed,
    },
  );
});

export const classificationSchema = z.discriminatedUnion('kind', [variants[0]!, ...variants.slice(1)]).meta({
  title: 'Soil class',
  description: 'Its values are compared with those that are usual for the class.',
});

export type Classification = z.output<typeof classificationSchema>;
