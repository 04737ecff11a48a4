import { described, flag, group, idSchema, LIMITS, measure, references, rows } from '@berm/fields';
import * as z from 'zod';
import { LARGEST_DIMENSION } from '../../retaining-wall/schema/shape-schema.ts';

function depth(title: string): z.ZodOptional<z.ZodNumber> {
  return measure({
    title,
    whenEmpty: 'As before',
    description: 'Below the head of the wall.',
    quantity: 'length',
    min: -LARGEST_DIMENSION,
    max: LARGEST_DIMENSION,
  }).optional();
}

/** Ids of the analysis's own supports. */
function supports(title: string): z.ZodOptional<z.ZodArray<z.ZodString>> {
  return z.array(idSchema).max(LIMITS.entitiesPerCollection).meta({ title, widget: 'hidden' }).optional();
}

function profile(title: string, height: string): z.ZodOptional<ReturnType<typeof rows>> {
  return rows({ title }, [
    { title: 'Distance from the wall', quantity: 'length' },
    { title: height, quantity: 'length' },
  ]).optional();
}

/** Within a stage, supports are installed and stressed first, then the ground and water change, and supports go last. */
export const stageSchema = group(
  { title: 'Stage' },
  {
    ...described,
    order: measure({
      title: 'Place in the sequence',
      description: 'Lower numbers come first.',
      quantity: 'ratio',
    }),
    dig: depth('Dig to'),
    toFloor: flag({ title: 'Dig to the floor' }).optional(),
    berm: profile('Ground left in front', 'Height above the dig'),
    cutBehind: profile('Cut the ground behind to', 'Depth below the head'),
    waterInFront: depth('Water in front'),
    waterBehind: depth('Water behind'),
    install: supports('Install'),
    stress: supports('Stress'),
    relax: supports('Lose prestress'),
    remove: supports('Remove'),
    load: references({ title: 'Load cases to apply' }, 'loadCases').optional(),
    unload: references({ title: 'Load cases to take off' }, 'loadCases').optional(),
    earthquake: flag({ title: 'Try the earthquake here too' }).optional(),
  },
);

export type Stage = z.output<typeof stageSchema>;
