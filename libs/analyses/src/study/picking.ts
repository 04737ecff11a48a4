import type { Setting, ValueMeta } from '@berm/analysis';
import { type Path, valueAt } from '@berm/fields';
import type { Model } from '../model.ts';
import { CATALOGUE } from '../registry.ts';
import { type ReadValue, readableValues, valueRead } from './catalogue.ts';
import { describeInput, type InputDescription } from './inputs/describe-input.ts';
import { listInputs } from './inputs/list-inputs.ts';
import { changed, restingValue, slotsOf, withNumbers } from './inputs/slots.ts';
import { traceSlots } from './inputs/trace-slots.ts';
import type { StudyDefinition } from './study-schema.ts';

/* What a form or a report needs in order to offer, name and apply the inputs and results of a study. */

type Study = Pick<StudyDefinition, 'of' | 'value'>;

/** An applied value keeps so many figures, which is more than any result shows. */
const APPLIED_FIGURES = 9;

export function studyInputs(study: Study, model: Model): Path[] {
  return listInputs(CATALOGUE, study, model);
}

/** `model` may be a file without its defaults. */
export function studyInputAt(model: unknown, input: Path): InputDescription | undefined {
  return describeInput(CATALOGUE, model, input);
}

export function studyInputValue(model: Model, input: Path): number | undefined {
  const [slot] = slotsOf(model, input);
  return slot && restingValue(slot, model);
}

export function studyResults(study: Study, model: Model): Readonly<Record<string, ValueMeta>> {
  return readableValues(CATALOGUE, study, model);
}

export function studyResult(study: Study, model: Model): ReadValue | undefined {
  return valueRead(CATALOGUE, study, model);
}

/**
 * The changes that give a study's inputs new values, by keys from the top of the project. A list is given whole.
 * What the study's analysis does not read, such as the strength of another section's soil, is left alone.
 */
export function settingChanges(
  study: Study,
  model: Model,
  settings: readonly Setting[],
): { path: Path; value: unknown }[] {
  let after = model;
  const places = new Map<string, Path>();
  const slotted = settings.map(({ input, value }) => {
    const slots = slotsOf(model, input);
    const traced = traceSlots(CATALOGUE, model, study.of!, slots);
    return { value, slots: slots.filter((_, index) => traced[index]!.length > 0) };
  });
  // As in a run, a shift or a divisor acts on a value that is set.
  for (const { value, slots } of slotted.sort(
    (a, b) => Number(b.slots[0]?.how === 'set') - Number(a.slots[0]?.how === 'set'),
  )) {
    const numbers = slots.map(({ path, how }) => {
      const number = changed(how, valueAt(after, path) as number, value);
      return {
        path,
        value:
          Math.abs(number) < 1000 ? Number(number.toPrecision(APPLIED_FIGURES)) : Number(number.toFixed(6)),
      };
    });
    after = withNumbers(after, numbers);
    for (const { path } of slots) {
      const list = path.findIndex((key) => typeof key === 'number');
      const place = list < 0 ? path : path.slice(0, list);
      places.set(JSON.stringify(place), place);
    }
  }
  return [...places.values()].map((path) => ({ path, value: valueAt(after, path) }));
}
