import {
  type Bay,
  designColumn,
  type Diagram,
  type GroundLoad,
  type LayeredGround,
  LayeredWedge,
  passiveBeyond,
  type Piece,
  shortfallOf,
  STILL,
  type Stratum,
  whenUndrained,
} from '@berm/ground';
import type { Side } from './embedded-site.ts';
import { type Layer, ROCK_PRESSURE } from './side-layers.ts';
import type { SideLoading } from './side-pressures.ts';

/** What wedges through the soils beyond the wall add to its pressure. The wedges take the water as still. */
export function weakerGround(
  side: Side,
  loading: SideLoading,
  {
    loads,
    layers,
    soil,
    isByFormula,
  }: { loads: readonly GroundLoad[]; layers: readonly Layer[]; soil: Diagram; isByFormula: boolean },
): Piece[] {
  const { lowest, earthquake } = loading;
  const plane = [side.surface[0]!, [0, lowest]] as const;
  const beyond = side.soilsBeyond(plane);
  if (beyond.materials.size < 2 || (beyond.isLevel && isByFormula)) return [];
  const { waterLevel, waterUnitWeight } = side.column;
  const bays = designBays(beyond, loading);
  const wallFrictionIn = ({ friction }: Stratum, level: number): number =>
    Math.min(friction, layers.find(({ bottom }) => bottom <= level)?.activeFriction ?? 0);
  const { kh, kv } = earthquake ?? STILL;
  const wedge = new LayeredWedge(plane, bays, side.column, { loads, kh, kv, wallFrictionIn });
  const still = layers
    .filter(({ isSubmerged, behaviour }) => isSubmerged && behaviour !== 'undrained')
    .map(({ top, bottom }) => ({
      top,
      bottom,
      atTop: waterUnitWeight * (waterLevel - top),
      atBottom: waterUnitWeight * (waterLevel - bottom),
      tangent: 0,
    }));
  const marks = layers.map(({ bottom }) => bottom);
  return shortfallOf(soil, still, {
    top: plane[0][1],
    bottom: lowest,
    above: (level) => wedge.above(level).thrust,
    marks,
    tangent: 0,
  });
}

/** The passive pressure, less what weaker soils beyond the wall take from it. */
export function weakerInFront(
  side: Side,
  loading: SideLoading,
  layers: readonly Layer[],
  surcharge: number,
  passive: Diagram,
): Diagram {
  const beyond = side.soilsBeyond([side.surface[0]!, [0, loading.lowest]]);
  if (beyond.materials.size < 2 || beyond.isLevel) return passive;
  return passiveBeyond(passive, layers.at(-1)!.bottom, {
    bays: designBays(beyond, loading),
    column: { ...side.column, strata: layers },
    surcharge,
    wallFrictionAt: (level) => layers.find(({ bottom }) => bottom <= level)?.passiveFriction ?? 0,
    rockPressure: ROCK_PRESSURE,
  });
}

function designBays(beyond: LayeredGround, { options, materials }: SideLoading): Bay[] {
  return beyond.bays((column) =>
    designColumn(
      options.pressure.isShortTerm ? { ...column, strata: column.strata.map(whenUndrained) } : column,
      materials,
    ),
  );
}
