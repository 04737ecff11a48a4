import {
  breaksOf,
  designColumn,
  type Diagram,
  elasticDiagram,
  type GroundLoad,
  hydrodynamicDiagram,
  isUniformBeyond,
  LayeredWedge,
  type MaterialFactors,
  ordinateAt,
  type Piece,
  poreWaterShaking,
  scaleDiagram,
  type Shaking,
  shortfallOf,
  spreadThrust,
  STILL,
  strataBetween,
  type Stratum,
  thrustOf,
  whenUndrained,
  withoutTension,
} from '@berm/ground';
import { DEGREE } from '@berm/numerics';
import type { EmbeddedDefinition } from '../schema/embedded-schema.ts';
import type { Side } from './embedded-site.ts';
import { LimitPressures } from './limit-pressures.ts';
import type { Seepage } from './seepage.ts';
import { type Layer, layersOf, pieceOf } from './side-layers.ts';

/** Rock has no strength to compute with. It is credited with this passive pressure, in kPa, which is that of a very weak one. */
export const ROCK_PRESSURE = 2000;
const INCREMENT_HEIGHTS = { uniform: 1 / 2, inverted: 2 / 3 };

/** All that the pressures on one side depend on, besides the side. */
export interface SideLoading {
  readonly options: EmbeddedDefinition;
  readonly materials: MaterialFactors;
  /** As they act in this run and stage. */
  readonly loads: readonly GroundLoad[];
  /** The level down to which pressures are wanted. */
  readonly lowest: number;
  readonly seepage?: Seepage | undefined;
  /** With the level of the floor, and whether it leaves the passive pressure any wall friction. */
  readonly earthquake?:
    | (Shaking & { readonly passiveKh: number; readonly floor: number; readonly isSmooth: boolean })
    | undefined;
}

/** Level pressures on one face. Those of the soil are effective, but total in an undrained soil. */
export interface SidePressures {
  readonly side: Side;
  readonly layers: readonly Layer[];
  /** The load that covers all the ground. */
  readonly surcharge: number;
  /** Horizontal, for each layer, where a formula gives them. */
  readonly coefficients: readonly {
    readonly active?: number | undefined;
    readonly passive?: number | undefined;
  }[];
  readonly active: Diagram;
  readonly passive: Diagram;
  /** What a wall that had not moved would feel. */
  readonly atRest: Diagram;
  readonly water: Diagram;
  /** The part of the first three that an earthquake adds. */
  readonly increment: Diagram;
}

export function sidePressures(side: Side, loading: SideLoading): SidePressures {
  const { options, materials, loads, lowest, seepage, earthquake } = loading;
  const { pressure } = options;
  const isBehind = side.name === 'behind';
  const even = loads.filter((load) => isUniformBeyond(load, 0));
  const finite = loads.filter((load) => !even.some((each) => each === load));
  const surcharge = even.reduce((sum, { vertical }) => sum + vertical[0], 0);
  const layers = layersOf(side, options, materials, lowest, surcharge, seepage);
  const ground = side.surface[0]![1];
  const standing = standingWater(side, layers);
  if (layers.length === 0)
    return {
      side,
      layers,
      surcharge,
      coefficients: [],
      active: [],
      passive: [],
      atRest: [],
      water: standing,
      increment: [],
    };

  const isByWedge = pressure.finiteLoads === 'wedge';
  const carried = isByWedge ? loads : even;
  const firstFinite = Math.min(
    ...(isByWedge ? finite : []).map((load) => (load.kind === 'line' ? load.at[0] : load.from)),
  );
  const limits = new LimitPressures(side, layers, pressure, carried, firstFinite);
  const elastic = scaleDiagram(elasticDiagram(finite, 0, ground, lowest), pressure.elasticFactor);
  const rise = 1 + Math.sin(Math.max(0, limits.slope) * DEGREE);
  const resting = layers.map((layer) =>
    pieceOf(layer, layer.atRest * (layer.behaviour === 'drained' ? rise : 1)),
  );

  const still = layers.map((layer) => limits.active(layer, STILL));
  const isAtRest = isBehind && pressure.theory === 'at-rest';
  const soil = isAtRest
    ? resting
    : still.flatMap(({ pieces }, index) =>
        noLessThanWater(pieces, layers[index]!, side, isBehind && pressure.floodedCrack),
      );
  const water = [
    ...standing,
    ...layers
      .filter(({ behaviour }) => behaviour !== 'undrained')
      .map(({ top, bottom, pore }) => ({ top, bottom, atTop: pore[0], atBottom: pore[1], tangent: 0 })),
  ];
  const shaken = isBehind && earthquake ? layers.map((layer) => limits.active(layer, earthquake)) : undefined;
  const increment = shaken
    ? incrementOf(
        shaken.flatMap(({ pieces }) => pieces),
        still.flatMap(({ pieces }) => pieces),
        ground,
        loading,
      )
    : [];
  const isByFormula = still.every(
    ({ coefficient, pieces }) => coefficient !== undefined || pieces.length === 0,
  );
  const fromBeyond = isBehind
    ? weakerGround(side, loading, { loads: carried, layers, soil: [...soil, ...increment], isByFormula })
    : [];
  const weakened =
    !isBehind && earthquake && earthquake.passiveKh > 0
      ? { kh: earthquake.passiveKh, kv: earthquake.kv }
      : STILL;
  const resisting = layers.map((layer) =>
    layer.behaviour === 'rock'
      ? { coefficient: undefined, pieces: [pieceOf(layer, 1, ROCK_PRESSURE)] }
      : limits.passive(
          layer,
          weakened,
          weakened !== STILL && earthquake!.isSmooth ? 0 : layer.passiveFriction,
        ),
  );
  const added = [...(isByWedge && !isAtRest ? [] : elastic), ...increment];
  return {
    side,
    layers,
    surcharge,
    coefficients: layers.map((_, index) => ({
      active: (shaken ?? still)[index]!.coefficient,
      passive: resisting[index]!.coefficient,
    })),
    active: [...soil, ...fromBeyond, ...added],
    passive: [...resisting.flatMap(({ pieces }) => pieces), ...added],
    atRest: [...resting, ...elastic, ...increment],
    water: [...water, ...shakenWater(side, earthquake)],
    increment,
  };
}

function standingWater(
  { column: { waterLevel, waterUnitWeight }, surface }: Side,
  layers: readonly Layer[],
): Piece[] {
  const bed = layers[0]?.top ?? surface[0]![1];
  return waterLevel > bed
    ? [{ top: waterLevel, bottom: bed, atTop: 0, atBottom: waterUnitWeight * (waterLevel - bed), tangent: 0 }]
    : [];
}

/** Water enters any gap behind an undrained soil, and fills a crack to the ground if it is flooded. */
function noLessThanWater(
  pieces: readonly Piece[],
  layer: Layer,
  { column, surface }: Side,
  isFlooded: boolean,
): Piece[] {
  const isTotal = layer.behaviour === 'undrained';
  if (!isTotal && !isFlooded) return [...pieces];
  const poreAt = (level: number): number =>
    layer.pore[0] + ((layer.pore[1] - layer.pore[0]) * (layer.top - level)) / (layer.top - layer.bottom);
  return pieces.flatMap((piece) => {
    const isInCrack = isFlooded && (isTotal || piece.atTop + piece.atBottom === 0);
    const least = (level: number): number =>
      Math.max(poreAt(level), isInCrack ? column.waterUnitWeight * (surface[0]![1] - level) : 0) -
      (isTotal ? 0 : poreAt(level));
    return [
      piece,
      ...withoutTension({
        ...piece,
        atTop: least(piece.top) - piece.atTop,
        atBottom: least(piece.bottom) - piece.atBottom,
      }),
    ];
  });
}

/** What wedges through the soils beyond the wall add to its pressure. The wedges take the water as still. */
function weakerGround(
  side: Side,
  { options, materials, lowest, earthquake }: SideLoading,
  {
    loads,
    layers,
    soil,
    isByFormula,
  }: { loads: readonly GroundLoad[]; layers: readonly Layer[]; soil: Diagram; isByFormula: boolean },
): Piece[] {
  const plane = [side.surface[0]!, [0, lowest]] as const;
  const beyond = side.soilsBeyond(plane);
  if (beyond.materials.size < 2 || (beyond.isLevel && isByFormula)) return [];
  const { waterLevel, waterUnitWeight } = side.column;
  const bays = beyond.bays((column) =>
    designColumn(
      options.pressure.isShortTerm ? { ...column, strata: column.strata.map(whenUndrained) } : column,
      materials,
    ),
  );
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

/** Below the floor it keeps the shape of the static pressure. */
function incrementOf(
  shaken: Diagram,
  still: Diagram,
  ground: number,
  { options, earthquake }: SideLoading,
): Diagram {
  const gain = [...shaken, ...scaleDiagram(still, -1)];
  const { increment } = options.seismic!;
  const { floor } = earthquake!;
  if (increment === 'static' || floor >= ground) return gain;
  const levels = [floor, ...breaksOf(gain).filter((level) => level < floor - 1e-6)];
  const below = levels.slice(1).map((bottom, index) => ({
    top: levels[index]!,
    bottom,
    atTop: ordinateAt(gain, levels[index]!, 'below'),
    atBottom: ordinateAt(gain, bottom, 'above'),
    tangent: 0,
  }));
  return [
    ...spreadThrust(ground, floor, thrustOf(gain, Infinity, floor), INCREMENT_HEIGHTS[increment]),
    ...below,
  ];
}

/** Water in pervious soil above the floor pushes harder, and free water in front pushes less. */
function shakenWater({ name, column, surface }: Side, earthquake: SideLoading['earthquake']): Piece[] {
  if (!earthquake) return [];
  const { kh, floor } = earthquake;
  return name === 'behind'
    ? poreWaterShaking(kh, { ...column, strata: strataBetween(column, Infinity, floor) })
    : scaleDiagram(hydrodynamicDiagram(kh, column, surface[0]![1]), -1);
}
