import { entityAt } from '$lib/live/selection.svelte.ts';
import { display } from '$lib/units/display.svelte.ts';
import { entityOf, isRecord, type Path, valueAt } from '@berm/fields';
import {
  type Field,
  fieldAt,
  groupOf,
  labelOf,
  memberOf,
  pickedText,
  projectField,
  settledField,
} from '@berm/presentation';
import { applyChanges, type Change, isEqual, type ProjectFile } from '@berm/project';
import { type Quantity, withUnit } from '@berm/units';
import { group } from 'd3-array';

/** A change in an engineer's words: `Clay`, and `friction angle φ′ 26° → 24°`. */
export interface ChangeWords {
  readonly subject: string;
  readonly text: string;
}

export interface Place {
  readonly subject: string;
  /** Empty where the path is that of the subject itself. */
  readonly field: string;
}

const MOST_POINTS_LISTED = 2;
const LONGEST_TEXT = 80;
/** A collection that is left out while empty appears as a whole with its first member. */
const isCollection = (path: Path): boolean => schemaAt(undefined, path)?.widget === 'collection';

/** Names are those of `file`, which is usually today's. Many moved points of one line are told as one change. */
export function describeChanges(file: ProjectFile, changes: readonly Change[]): ChangeWords[] {
  return toldTogether(changes.flatMap(byMember)).map(([first, ...others]) =>
    others.length === 0
      ? describeChange(file, first)
      : { subject: placeOf(file, first.path).subject, text: `${others.length + 1} points moved` },
  );
}

/** Each change on its own, except that many moved points of one line go together. */
export function toldTogether<Item extends { readonly path: Path }>(
  changes: readonly Item[],
): [Item, ...Item[]][] {
  const lineOf = ({ path }: Item): string | undefined =>
    typeof path.at(-1) === 'number' ? JSON.stringify(path.slice(0, -1)) : undefined;
  const moved = group(changes, lineOf);
  return changes.flatMap((change): [Item, ...Item[]][] => {
    const points = lineOf(change) === undefined ? [] : moved.get(lineOf(change))!;
    if (points.length <= MOST_POINTS_LISTED) return [[change]];
    return change === points[0] ? [[change, ...points.slice(1)]] : [];
  });
}

/** `value` stands in for what the file no longer holds, so that a deleted thing keeps its name. */
export function placeOf(file: ProjectFile, path: Path, value: unknown = null): Place {
  const holder =
    valueAt(file, path) === undefined && path.length > 0
      ? applyChanges(file, [{ path, after: value ?? '' }])
      : file;
  const entity = entityAt(holder, path);
  const subject = entity.length === 0 ? 'Project' : labelOf(holder, entity);
  const key = path.at(-1);
  if (path.length === entity.length) return { subject, field: '' };
  if (typeof key === 'number') return { subject, field: `point ${key + 1}` };
  return { subject, field: inSentence(schemaAt(holder, path)?.title ?? String(key)) };
}

export function describeValue(file: ProjectFile, path: Path, value: unknown): string {
  const listed = schemaAt(file, path);
  const field = listed && settledField(file, path, listed);
  const held = value ?? field?.default;
  if (held === undefined || held === null || (value === null && isRecord(held))) return 'not set';
  const picked = pickedText(file, path, field, held);
  if (picked) return picked;
  if (typeof held === 'boolean') return held ? 'on' : 'off';
  if (typeof held === 'number') return measure(held, field?.quantity ?? 'length');
  if (typeof held === 'string') return wordFor(file, field, held);
  if (isRecord(held)) return summaryOf(field, held);
  const items = held as unknown[];
  if (items.length === 0) return 'none';
  if (Array.isArray(items[0])) return `${items.length} ${field?.widget === 'points' ? 'points' : 'rows'}`;
  if (typeof items[0] === 'string')
    return items
      .map((item) => wordFor(file, (field?.reference ? field : field?.items) || undefined, String(item)))
      .join(', ');
  const quantity = field?.quantity ?? 'length';
  return withUnit(
    `(${items.map((item) => display.formatEntry(Number(item), quantity)).join(', ')})`,
    display.unit(quantity),
  );
}

function describeChange(file: ProjectFile, { path, before, after }: Change): ChangeWords {
  const { subject, field } = placeOf(file, path, after ?? before);
  const values = (): string => `${describeValue(file, path, before)} → ${describeValue(file, path, after)}`;
  if (field === '')
    return { subject, text: before === null ? 'added' : after === null ? 'deleted' : values() };
  if (path.at(-1) === 'enabled') return { subject, text: after === false ? 'switched off' : 'switched on' };
  const isRedrawn =
    Array.isArray(before) &&
    Array.isArray(after) &&
    Array.isArray(after[0]) &&
    before.length === after.length;
  return { subject, text: `${field} ${isRedrawn ? 'changed' : values()}` };
}

function byMember(change: Change): Change[] {
  const { path, before, after } = change;
  if (!isCollection(path)) return [change];
  const ids = new Set([before, after].flatMap((members) => Object.keys(members ?? {})));
  return [...ids]
    .map((id) => ({
      path: [...path, id],
      before: valueAt(before, [id]) ?? null,
      after: valueAt(after, [id]) ?? null,
    }))
    .filter((each) => !isEqual(each.before, each.after));
}

/** The field may belong to a variant that has since been replaced, so any variant that has it will do. */
function schemaAt(file: ProjectFile | undefined, path: Path): Field | undefined {
  const search = (field: Field | undefined, [key, ...rest]: Path): Field | undefined => {
    if (!field || key === undefined) return field;
    if (field.oneOf) return field.oneOf.map((variant) => search(variant, [key, ...rest])).find(Boolean);
    if (typeof key === 'number') return search(field.items || undefined, rest);
    return search(memberOf(field) ?? entityOf(field.properties, key), rest);
  };
  return (file && fieldAt(file, path)) ?? search(projectField(), path);
}

/** A group by its kind and its numbers: `Undrained (undrained strength su 40 kPa)`. */
function summaryOf(field: Field | undefined, value: Record<string, unknown>): string {
  const variant = field && groupOf(field, value);
  const numbers = Object.entries(value).flatMap(([key, held]) => {
    const part = entityOf(variant?.properties, key);
    return part && typeof held === 'number'
      ? `${inSentence(part.title)} ${measure(held, part.quantity ?? 'ratio')}`
      : [];
  });
  const kind = field?.oneOf ? variant?.title : undefined;
  if (numbers.length === 0) return kind ?? 'set';
  return kind ? `${kind} (${numbers.join(', ')})` : `(${numbers.join(', ')})`;
}

function wordFor(file: ProjectFile, field: Field | undefined, text: string): string {
  if (field?.reference) return labelOf(file, [field.reference, text]);
  return (
    entityOf(field?.labels, text) ??
    `“${text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text}”`
  );
}

function measure(value: number, quantity: Quantity): string {
  return withUnit(display.formatEntry(value, quantity), display.unit(quantity));
}

/** Lowers a title's capital, unless it starts a symbol or a name such as `B-bar`. */
function inSentence(title: string): string {
  return title.replace(/^[A-Z](?=[a-z]{2})/, (letter) => letter.toLowerCase());
}
