import { choice, group } from '@berm/fields';
import { calendarDate } from '@berm/ground';
import type * as z from 'zod';

export const piezometersSchema = group(
  {
    title: 'Water from piezometers',
    description: 'A water table runs through their levels. Any drawn pond stays.',
  },
  {
    reading: choice(
      { title: 'Reading' },
      { highest: 'The highest of each', latest: 'The latest of each', dated: 'On the date below' },
    ).default('highest'),
    date: calendarDate('Date').optional(),
  },
);

export type FromPiezometers = z.output<typeof piezometersSchema>;
