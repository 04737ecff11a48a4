import { choice, flag, group, measure, references } from '@berm/fields';
import type * as z from 'zod';

function length(title: string, description?: string): z.ZodNumber {
  return measure({ title, description, quantity: 'length', min: 0.01, max: 1000 });
}

export const targetSchema = group(
  {
    title: 'Design of reinforcement',
    description: 'What Design reinforcement may choose. It has no effect on the analysis itself.',
  },
  {
    products: references(
      { title: 'Products', description: 'Left empty, all of them.' },
      'products',
    ).optional(),
    minSpacing: length('Least vertical spacing').meta({ whenEmpty: '0.3 m; nails 1 m' }).optional(),
    maxSpacing: length('Greatest vertical spacing').meta({ whenEmpty: '1 m; nails 2 m' }).optional(),
    spacingStep: length('Step of the spacing', 'Such as the compaction lift.').default(0.1),
    minLength: length('Least length').default(2),
    lengthStep: length('Step of the length').default(0.25),
    rear: choice(
      { title: 'The layers end' },
      { variable: 'On a line of any slope', parallel: 'At one length', vertical: 'On one vertical' },
    ).default('variable'),
    faced: flag({ title: 'A facing or wrap holds the heads' }).default(true),
    inclination: measure({
      title: 'Inclination',
      whenEmpty: 'Level; nails 15°',
      quantity: 'angle',
      min: 0,
      max: 45,
    }).optional(),
    pullOutFactor: measure({
      title: 'Factor on pull-out',
      description: 'On top of the required factor and any code’s.',
      quantity: 'ratio',
      min: 1,
      max: 100,
    }).default(1.3),
    baseLevel: measure({
      title: 'Level of the lowest layer',
      whenEmpty: 'As needed',
      quantity: 'length',
      min: -1e8,
      max: 1e8,
      advanced: true,
    }).optional(),
  },
);

export type TargetOptions = z.output<typeof targetSchema>;
