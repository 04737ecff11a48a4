import { type Field, groupOf, memberOf, valueAt, variantsOf } from '@berm/fields';
import { Random } from '@berm/numerics';
import { controlOf, fieldAt, propertiesOf } from '@berm/presentation';
import { applyChanges, InputError, parseProject } from '@berm/project';
import { MODEL_UNITS } from '@berm/units';

type Path = (string | number)[];

export interface Place {
  path: Path;
  field: Field;
  required: boolean;
}

/** A usual size in each unit, for a number with neither a value nor a default to start from. */
const USUAL = { m: 2, '°': 25, kPa: 40, 'kN/m³': 19, kN: 100, 'kN/m': 50, g: 0.1, 'm/s': 1e-6, '': 0.8 };
const USUAL_OF_QUANTITY = { detail: 0.05, displacement: 0.02, strength: 30_000, count: 3 };

/** Every field under a path that a form would offer, whether or not it has a value. */
export function placesUnder(file: object, path: Path): Place[] {
  const [field, value] = [fieldAt(file, path)!, valueAt(file, path)];
  if (value === undefined) return [];
  const member = memberOf(field);
  const children = member
    ? Object.keys(value).map((key) => ({ key, field: member, required: true }))
    : propertiesOf(groupOf(field, value) ?? field);
  return children.flatMap(({ key, ...child }) => [
    { ...child, path: [...path, key] },
    ...placesUnder(file, [...path, key]),
  ]);
}

/**
 * Changes a project at random places, from its schema alone: numbers, choices, variants, optional groups and new members
 * of collections. Every file that it gives is valid by the schema. Many make no engineering sense.
 */
export class ProjectVarier {
  file: any;
  readonly #random: Random;
  #newIds = 0;

  constructor(file: object, seed: number) {
    this.file = file;
    this.#random = new Random(seed);
  }

  /** Changes one field under a path, or leaves it out. The kind of an analysis stays. */
  varyUnder(root: Path) {
    const places = placesUnder(this.file, root).filter(({ path }) => path.join() !== `${root},enabled`);
    if (places.length === 0) return;
    const place = this.pick(places);
    const isLeftOut = !place.required && this.#random.next() < 0.15;
    this.#write(
      place.path,
      isLeftOut ? undefined : this.#valueFor(place.field, valueAt(this.file, place.path)),
    );
  }

  /** Gives a value to every field under a path that has none, to so many levels. */
  fillUnder(root: Path, levels: number) {
    for (let level = 0; level < levels; level++) {
      for (const { path, field } of placesUnder(this.file, root)) {
        if (valueAt(this.file, path) === undefined && path.at(-1) !== 'enabled')
          this.#write(path, this.#valueFor(field, undefined));
      }
    }
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.#random.index(items.length)];
  }

  #write(path: Path, after: unknown) {
    const file = applyChanges(this.file, [{ path, after }]);
    const entity = path.slice(0, 2);
    try {
      parseProject(applyChanges({ format: 1 }, [{ path: entity, after: valueAt(file, entity) }]));
      this.file = file;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }

  #valueFor(field: Field, held: any): unknown {
    switch (controlOf(field)) {
      case 'number':
        return this.#number(field, held ?? field.default);
      case 'flag':
        return !(held ?? field.default);
      case 'text':
      case 'notes':
        return `Text ${this.#random.index(1000)} <b>&"`;
      case 'colour':
        return '#336699';
      case 'choice':
        return this.pick(this.#choicesOf(field));
      case 'choices':
        return this.#choicesOf(field).filter(() => this.#random.next() < 0.6);
      case 'pair':
        if (held) return this.#nudged(held);
        return field.widget === 'point'
          ? this.#point()
          : [this.#point()[0], this.#point()[0]].sort((a, b) => a - b);
      case 'table':
        return this.#table(field, held);
      case 'group':
        return this.#group(field, held);
      case 'variant':
        return this.#group(this.pick(variantsOf(field)).group, held);
      case 'collection':
        return { ...held, [`new${++this.#newIds}`]: this.#valueFor(memberOf(field)!, undefined) };
      case 'input':
        return this.pick(
          placesUnder(this.file, ['materials']).filter((place) => place.field.type === 'number'),
        )?.path;
      default:
        return held;
    }
  }

  /** What must be given, keeping what it already has. */
  #group(group: Field, held: any) {
    const entries = (group.required ?? []).map((key) => {
      const field = group.properties![key];
      return [key, field.const ?? held?.[key] ?? this.#valueFor(field, undefined)];
    });
    return Object.fromEntries(entries);
  }

  #choicesOf({ reference, referenceKind, items, enum: values }: Field): readonly string[] {
    if (!reference) return values ?? (items as Field).enum!;
    const entities = this.file[reference] ?? {};
    return Object.keys(entities).filter((id) => !referenceKind || entities[id].kind === referenceKind);
  }

  /** Near what it was, and now and then nothing at all. */
  #number(field: Partial<Field>, held: number | undefined) {
    const { quantity = 'ratio', minimum = -Infinity, maximum = Infinity, exclusiveMinimum } = field;
    const usual = held || (USUAL_OF_QUANTITY[quantity] ?? USUAL[MODEL_UNITS[quantity]] ?? 1);
    const isZero = exclusiveMinimum === undefined && this.#random.next() < 0.1;
    const value = Math.min(Math.max(isZero ? 0 : usual * this.#random.between(0.4, 1.7), minimum), maximum);
    return field.type === 'integer' ? Math.round(value) : Number(value.toPrecision(3));
  }

  #nudged(row: number[]) {
    return row.map((cell) => Number((cell + this.#random.between(-1, 1)).toFixed(2)));
  }

  /** Between two corners of the ground. */
  #point() {
    const regions = Object.values<any>(this.file.sections ?? {}).flatMap(({ regions = {} }) =>
      Object.values<any>(regions),
    );
    const corners = [[0, 0], ...regions.flatMap(({ polygon }) => polygon)];
    const [from, to, share] = [this.pick(corners), this.pick(corners), this.#random.next()];
    return [0, 1].map((axis) => Number((from[axis] + share * (to[axis] - from[axis])).toFixed(2)));
  }

  #table(field: Field, held: number[][] | undefined) {
    if (held?.length) {
      const index = this.#random.index(held.length);
      return held.with(index, this.#nudged(held[index]));
    }
    const row = () =>
      field.widget === 'points'
        ? this.#point()
        : field.columns!.map((column) => this.#number(column, undefined));
    return Array.from({ length: 1 + this.#random.index(4) }, row).sort((a, b) => a[0] - b[0]);
  }
}
