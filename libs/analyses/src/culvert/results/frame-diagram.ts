import { distance, type DrawnShape, note, type Point, polygon, type ShapeRole } from '@berm/drawing';
import { simplify } from '@berm/numerics';
import type { Quantity } from '@berm/units';
import { beside } from '../geometry/axis.ts';
import type { MeshedMember } from '../geometry/culvert-mesh.ts';

/** Peaks under this share of the greatest are not lettered. */
const LEAST_LETTERED = 0.06;
/** As shares of the depth of the diagram: how true its outline is, and how near two numbers may stand. */
const [TRUE_TO, LETTER_GAP] = [0.008, 0.7];
/** In radians, between the corners of a diagram on a curve. */
const CURVE_STEP = 0.1;

/** The greatest and least of a value along a member, which are one where there is a single case. */
export interface Trace {
  readonly member: MeshedMember;
  readonly positions: readonly number[];
  readonly high: readonly number[];
  readonly low: readonly number[];
}

export interface DiagramStyle {
  readonly role: ShapeRole;
  readonly quantity: Quantity;
  /** Of its greatest ordinate. */
  readonly depth: number;
  /** 1 draws positive values inward, and −1 outward. */
  readonly way: 1 | -1;
  /** The value that is drawn at the full depth, if none is greater. */
  readonly full?: number;
  /** Greater values are drawn at this one, and lettered as they are. */
  readonly most?: number;
  /** What lies past it is marked. */
  readonly limit?: number | undefined;
}

/** Values drawn square to the centre lines, with their peaks lettered. */
export function frameDiagram(
  traces: readonly Trace[],
  { role, quantity, depth, way, full = 0, most = Infinity, limit }: DiagramStyle,
): DrawnShape[] {
  const greatest = Math.min(
    most,
    traces.reduce((sofar, { high, low }) => Math.max(sofar, ...high, -Math.min(...low)), 0),
  );
  if (greatest < 1e-6) return [];
  const scale = depth / Math.max(greatest, full);
  const peaks: { at: Point; value: number }[] = [];
  const shapes = traces.flatMap(({ member, positions, high, low }): DrawnShape[] => {
    const { axis, inside } = member;
    const place = (position: number, offset: number): Point => beside(axis, position, way * inside * offset);
    const line = (values: readonly number[], from = 0, to = values.length): Point[] => {
      const [along, offsets] = [
        positions.slice(from, to),
        values.slice(from, to).map((value) => scale * Math.min(value, most)),
      ];
      const corners = new Set(simplify(along, offsets, TRUE_TO * depth));
      const turnAt = (index: number): number =>
        Math.floor((axis.sweep * along[index]!) / axis.length / CURVE_STEP);
      return along.flatMap((position, index) =>
        corners.has(index) || turnAt(index) > turnAt(index - 1) ? [place(position, offsets[index]!)] : [],
      );
    };
    const [above, below] = [high.map((value) => Math.max(0, value)), low.map((value) => Math.min(0, value))];
    for (const values of [above, below])
      for (const index of peaksOf(values)) {
        const value = values[index]!;
        const clear = Math.max(member.thickness / 2, scale * Math.min(Math.abs(value), most)) + depth / 4;
        if (Math.abs(value) >= LEAST_LETTERED * greatest)
          peaks.push({ at: place(positions[index]!, Math.sign(value) * clear), value });
      }
    const over = limit === undefined ? [] : stretchesOf(above, (value) => value > limit);
    return [
      polygon(role, [...line(above), ...line(below).reverse()]),
      ...over.map(([from, to]) =>
        polygon('critical', [...line(above, from, to), ...line(below, from, to).reverse()]),
      ),
    ];
  });
  const lettered: typeof peaks = [];
  for (const peak of peaks.sort((a, b) => Math.abs(b.value) - Math.abs(a.value)))
    if (lettered.every(({ at }) => distance(at, peak.at) > LETTER_GAP * depth)) lettered.push(peak);
  return [
    ...shapes,
    ...lettered.map(({ at, value }) =>
      note(role, at, {
        value: Number((quantity === 'crackWidth' ? Math.abs(value) : value).toPrecision(5)),
        quantity,
        bare: quantity !== 'utilisation',
      }),
    ),
  ];
}

/** The places of the values that are the greatest in size within a fifth of the list. Of a level stretch, its middle. */
function peaksOf(values: readonly number[]): number[] {
  const sizes = values.map(Math.abs);
  const reach = Math.ceil(values.length / 5);
  const margin = 1e-4 * Math.max(...sizes);
  const isPeak = sizes.map((size, index) => {
    for (let gap = 1; size > 0 && gap <= reach; gap++)
      if (Math.max(sizes[index - gap] ?? 0, sizes[index + gap] ?? 0) > size + margin) return false;
    return size > 0;
  });
  return stretchesOf(isPeak, Boolean).map(([from, to]) => (from + to - 1) >> 1);
}

/** From the first place of each run that passes a test, up to the place after it. */
function stretchesOf<Item>(items: readonly Item[], test: (item: Item) => boolean): [number, number][] {
  const stretches: [number, number][] = [];
  items.forEach((item, index) => {
    if (!test(item)) return;
    if (stretches.at(-1)?.[1] === index) stretches.at(-1)![1]++;
    else stretches.push([index, index + 1]);
  });
  return stretches;
}
