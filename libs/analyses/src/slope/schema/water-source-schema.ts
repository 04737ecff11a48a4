import { choice, group } from '@berm/fields';
import { calendarDate } from '@berm/ground';
import * as z from 'zod';

export const waterSourceSchema = z
  .discriminatedUnion('source', [
    group(
      {
        title: 'The piezometers',
        description: 'A water table runs through their levels. Any drawn pond stays.',
      },
      {
        source: z.literal('piezometers'),
        reading: choice(
          { title: 'Reading' },
          { highest: 'The highest of each', latest: 'The latest of each', dated: 'On the date below' },
        ).default('highest'),
        date: calendarDate('Date').optional(),
      },
    ),
  ])
  .meta({ title: 'Water from', whenEmpty: 'The section, as drawn' });

export type WaterSource = z.output<typeof waterSourceSchema>;
