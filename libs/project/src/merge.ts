import { isRecord, type Path, valueAt } from '@berm/fields';
import { SECTION_COLLECTIONS } from '@berm/ground';
import { hashOf } from './canonical-json.ts';
import { applyChanges, isEqual, isOtherVariant, isPointList } from './changes.ts';
import type { ProjectFile } from './project-schema.ts';

export type Side = 'main' | 'option';

/** A field in which an option has moved away from the state that it shares with the main design. Null is no value. */
export interface Difference {
  /** It changes with either side's value, so a choice holds only for the values that were seen. */
  readonly id: string;
  readonly path: Path;
  readonly base: unknown;
  readonly main: unknown;
  readonly option: unknown;
  /** The main design has changed it too, to something else. */
  readonly isConflict: boolean;
}

/** Collections that are left out of a file while they are empty. */
const COLLECTION_DEPTHS: Readonly<Record<string, number>> = {
  materials: 1,
  sections: 1,
  analyses: 1,
  loadCases: 1,
  products: 1,
  supportTypes: 1,
  attachments: 1,
  ...Object.fromEntries(SECTION_COLLECTIONS.map((key) => [key, 3])),
  readings: 5,
};

/**
 * Compares three states field by field. A line whose number of points is the same in all three is compared point by
 * point; any other line, and anything that one side deleted or replaced, is one field.
 */
export function differencesOf(base: ProjectFile, main: ProjectFile, option: ProjectFile): Difference[] {
  return compare([], base, main, option);
}

/** The main design with the option's side of each difference for which `sideOf` gives it. */
export function mergeInto(
  main: ProjectFile,
  differences: readonly Difference[],
  sideOf: (difference: Difference) => Side,
): ProjectFile {
  const taken = differences.filter((difference) => sideOf(difference) === 'option');
  return applyChanges(
    main,
    taken.map(({ path, option }) => ({ path, after: option })),
  );
}

function compare(path: Path, base: unknown, main: unknown, option: unknown): Difference[] {
  if (isEqual(base, option) || isEqual(main, option)) return [];
  const keys = partsOf(path, [base, main, option]);
  if (keys) {
    return keys.flatMap((key) =>
      compare([...path, key], valueAt(base, [key]), valueAt(main, [key]), valueAt(option, [key])),
    );
  }
  const sides = { path, main: main ?? null, option: option ?? null };
  return [{ id: hashOf(sides).slice(0, 16), ...sides, base: base ?? null, isConflict: !isEqual(base, main) }];
}

/** The keys by which three values can be compared part by part, if they can. */
function partsOf(path: Path, values: readonly unknown[]): Path | undefined {
  const key = path.at(-1);
  if (values.every((value) => isPointList(key, value))) {
    const [first] = values;
    return values.every(({ length }) => length === first!.length) ? [...first!.keys()] : undefined;
  }
  const isCollection = valueAt(COLLECTION_DEPTHS, [key ?? '']) === path.length;
  const records = isCollection ? values.map((value) => value ?? {}) : values;
  if (!records.every(isRecord) || records.some((record) => isOtherVariant(records[0]!, record)))
    return undefined;
  return [...new Set(records.flatMap((record) => Object.keys(record)))];
}
