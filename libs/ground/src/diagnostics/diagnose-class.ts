import { error, info, type Message, warning } from '@berm/analysis';
import { MODEL_UNITS, withUnit } from '@berm/units';
import { RANGED_VALUES } from '../materials/classification-schema.ts';
import type { Material } from '../materials/material-schema.ts';
import { classTitle, type RangedValue, rangedValues } from '../materials/soil-library.ts';

/** Compares a soil with its class, if it has one. Each message points at its own field. */
export function diagnoseClass(id: string, material: Material): Message[] {
  const { classification } = material;
  if (!classification) return [];
  const values = rangedValues(material);
  const title = classTitle(classification);
  const messages = values.flatMap((value) =>
    diagnoseValue(id, value, title.charAt(0).toLowerCase() + title.slice(1)),
  );
  const place = { path: ['materials', id] };
  if (values.length > 0 && values.every(({ value, range }) => value === (range?.indicative ?? 0))) {
    const text = `"${id}" has the indicative values of its class. They suit a first study, and are no substitute for measured ones.`;
    messages.push(info('indicative-soil', text, place));
  }
  if (classification.state === 'VL')
    messages.push(
      warning('may-liquefy', `"${id}" is very loose, and may liquefy if it is saturated.`, place),
    );
  return messages;
}

function diagnoseValue(
  id: string,
  { key, path, value, range, standing }: RangedValue,
  soil: string,
): Message[] {
  if (standing === 'normal') return [];
  const { title, quantity } = RANGED_VALUES[key];
  const shown = (number: number): string => withUnit(String(number), MODEL_UNITS[quantity]);
  const span = ([least, most]: readonly [number, number]): string =>
    least === most ? shown(most) : `${least} to ${shown(most)}`;
  const place = { path: ['materials', id, ...path] };
  const subject = `The ${title.toLowerCase()} of "${id}", ${shown(value)},`;
  const wayOut = 'Change it, choose another class, or remove the class.';
  if (!range)
    return [
      error('not-for-soil-class', `${subject} does not apply to its class (${soil}). ${wayOut}`, place),
    ];
  if (standing === 'impossible')
    return [
      error(
        'outside-extreme-range',
        `${subject} is outside the extreme range of its class (${soil}): ${span(range.extreme)}. ${wayOut}`,
        place,
      ),
    ];
  const fault = `${subject} is outside the normal range of its class (${soil}): ${span(range.normal)}.`;
  return standing === 'confirmed'
    ? [info('unusual-value-confirmed', `${fault} It has been confirmed.`, place)]
    : [warning('outside-normal-range', `${fault} Change it, or confirm it.`, place)];
}
