import { error, type Message } from '@berm/analysis';
import { breachOf } from '../inputs/describe-input.ts';
import type { Variable } from '../study-input.ts';

/** An error about one of a study's inputs, in words that follow its name. */
export function faultOf({ title, owner }: Variable, code: string, text: string): Message {
  return error(code, `${title} ${text}`, { related: [owner] });
}

/** Checks the values that a study would give an input. An end of a range that is not given yet is undefined. */
export function rangeFaults(variable: Variable, values: readonly (number | undefined)[]): Message[] {
  if (values.length === 0 || values.includes(undefined))
    return [faultOf(variable, 'no-range', 'needs a range. Give both its ends.')];
  for (const value of values) {
    const breach = breachOf(variable, value!);
    if (breach)
      return [
        faultOf(variable, 'range-out-of-bounds', `cannot be ${value}, which ${breach}. Change the range.`),
      ];
  }
  return [];
}

export function wholeNumberFaults(variable: Variable): Message[] {
  return variable.isWhole
    ? [faultOf(variable, 'whole-number', 'takes only whole numbers. Use a sweep.')]
    : [];
}
