import { childOf, type Field, isRecord, type Path } from '@berm/fields';
import type { Model } from '../../model.ts';
import { type Catalogue, lineageOf } from '../catalogue.ts';
import type { StudyDefinition } from '../study-schema.ts';
import { isLineKey, modelField, STRENGTH_DIVISORS } from './describe-input.ts';
import { hasIndivisibleStrength, slotsOf } from './slots.ts';
import { resolveAnalysis, traceSlots } from './trace-slots.ts';

/** The numbers of a longer table are not offered one by one, though a file may name any of them. */
const MOST_ROWS_LISTED = 30;

/** Every input that a study could vary: the numbers that its analysis reads. */
export function listInputs(catalogue: Catalogue, study: Pick<StudyDefinition, 'of'>, model: Model): Path[] {
  const lineage = lineageOf(study, model);
  if (typeof lineage === 'string') return [];
  const { id, analysis } = lineage.at(-1)!;
  const resolved = resolveAnalysis(catalogue, model, id);
  if ('errors' in resolved) return [];

  const inputs = [...numbersIn(modelField(catalogue), { ...model, analyses: { [id]: analysis } }, [])];
  // A line is read whole or not at all, so its first point speaks for a move of it.
  const probes = inputs.map((path) =>
    typeof path.at(-1) === 'string' && isLineKey(path.at(-2)) ? [...path.slice(0, -1), 0, 0] : path,
  );
  const traced = traceSlots(
    catalogue,
    model,
    id,
    probes.map((path) => ({ path, how: 'set' })),
  );
  const read = new Set(
    probes.filter((_, index) => traced[index]!.length > 0).map((path) => JSON.stringify(path)),
  );

  const divisors = hasIndivisibleStrength(model, resolved.input)
    ? []
    : Object.keys(STRENGTH_DIVISORS).map((part) => ['strength', part]);
  return [
    ...inputs.filter((_, index) => read.has(JSON.stringify(probes[index]))),
    ...divisors.filter((divisor) =>
      slotsOf(model, divisor).some(({ path }) => read.has(JSON.stringify(path))),
    ),
  ];
}

function* numbersIn(field: Field, value: unknown, path: Path): Generator<Path> {
  if (typeof value === 'number') yield path;
  else if (Array.isArray(value)) {
    if (isLineKey(path.at(-1)) && value.length > 0)
      yield* [
        [...path, 'y'],
        [...path, 'x'],
      ];
    if (value.length > MOST_ROWS_LISTED) return;
    for (const [index, item] of value.entries()) yield* numbersIn(field, item, [...path, index]);
  } else if (isRecord(value)) {
    for (const key of path.length === 0 ? Object.keys(field.properties!) : Object.keys(value)) {
      const child = childOf(field, value, key);
      if (child) yield* numbersIn(child, value[key], [...path, key]);
    }
  }
}
