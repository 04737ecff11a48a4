import {
  type Diagram,
  elasticDiagram,
  type GroundLoad,
  hydrodynamicDiagram,
  isUniformBeyond,
  type MaterialFactors,
  partOf,
  type Piece,
  poreWaterShaking,
  scaleDiagram,
  type Shaking,
  spreadThrust,
  STILL,
  strataBetween,
  thrustOf,
  withoutTension,
} from '@berm/ground';
import { DEGREE } from '@berm/numerics';
import type { EmbeddedDefinition } from '../schema/embedded-schema.ts';
import type { Side } from './embedded-site.ts';
import { weakerGround, weakerInFront } from './ground-beyond.ts';
import { LimitPressures } from './limit-pressures.ts';
import type { FlowNet } from './flow-nets.ts';
import type { Seepage } from './seepage.ts';
import { type Layer, layersOf, pieceOf, ROCK_PRESSURE } from './side-layers.ts';

const INCREMENT_HEIGHTS = { uniform: 1 / 2, inverted: 2 / 3 };

/** All that the pressures on one side depend on, besides the side. */
export interface SideLoading {
  readonly options: EmbeddedDefinition;
  readonly materials: MaterialFactors;
  /** As they act in this run and stage. */
  readonly loads: readonly GroundLoad[];
  /** The level down to which pressures are wanted. */
  readonly lowest: number;
  readonly seepage?: Seepage | FlowNet | undefined;
  /** With the level of the floor, and whether it leaves the passive pressure any wall friction. */
  readonly earthquake?:
    | (Shaking & {
        readonly amax: number;
        readonly passiveKh: number;
        readonly floor: number;
        readonly isSmooth: boolean;
      })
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
        layers,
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
  const passive = resisting.flatMap(({ pieces }) => pieces);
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
    passive: [...(isBehind ? passive : weakerInFront(side, loading, layers, surcharge, passive)), ...added],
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

/** A wall at rest takes Wood's amax γ H down to the floor. Below the floor the increment keeps the shape of the static pressure. */
function incrementOf(
  shaken: Diagram,
  still: Diagram,
  layers: readonly Layer[],
  { options, earthquake }: SideLoading,
): Diagram {
  const gain = [...shaken, ...scaleDiagram(still, -1)];
  const { increment } = options.seismic!;
  const { floor, amax } = earthquake!;
  const ground = layers[0]!.top;
  if (floor >= ground) return gain;
  const below = partOf(gain, floor, -Infinity);
  if (options.pressure.theory === 'at-rest') {
    const weight = layers.reduce(
      (sum, { top, bottom, unitWeight, behaviour }) =>
        sum + (behaviour === 'rock' ? 0 : unitWeight * Math.max(0, top - Math.max(bottom, floor))),
      0,
    );
    return [
      { top: ground, bottom: floor, atTop: amax * weight, atBottom: amax * weight, tangent: 0 },
      ...below,
    ];
  }
  if (increment === 'static') return gain;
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
