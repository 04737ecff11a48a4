import { below, clipPolygon, type Point, signedArea } from '@berm/drawing';
import { type BillItem, formworkOf, massOf, type ScheduledBar } from '@berm/structures';
import type { WallAnalysis } from '../analyse-wall.ts';
import { areaOf, undersideAt } from '../geometry/wall-geometry.ts';
import { counterfortCount, pileCount, wallBars } from '../members/wall-bars.ts';

export interface Bill {
  readonly bars: readonly ScheduledBar[];
  /** In kg, without that of the piles. */
  readonly wallSteel: number;
  readonly items: readonly BillItem[];
}

/** What the whole length of the wall is built of. */
export function wallBill({ loaded, concrete, piles, input: { options } }: WallAnalysis): Bill {
  const { geometry } = loaded;
  const { wall, length } = options;
  const bars = wallBars(loaded, concrete, piles);
  const wallSteel = massOf(bars.filter(({ title }) => !title.startsWith('Piles')));
  const base = geometry.stem ? signedArea(clipPolygon(geometry.outline, below(geometry.stem.foot))) : 0;
  const isOnGround = (...ends: Point[]): boolean =>
    ends.every(([x, y]) => y <= undersideAt(geometry, x)[1] + 1e-6);
  const ribSides = geometry.counterforts
    ? 2 * signedArea(geometry.counterforts.polygon) * counterfortCount(loaded)
    : 0;
  const drilled = Object.values(options.tiebacks ?? {}).reduce(
    (sum, { freeLength, bondLength, spacing }) =>
      sum + (freeLength + bondLength) * Math.ceil(length / spacing),
    0,
  );
  const material = {
    cantilever: 'Concrete',
    restrained: 'Concrete',
    gravity: 'Concrete or masonry',
    stepped: 'Concrete, masonry or blocks',
    gabion: 'Gabions',
  }[wall.kind];
  const items: BillItem[] = [
    { title: `${material}, base`, kind: 'body', amount: base * length },
    {
      title: base > 1e-9 ? `${material}, above the base` : material,
      kind: 'body',
      amount: (areaOf(geometry) - base) * length,
    },
    { title: 'Steel in the wall', kind: 'steel', amount: wallSteel },
    {
      title: 'Formwork',
      kind: 'formwork',
      amount: wall.kind === 'gabion' ? 0 : formworkOf(geometry.outline, [], isOnGround) * length + ribSides,
    },
    { title: 'Piles', kind: 'pile', amount: pileCount(loaded) * (options.piles?.length ?? 0) },
    { title: 'Steel in the piles', kind: 'steel', amount: massOf(bars) - wallSteel },
    { title: 'Tiebacks', kind: 'tieback', amount: drilled },
  ];
  return { bars, wallSteel, items: items.filter(({ amount }) => amount > 1e-6) };
}
