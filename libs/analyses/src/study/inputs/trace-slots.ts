import { type Path, valueAt } from '@berm/fields';
import type { Model } from '../../model.ts';
import { type AnyAnalysis, type Catalogue, lineageOf } from '../catalogue.ts';
import { type Slot, withNumbers } from './slots.ts';

/** No field can hold a number as large as these. */
const FIRST_MARK = 2 ** 50;
/** A study of a study marks a model that is marked already, so each level has marks of its own. */
const MARKS_PER_LEVEL = 2 ** 32;

/** An analysis as a study resolves it: whether or not it is switched on. */
export function resolveAnalysis(
  catalogue: Catalogue,
  model: Model,
  id: string,
): ReturnType<ReturnType<Catalogue['kindOf']>['resolve']> {
  const analysis = { ...(valueAt(model, ['analyses', id]) as AnyAnalysis), enabled: true };
  return catalogue.kindOf(analysis).resolve(analysis, model);
}

/**
 * Where numbers of the model end up in the input of an analysis, whatever its kind. Each is replaced by a mark, and
 * the marks are looked for in what that model resolves to. A number that the analysis does not read ends up nowhere.
 */
export function traceSlots(catalogue: Catalogue, model: Model, id: string, slots: readonly Slot[]): Slot[][] {
  const lineage = lineageOf({ of: id }, model);
  const first = FIRST_MARK + MARKS_PER_LEVEL * (typeof lineage === 'string' ? 0 : lineage.length);
  const distinct = new Map(slots.map(({ path }) => [JSON.stringify(path), { path, places: [] as Path[] }]));
  const marks = [...distinct.values()];
  const marked = withNumbers(
    model,
    marks.map(({ path }, index) => ({ path, value: first + index })),
  );
  const resolved = resolveAnalysis(catalogue, marked, id);
  const keys: Path[number][] = [];
  const visit = (value: unknown, unmarked: unknown): void => {
    // A surveyed line that holds no mark is the very same list in both.
    if (value === unmarked) return;
    if (typeof value === 'number' && value >= first) marks[value - first]?.places.push([...keys]);
    if (typeof value !== 'object' || value === null) return;
    for (const key of Array.isArray(value) ? value.keys() : Object.keys(value).sort()) {
      keys.push(key);
      visit(valueAt(value, [key]), valueAt(unmarked, [key]));
      keys.pop();
    }
  };
  if ('input' in resolved) visit(resolved.input, valueAt(resolveAnalysis(catalogue, model, id), ['input']));
  return slots.map(({ path, how }) =>
    distinct.get(JSON.stringify(path))!.places.map((place) => ({ path: place, how })),
  );
}
