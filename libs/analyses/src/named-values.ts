import type { NoValue, Reading } from '@berm/analysis';

const NO_SUCH_VALUE: NoValue = {
  code: 'no-such-value',
  text: 'The result has no such value.',
  isSafe: false,
};

/** The values that apply. One that does not is given as NaN, or left undefined. */
export function applying(values: Readonly<Record<string, number | undefined>>): Record<string, number> {
  const kept = Object.entries(values).filter((entry): entry is [string, number] => Number.isFinite(entry[1]));
  return Object.fromEntries(kept);
}

export function readingOf(values: Readonly<Record<string, number | undefined>>, key: string): Reading {
  const value = values[key];
  return value !== undefined && Number.isFinite(value) ? value : NO_SUCH_VALUE;
}
