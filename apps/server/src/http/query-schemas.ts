import * as z from 'zod';

const LARGEST_SEQ = 2 ** 31 - 1;

/** A whole number in a query string. Anything else is left as it came, so that the error can quote it. */
export function wholeNumber(min: number, max = LARGEST_SEQ): z.ZodType<number> {
  const toNumber = (text: unknown): unknown => (/^-?\d+$/.test(String(text)) ? Number(text) : text);
  return z.preprocess(toNumber, z.number().int().min(min).max(max));
}

export const atSchema = wholeNumber(1).optional().describe('Gives the state after this event.');

/** In a body. */
export const eventNumber = z.number().int().min(1).max(LARGEST_SEQ);
