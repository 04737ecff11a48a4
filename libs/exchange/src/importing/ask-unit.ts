import { DRAWING_UNITS } from './choices.ts';
import { ImportError } from './findings.ts';

export function askUnit(reason: string): ImportError {
  const options = Object.entries(DRAWING_UNITS).map(([value, { title }]) => ({ value, title }));
  return new ImportError(`${reason} Which unit are its lengths in?`, { ask: { choice: 'unit', options } });
}
