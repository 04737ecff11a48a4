import { entityAt } from '$lib/live/selection.svelte.ts';
import { display } from '$lib/units/display.svelte.ts';
import { applyEdits, type Edit } from '@berm/editing';
import { isRecord } from '@berm/fields';
import { fieldAt, labelOf } from '@berm/presentation';
import type { ProjectFile } from '@berm/project';
import type { Quantity } from '@berm/units';

/** An edit in a reader's words: `Stiff clay · Cohesion c′` and `12 kPa`. */
export function describeEdit(file: ProjectFile, edit: Edit): { place: string; value: string } {
  const { path, value } = edit;
  const holder = isRecord(value) ? applyEdits(file, [edit]) : file;
  const entity = entityAt(holder, path);
  const key = path.at(-1);
  const field = fieldAt(holder, path);
  const detail = typeof key === 'number' ? `Point ${key + 1}` : (field?.title ?? key);
  const place = [labelOf(holder, entity), ...(path.length > entity.length ? [detail] : [])].join(' · ');
  const word =
    typeof value === 'string' &&
    (field?.reference ? labelOf(holder, [field.reference, value]) : field?.labels?.[value]);
  return { place, value: word || textOf(value, field?.quantity ?? 'length') };
}

function textOf(value: unknown, quantity: Quantity): string {
  if (value === undefined) return 'Deleted';
  if (typeof value === 'boolean') return value ? 'On' : 'Off';
  if (typeof value === 'number')
    return `${display.formatEntry(value, quantity)} ${display.unit(quantity)}`.trim();
  if (!Array.isArray(value)) return isRecord(value) ? 'Added or replaced' : String(value);
  return Array.isArray(value[0])
    ? `${value.length} rows`
    : value.map((item) => textOf(item, quantity)).join(', ');
}
