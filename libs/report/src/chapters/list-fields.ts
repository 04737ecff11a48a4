import { isRecord, type Path, valueAt } from '@berm/fields';
import {
  controlOf,
  entitiesAt,
  type Field,
  fieldAt,
  groupOf,
  isRelevant,
  labelOf,
  pickedText,
  propertiesOf,
  settledField,
  titleWithUnit,
} from '@berm/presentation';
import { isEqual } from '@berm/project';
import { formatEntry, type Quantity } from '@berm/units';
import { type Block, heading, pairs, paragraph } from '../document.ts';
import type { Context } from './context.ts';

/* Any part of the model, written out from its schema. Nothing here knows what a soil or a slope is. */

/** Said by a heading or a colour instead. */
const UNLISTED = ['name', 'color', 'enabled'];

/** A survey of more points than this would fill pages that nobody reads. */
const MOST_ROWS_LISTED = 200;

interface Entry {
  readonly title: string;
  readonly text: string;
  readonly isNumeric: boolean;
}

interface Listing {
  readonly entries: Entry[];
  /** Notes, and lists of points or rows, which are too long for a cell. */
  readonly passages: Entry[];
  readonly collections: Path[];
}

/** The fields of one thing as a list, then its long values, and then a table of each of its collections. */
export function listEntity(context: Context, path: Path, except: readonly string[] = []): Block[] {
  const { entries, passages, collections } = listingOf(context, path, except);
  return [
    ...pairs(entries.map(({ title, text }) => [title, text])),
    ...passages.map(({ title, text }) => passage(title, text)),
    ...collections.flatMap((collection) => listCollection(context, collection, true)),
  ];
}

/** A row for each member of a collection, in a table for each kind of member. */
export function listCollection(context: Context, path: Path, isTitled: boolean): Block[] {
  const { project } = context;
  const members = entitiesAt(project, path).map((entity) => {
    const isOff = valueAt(project, [...entity.path, 'enabled']) === false;
    const kind = groupOf(fieldAt(project, entity.path)!, valueAt(project, entity.path))?.title ?? '';
    return {
      kind,
      name: isOff ? `${entity.label} (switched off)` : entity.label,
      ...listingOf(context, entity.path, []),
    };
  });
  if (members.length === 0) return [];

  const kinds = [...new Set(members.map(({ kind }) => kind))];
  const grids = kinds.map((kind): Block => {
    const alike = members.filter((member) => member.kind === kind);
    const columns = [
      ...new Map(
        alike.flatMap(({ entries }) => entries.map((entry) => [entry.title, entry] as const)),
      ).values(),
    ];
    const rows = alike.map(({ name, entries }) => [
      name,
      ...columns.map(({ title }) => entries.find((entry) => entry.title === title)?.text ?? '–'),
    ]);
    return { kind: 'grid', columns: [{ title: kind }, ...columns], rows };
  });
  return [
    ...(isTitled ? [heading(3, titleOf(context, path))] : []),
    ...grids,
    ...members.flatMap(({ name, passages }) =>
      passages.map(({ title, text }) => passage(`${name}: ${title}`, text)),
    ),
    ...members.flatMap(({ collections }) =>
      collections.flatMap((collection) => listCollection(context, collection, true)),
    ),
  ];
}

/** What the schema says of the choices that an entity has made. */
export function explanationsOf({ project }: Context, path: Path): string[] {
  const value = valueAt(project, path);
  return propertiesOf(groupOf(fieldAt(project, path)!, value)!).flatMap(({ key, field }) => {
    const held = valueAt(value, [key]);
    const variant = field.oneOf && held !== undefined ? groupOf(field, held) : undefined;
    if (variant?.description) return `${variant.title}. ${variant.description}`;
    return typeof held === 'string' ? (field.explanations?.[held] ?? []) : [];
  });
}

function titleOf({ project }: Context, collection: Path): string {
  const title = fieldAt(project, collection)!.title;
  return collection.length > 3 ? `${labelOf(project, collection.slice(0, -1))}: ${title}` : title;
}

function passage(title: string, text: string): Block {
  return paragraph([{ text: `${title}  `, bold: true }, { text }], true);
}

function listingOf(context: Context, root: Path, except: readonly string[]): Listing {
  const { project, request } = context;
  const listing: Listing = { entries: [], passages: [], collections: [] };
  const visit = (group: Field, path: Path, prefix: string, isRare: boolean): void => {
    for (const { key, field: listed } of propertiesOf(group)) {
      const place = [...path, key];
      const field = settledField(project, place, listed);
      const value = valueAt(project, place);
      if (value === undefined || UNLISTED.includes(key) || (path === root && except.includes(key))) continue;
      if (!isRelevant(project, place, field)) continue;
      // A rare setting is listed only if someone has changed it. The number of slices and its like always are.
      const isUsual =
        isEqual(value, field.default) && (isRare || field.advanced) && typeof value !== 'number';
      if (isUsual || (isRare && isEqual(value, field.default)) || (value === false && field.onlyWhenSet))
        continue;

      const control = controlOf(field);
      const title = prefix + field.title;
      if (control === 'collection') listing.collections.push(place);
      else if (isRecord(value)) {
        const inner = groupOf(field, value)!;
        const name = typeof value.name === 'string' && value.name ? `${title} (${value.name})` : title;
        const own = value.enabled === false ? `${name} (switched off)` : name;
        if (control === 'variant') listing.entries.push({ title: own, text: inner.title, isNumeric: false });
        // The fields of a main variant, such as a strength, need no prefix to be understood.
        const isPlain =
          control === 'variant' &&
          !field.advanced &&
          !listing.entries.some((entry) =>
            propertiesOf(inner).some((each) => entry.title.startsWith(prefix + each.field.title)),
          );
        visit(inner, place, isPlain ? prefix : `${own}: `, isRare || field.advanced === true);
      } else {
        const quantity = control === 'pair' ? (field.quantity ?? 'length') : field.quantity;
        const columns =
          control === 'table'
            ? `, as ${field.columns!.map((column) => titleWithUnit(column, request.system)).join(', ')}`
            : '';
        const entry = {
          title: titleWithUnit({ title, quantity }, request.system) + columns,
          text: pickedText(project, place, field, value) ?? valueText(context, field, value),
          isNumeric: control === 'number',
        };
        if (entry.text !== '')
          (control === 'table' || control === 'notes' ? listing.passages : listing.entries).push(entry);
      }
    }
  };
  visit(groupOf(fieldAt(project, root)!, valueAt(project, root))!, root, '', false);
  return listing;
}

function valueText(context: Context, field: Field, value: unknown): string {
  const number = (held: unknown, quantity: Quantity): string =>
    formatEntry(Number(held), quantity, context.request.system);
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  if (typeof value === 'number') return number(value, field.quantity ?? 'ratio');
  if (typeof value === 'string')
    return field.reference
      ? labelOf(context.project, [field.reference, value])
      : (field.labels?.[value] ?? value);

  const items = value as unknown[];
  const control = controlOf(field);
  if (control === 'choices')
    return items
      .map((item) => valueText(context, field.reference ? field : (field.items as Field), item))
      .join(', ');
  if (control === 'pair')
    return items
      .map((item) => number(item, field.quantity ?? 'length'))
      .join(field.widget === 'range' ? ' to ' : ', ');
  if (field.widget === 'rows' && items.length > MOST_ROWS_LISTED)
    return `${items.length} rows, which the project file holds.`;
  // No-break spaces keep each row on one line.
  return (items as number[][])
    .map(
      (row) => `(${row.map((cell, index) => number(cell, field.columns![index]!.quantity)).join(',\u00a0')})`,
    )
    .join('  ');
}
