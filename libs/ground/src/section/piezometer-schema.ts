import { collection, described, group, measure, point, switchable } from '@berm/fields';
import * as z from 'zod';

export function calendarDate(title: string, description = 'Year first, such as 2024-03-31.'): z.ZodISODate {
  return z.iso.date('must be a date such as 2024-03-31').meta({ title, description });
}

const reading = group(
  { title: 'Reading' },
  { date: calendarDate('Date'), level: measure({ title: 'Water level', quantity: 'length' }) },
);

export const piezometerSchema = group(
  { title: 'Piezometer', description: 'Its readings can give the water table.' },
  {
    ...described,
    at: point({ title: 'Top of the tube' }),
    length: measure({
      title: 'Length',
      whenEmpty: 'Not drawn',
      quantity: 'length',
      above: 0,
      max: 1e4,
    }).optional(),
    readings: collection({ title: 'Readings' }, reading).default({}),
    ...switchable,
  },
);

export type Piezometer = z.output<typeof piezometerSchema>;
