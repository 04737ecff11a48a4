import { fieldAt } from './schema/field-at.ts';
import { type Field, memberOf } from './schema/field.ts';
import { groupOf } from './schema/variants.ts';
import type { Message } from '@berm/analysis';
import { isRecord, type Path, sortedEntries, valueAt } from '@berm/fields';
import { displayText, type ProjectFile } from '@berm/project';

export interface Entity {
  readonly id: string;
  readonly path: Path;
  readonly label: string;
}

type Members = Readonly<Record<string, unknown>>;

const RANDOM_ID = /^[a-km-np-z2-9]{10}$/;
const byLabel = new Intl.Collator('en', { numeric: true }).compare;

/** What people call the entity at a path: its name, or else what it is. */
export function labelOf(file: ProjectFile, path: Path): string {
  if (path.length === 0) return file.title?.trim() || 'Untitled project';
  const owner = path.slice(0, -1);
  const isMember = fieldAt(file, owner)?.widget === 'collection';
  if (!isMember) return givenName(valueAt(file, path)) ?? fieldAt(file, path)?.title ?? 'Deleted item';
  return labelsAt(file, owner).get(String(path.at(-1))) ?? 'Deleted item';
}

/** The entities of a collection, in the order of their labels, which is the same for everyone. */
export function entitiesAt(file: ProjectFile, collection: Path): Entity[] {
  return [...labelsAt(file, collection)]
    .map(([id, label]) => ({ id, label, path: [...collection, id] }))
    .sort((a, b) => byLabel(a.label, b.label));
}

/** The label of one of the members of a collection inside a form, numbered if it has no name. */
export function labelIn(members: Members, id: string, member: Field): string {
  return givenName(members[id]) ?? `${member.title} ${Object.keys(members).indexOf(id) + 1}`;
}

/** A message's text with labels in place of the ids that it quotes. */
export function messageText(file: ProjectFile, message: Message): string {
  const nameOf = (_: ProjectFile, path: Path): string | undefined =>
    isRecord(valueAt(file, path)) ? labelOf(file, path) : undefined;
  const text = withCodeNames(file, displayText(file, message, nameOf));
  return text.replace(/"([^"]*)"/g, (quoted, id: string) => {
    const label = lastLabels.get(id) ?? (isRandomId(id) ? 'Deleted item' : undefined);
    return label === undefined ? quoted : `"${label}"`;
  });
}

/** Design codes quote load cases and own combinations by id, in titles and cells that carry no path. */
export function withCodeNames(file: ProjectFile, text: string): string {
  if (!text.includes('"')) return text;
  const codes = [[], ...Object.keys(file.analyses ?? {}).map((id) => ['analyses', id])];
  const collections = [['loadCases'], ...codes.map((owner) => [...owner, 'designCode', 'combinations'])];
  return text.replace(/"([^"]*)"/g, (quoted, id: string) => {
    const collection = collections.find((path) => valueAt(file, [...path, id]) !== undefined);
    return collection ? `"${labelOf(file, [...collection, id])}"` : quoted;
  });
}

/** `stem`, or the first of `stem 2`, `stem 3`… that is not taken. */
export function freeName(taken: readonly string[], stem: string): string {
  const names = new Set(taken);
  let name = stem;
  for (let number = 2; names.has(name); number++) name = `${stem} ${number}`;
  return name;
}

/** A file is never changed in place, so its labels hold for as long as it does. */
const known = new WeakMap<ProjectFile, Map<string, Map<string, string>>>();

/** What things with random ids were last called, for messages about those that have been deleted since. */
const lastLabels = new Map<string, string>();

function labelsAt(file: ProjectFile, collection: Path): Map<string, string> {
  const byCollection = known.get(file) ?? new Map<string, Map<string, string>>();
  const key = JSON.stringify(collection);
  const cached = byCollection.get(key);
  if (cached) return cached;
  const labels = makeLabels(file, collection);
  for (const [id, label] of labels) if (RANDOM_ID.test(id)) lastLabels.set(id, label);
  known.set(file, byCollection.set(key, labels));
  return labels;
}

function makeLabels(file: ProjectFile, collection: Path): Map<string, string> {
  const field = fieldAt(file, collection);
  const member = field && memberOf(field);
  const counts = new Map<string, number>();
  const members = sortedEntries(valueAt(file, collection) as Members | undefined);
  return new Map(
    members.map(([id, entity]) => {
      const name = givenName(entity) ?? (collection.length === 1 ? wordsOf(id) : undefined);
      if (name !== undefined) return [id, name];
      const kind = kindOf(file, member, entity);
      const count = (counts.get(kind) ?? 0) + 1;
      counts.set(kind, count);
      return [id, count > 1 ? `${kind} ${count}` : kind];
    }),
  );
}

function kindOf(file: ProjectFile, member: Field | undefined, entity: unknown): string {
  const material = valueAt(entity, ['material']);
  const isRegion = valueAt(entity, ['polygon']) !== undefined && typeof material === 'string';
  if (isRegion && valueAt(file, ['materials', material]))
    return `${labelOf(file, ['materials', material])} region`;
  return (member && groupOf(member, entity)?.title) ?? 'Item';
}

/** Whoever writes a file by hand names things by their ids: `upper-clay`. */
function wordsOf(id: string): string | undefined {
  if (isRandomId(id)) return undefined;
  return id.charAt(0).toUpperCase() + id.slice(1).replace(/[-_]+/g, ' ');
}

/** Berm's own ids are ten random signs, which a word of that length is unlikely to resemble. */
function isRandomId(id: string): boolean {
  return RANDOM_ID.test(id) && /\d\D|[^aeiuy\d]{5}/.test(id);
}

function givenName(entity: unknown): string | undefined {
  const name = valueAt(entity, ['name']);
  return typeof name === 'string' && name.trim() !== '' ? name : undefined;
}
