import { designCodeSchema, loadCaseSchema } from '@berm/codes';
import {
  childOf,
  type ColumnMeta,
  collection,
  type Field,
  fieldOf,
  group,
  measure,
  type Path,
  valueAt,
} from '@berm/fields';
import { materialSchema, productSchema, sectionSchema } from '@berm/ground';
import { supportTypeSchema } from '../../embedded-wall/schema/supports-schema.ts';
import type { Quantity } from '@berm/units';
import type { Catalogue } from '../catalogue.ts';

/*
 * An input is named by its keys in the project. Two kinds of input stand for many numbers:
 * a line's keys and then `x` or `y` move the whole line, and `strength` and then a part divides that in every material.
 */

export const STRENGTH_DIVISORS = {
  both: 'Divisor of all strengths',
  cohesion: 'Divisor of every c′ and su',
  friction: 'Divisor of every tan φ′',
} as const;

const LINE_MOVES = { x: 'Moved along x by', y: 'Raised by' } as const;

/** The values that an input may take. */
export interface InputRange {
  readonly least?: number;
  /** A lower bound that it may not reach. */
  readonly above?: number;
  readonly most?: number;
  readonly isWhole?: boolean;
}

export interface InputDescription extends InputRange {
  /** Within its owner. */
  readonly name: string;
  /** The entity that it belongs to, or nothing for the project. */
  readonly owner: Path;
  readonly quantity: Quantity;
}

const roots = new WeakMap<Catalogue, Field>();

/** The schema of all that an analysis may read. */
export function modelField(catalogue: Catalogue): Field {
  let root = roots.get(catalogue);
  if (root) return root;
  const members = {
    materials: materialSchema,
    sections: sectionSchema,
    loadCases: loadCaseSchema,
    products: productSchema,
    supportTypes: supportTypeSchema,
  };
  const schema = group(
    { title: 'Model' },
    {
      analyses: collection({ title: 'Analyses' }, catalogue.analysisSchema),
      ...Object.fromEntries(
        Object.entries(members).map(([title, member]) => [title, collection({ title }, member)]),
      ),
      designCode: designCodeSchema,
      waterUnitWeight: measure({ title: 'Unit weight of water', quantity: 'unitWeight', above: 0 }),
    },
  );
  roots.set(catalogue, (root = fieldOf(schema)));
  return root;
}

export function isLineMove(path: Path): boolean {
  return isLineKey(path.at(-2)) && Object.hasOwn(LINE_MOVES, path.at(-1)!);
}

export function isLineKey(key: Path[number] | undefined): boolean {
  return key === 'points' || key === 'line';
}

/** What the number at a path is. `model` may be a file without its defaults. Nothing if the path leads to no number. */
export function describeInput(
  catalogue: Catalogue,
  model: unknown,
  path: Path,
): InputDescription | undefined {
  if (path[0] === 'strength') {
    const isKnown = path.length === 2 && Object.hasOwn(STRENGTH_DIVISORS, path[1]!);
    return isKnown
      ? { name: STRENGTH_DIVISORS[path[1] as 'both'], owner: [], quantity: 'ratio', above: 0 }
      : undefined;
  }
  let [field, value] = [modelField(catalogue), model];
  let owner: Path = [];
  let titles: string[] = [];
  for (const [depth, key] of path.entries()) {
    if (field.type === 'array') {
      const within = describeInList(field, path.slice(depth), isLineMove(path));
      return within && { ...within, name: [...titles, within.name].join(': '), owner };
    }
    const child = childOf(field, value ?? field.default, key);
    if (!child) return undefined;
    if (field.widget === 'collection') [owner, titles] = [path.slice(0, depth + 1), []];
    // A material's strength and a line's points need no introduction.
    else if (child.widget !== 'collection' && key !== 'strength' && !isLineKey(key)) titles.push(child.title);
    [field, value] = [child, valueAt(value ?? field.default, [key])];
  }
  if (field.type !== 'number' && field.type !== 'integer') return undefined;
  return {
    name: titles.join(': '),
    owner,
    quantity: field.quantity ?? 'ratio',
    ...(field.type === 'integer' && { isWhole: true }),
    ...(!field.periodic && { least: field.minimum, above: field.exclusiveMinimum, most: field.maximum }),
  };
}

function describeInList(
  field: Field,
  keys: Path,
  isMove: boolean,
): Pick<InputDescription, 'name' | 'quantity'> | undefined {
  if (isMove && keys.length === 1) return { name: LINE_MOVES[keys[0] as 'x'], quantity: 'length' };
  const isTable = field.widget === 'points' || field.widget === 'rows';
  if (keys.length !== (isTable ? 2 : 1) || keys.some((key) => typeof key !== 'number')) return undefined;
  const ends: ColumnMeta[] = ['from', 'to'].map((title) => ({ title, quantity: field.quantity ?? 'length' }));
  const column = (field.widget === 'range' ? ends : field.columns)?.[Number(keys.at(-1))];
  const row = isTable ? ` of ${field.widget === 'points' ? 'point' : 'row'} ${Number(keys[0]) + 1}` : '';
  return column && { name: column.title + row, quantity: column.quantity };
}

/** Why an input cannot have a value, in words that follow its name. */
export function breachOf({ least, above, most, isWhole }: InputRange, value: number): string | undefined {
  if (least !== undefined && value < least) return `is below ${least}`;
  if (above !== undefined && value <= above) return `is not above ${above}`;
  if (most !== undefined && value > most) return `is above ${most}`;
  return isWhole && !Number.isInteger(value) ? 'is not a whole number' : undefined;
}
