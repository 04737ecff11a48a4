import { levelOf, type Point } from '@berm/drawing';
import { stripsBetween, unitWeights } from '@berm/ground';
import { clamp } from '@berm/numerics';
import { permeabilitiesOf } from './permeabilities.ts';
import type { SeepageSolution } from './solve-seepage.ts';
import { waterLine } from './water-line.ts';

/** Less excess head than this is rounding in still water. Metres. */
const LEAST_HEAD = 1e-4;

/** The column of ground over one point of the underside of a tighter layer. */
export interface Uplift {
  readonly at: Point;
  readonly material: string;
  /** The pore pressure there, beyond that of still water. */
  readonly excess: number;
  /** The effective vertical stress there in still water. */
  readonly weight: number;
}

/**
 * Where a soil on a more pervious one is nearest to being lifted. The exit gradient does not show this if the layer is
 * buried or thin. Sealed and impenetrable ground is passed over, since what holds it down is not known.
 */
export function nearestToUplift(solution: SeepageSolution): Uplift | undefined {
  const { mesh, conditions, tiling, input } = solution;
  const { materials, waterUnitWeight } = input.ground;
  const permeabilities = permeabilitiesOf(input.ground, tiling.frame);
  const isTighter = (upper: string, lower: string | undefined): boolean =>
    lower !== undefined && permeabilities.get(upper)!.yy < permeabilities.get(lower)!.yy;
  if (!tiling.strips.some(({ materials: ids }) => ids.some((id, rank) => isTighter(id, ids[rank + 1]))))
    return undefined;
  const water = waterLine(solution);

  const under = (x: number): Uplift[] => {
    const { left, right, levels, materials: ids } = stripsBetween(tiling, x, x)[0]!;
    const ys = levels.map((level) => level.left + ((level.right - level.left) * (x - left)) / (right - left));
    const waterLevel = levelOf(water, x);
    const uplifts: Uplift[] = [];
    let weight = 0;
    for (const [rank, material] of ids.entries()) {
      if (materials[material]!.strength.model === 'bedrock') break;
      const [top, bottom] = [ys[rank]!, ys[rank + 1]!];
      const { moist, saturated } = unitWeights(materials[material]!, waterUnitWeight);
      const wetTop = clamp(waterLevel, bottom, top);
      weight += moist * (top - wetTop) + (saturated - waterUnitWeight) * (wetTop - bottom);
      const head = (solution.headAt([x, bottom]) ?? bottom) - Math.max(waterLevel, bottom);
      if (head > LEAST_HEAD && isTighter(material, ids[rank + 1]))
        uplifts.push({
          at: [x, bottom],
          material,
          excess: waterUnitWeight * head,
          weight: Math.max(weight, 0),
        });
    }
    return uplifts;
  };
  return mesh.outline
    .filter(({ part, from, to }) => part === 'ground' && from[0] > to[0])
    .map(({ nodes }) => nodes[1])
    .filter((node) => conditions.maySeep[node] === 1 || !Number.isNaN(conditions.head[node]))
    .flatMap((node) => under(mesh.x[node]!))
    .sort((a, b) => a.weight / a.excess - b.weight / b.excess)[0];
}
