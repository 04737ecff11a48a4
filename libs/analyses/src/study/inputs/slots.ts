import { isRecord, type Path, sortedEntries, valueAt } from '@berm/fields';
import { atanDegrees, tanDegrees } from '@berm/numerics';
import type { Model } from '../../model.ts';
import { isLineMove } from './describe-input.ts';

/** One number that an input changes, and how. */
export interface Slot {
  readonly path: Path;
  readonly how: 'set' | 'add' | 'divide' | 'divide-tangent';
}

/** The numbers in which each strength model is proportional to its cohesion, and its friction angle. */
const DIVISIBLE: Readonly<Record<string, { cohesion: readonly string[]; friction: readonly string[] }>> = {
  'mohr-coulomb': { cohesion: ['cohesion'], friction: ['frictionAngle'] },
  undrained: { cohesion: ['su', 'gradient', 'maximum'], friction: [] },
  'frictional-undrained': { cohesion: ['cohesion', 'su'], friction: ['frictionAngle'] },
  bedrock: { cohesion: [], friction: [] },
  'high-strength': { cohesion: [], friction: [] },
};

export function changed(how: Slot['how'], held: number, value: number): number {
  if (how === 'set') return value;
  if (how === 'add') return held + value;
  return how === 'divide' ? held / value : atanDegrees(tanDegrees(held) / value);
}

/** The value of an input that leaves a slot as it is. */
export function restingValue({ path, how }: Slot, holder: unknown): number {
  return how === 'set' ? (valueAt(holder, path) as number) : how === 'add' ? 0 : 1;
}

/** The numbers of the model that an input changes. There are none if it has no value. */
export function slotsOf(model: Model, input: Path): Slot[] {
  const slots = candidatesFor(model, input);
  return slots.filter(({ path }) => typeof valueAt(model, path) === 'number');
}

function candidatesFor(model: Model, input: Path): Slot[] {
  if (input[0] === 'strength') {
    return strengthsOf(model).flatMap(({ path, model: name }): Slot[] => {
      const { cohesion = [], friction = [] } = DIVISIBLE[name] ?? {};
      return [
        ...(input[1] === 'friction' ? [] : cohesion).map((key): Slot => ({
          path: [...path, key],
          how: 'divide',
        })),
        ...(input[1] === 'cohesion' ? [] : friction).map((key): Slot => ({
          path: [...path, key],
          how: 'divide-tangent',
        })),
      ];
    });
  }
  if (isLineMove(input)) {
    const line = input.slice(0, -1);
    const points = valueAt(model, line);
    return Array.isArray(points)
      ? points.map((_, index) => ({ path: [...line, index, Number(input.at(-1) === 'y')], how: 'add' }))
      : [];
  }
  if (input[0] !== 'sections' || input[4] !== 'polygon') return [{ path: input, how: 'set' }];

  // A corner moves in every region that shares it, so that they still tile the ground.
  const [x, y] = (valueAt(model, input.slice(0, -1)) ?? []) as number[];
  const regions = input.slice(0, 3);
  return sortedEntries(valueAt(model, regions) as Model['sections'][string]['regions'] | undefined).flatMap(
    ([id, { polygon }]) =>
      polygon.flatMap((corner, index): Slot[] =>
        corner[0] === x && corner[1] === y
          ? [{ path: [...regions, id, 'polygon', index, input.at(-1)!], how: 'set' }]
          : [],
      ),
  );
}

function strengthsOf(model: Model): { path: Path; model: string }[] {
  return sortedEntries(model.materials).flatMap(([id, material]) =>
    (['strength', 'strengthAboveWater'] as const).flatMap((key) => {
      const strength = material[key];
      return strength ? [{ path: ['materials', id, key], model: strength.model }] : [];
    }),
  );
}

/** Whether the input of an analysis holds a strength that no divisor reaches. */
export function hasIndivisibleStrength(model: Model, input: unknown): boolean {
  const indivisible = new Set(
    strengthsOf(model).flatMap(({ model: name }) => (Object.hasOwn(DIVISIBLE, name) ? [] : name)),
  );
  const holds = (value: unknown, key: string): boolean =>
    isRecord(value) &&
    ((/^strength/.test(key) && indivisible.has(String(value.model))) ||
      Object.entries(value).some(([inner, child]) => holds(child, key === 'strengths' ? 'strength' : inner)));
  return indivisible.size > 0 && holds(input, '');
}

type Container = Record<string | number, unknown>;

/** A copy with new numbers, which shares all that they leave alone. */
export function withNumbers<Root>(
  root: Root,
  numbers: readonly { readonly path: Path; readonly value: number }[],
): Root {
  const copies = new Set<unknown>();
  const own = (container: unknown): Container => {
    if (copies.has(container)) return container as Container;
    const copy = Array.isArray(container) ? [...(container as unknown[])] : { ...(container as object) };
    copies.add(copy);
    return copy;
  };
  const copy = own(root);
  for (const { path, value } of numbers) {
    let holder = copy;
    for (const key of path.slice(0, -1)) holder = holder[key] = own(holder[key]);
    holder[path.at(-1)!] = value;
  }
  return copy as Root;
}
