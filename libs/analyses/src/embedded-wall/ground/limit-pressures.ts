import { error } from '@berm/analysis';
import { seismicAngle } from '@berm/codes';
import { levelOf } from '@berm/drawing';
import {
  activeCoefficient,
  caquotKeriselFactor,
  differentiate,
  drainageOf,
  type GroundLoad,
  hasActiveState,
  JOIN_DISTANCE,
  lowerBoundPassiveCoefficient,
  passiveCoefficient,
  type Piece,
  type Shaking,
  TrialWedge,
  type WedgeSoil,
  withoutTension,
} from '@berm/ground';
import { atanDegrees, clamp, DEGREE, roundTo, tanDegrees } from '@berm/numerics';
import type { EmbeddedDefinition } from '../schema/embedded-schema.ts';
import type { Side } from './embedded-site.ts';
import { Refusal } from '../../refusal.ts';
import { type Layer, pieceOf } from './side-layers.ts';

/** Wedges are tried at about this many depths. */
const WEDGE_STEPS = 48;

/** The limiting pressure in one layer. Its horizontal coefficient is left out where wedges give it. */
export interface LayerLimit {
  readonly coefficient?: number;
  readonly pieces: readonly Piece[];
}

/**
 * The active and passive pressures of the soil on one side, Kh σv ∓ 2 c √Kh. Where the ground is broken, or has finite
 * loads, within reach of a layer's wedge, they are the growth with depth of that wedge's thrust.
 */
export class LimitPressures {
  /** Of the ground by the wall, in degrees. */
  readonly slope: number;
  readonly #side: Side;
  readonly #layers: readonly Layer[];
  readonly #pressure: EmbeddedDefinition['pressure'];
  /** The x as far as which the ground is plane and evenly loaded. */
  readonly #planeEnd: number;
  readonly #loads: readonly GroundLoad[];
  #wedge: TrialWedge | undefined;

  /** `loads` are those that wedges carry: the even surcharge, and any finite ones, which start at `firstFinite`. */
  constructor(
    side: Side,
    layers: readonly Layer[],
    pressure: EmbeddedDefinition['pressure'],
    loads: readonly GroundLoad[],
    firstFinite: number,
  ) {
    const [, top] = side.surface[0]!;
    const [x, y] = side.surface.find(([along]) => along > 0)!;
    const gradient = Math.abs(y - top) < 1e-6 ? 0 : (y - top) / x;
    const corner = side.surface.findIndex(
      ([along, level]) => Math.abs(level - top - gradient * along) > JOIN_DISTANCE,
    );
    this.slope = atanDegrees(gradient);
    this.#planeEnd = Math.min(firstFinite, corner < 0 ? Infinity : side.surface[corner - 1]![0]);
    this.#side = side;
    this.#layers = layers;
    this.#pressure = pressure;
    this.#loads = loads;
  }

  active(layer: Layer, shaking: Shaking): LayerLimit {
    if (layer.behaviour === 'rock') return { pieces: [] };
    const { friction, cohesion } = layer;
    const wallFriction =
      this.#pressure.theory === 'rankine' && this.#planeEnd === Infinity
        ? clamp(this.slope, 0, friction)
        : layer.activeFriction;
    const angles = { friction, wallFriction, slope: this.slope, shaking: this.#shakingIn(layer, shaking) };
    const level =
      Math.cos(wallFriction * DEGREE) *
      (this.#pressure.theory === 'caquot-kerisel' && hasActiveState(angles)
        ? caquotKeriselFactor(angles)
        : 1);
    const coulomb = hasActiveState(angles) ? activeCoefficient(angles) : undefined;
    const soil = this.#wedgeSoil(layer, wallFriction, angles.shaking, shaking.kv);
    const wedge =
      coulomb === undefined || this.#planeEnd < Infinity
        ? this.#trialWedge().above(layer.bottom, soil)
        : undefined;
    if (wedge?.isEndless || (coulomb === undefined && wallFriction + angles.shaking >= 90))
      throw this.#tooSteep(layer, angles.shaking);
    if (coulomb === undefined || (wedge && wedge.exit[0] >= this.#planeEnd - JOIN_DISTANCE))
      return this.#byWedge(layer, (depth) => level * this.#trialWedge().above(depth, soil).thrust);
    const coefficient = coulomb * level;
    return {
      coefficient,
      pieces: withoutTension(
        pieceOf(layer, (1 + shaking.kv) * coefficient, -2 * cohesion * Math.sqrt(coefficient)),
      ),
    };
  }

  /** `wallFriction` may be less than the layer's. Ground that rises from the wall is credited only by wedges. */
  passive(layer: Layer, shaking: Shaking, wallFriction: number): LayerLimit {
    const { friction, cohesion } = layer;
    const angles = { friction, wallFriction, shaking: this.#shakingIn(layer, shaking) };
    const horizontal = (slope: number, isPlane: boolean): number | undefined => {
      if (!isPlane) return lowerBoundPassiveCoefficient({ ...angles, slope });
      const plane = passiveCoefficient({ ...angles, slope });
      return plane && plane * Math.cos(wallFriction * DEGREE);
    };
    const isPlane = this.#pressure.passive === 'plane';
    const coefficient =
      horizontal(this.slope, isPlane) ?? (this.slope > friction ? horizontal(0, isPlane) : undefined);
    const soil = this.#wedgeSoil(layer, wallFriction, angles.shaking, shaking.kv);
    const isReached =
      this.#planeEnd < Infinity &&
      this.#trialWedge().passiveAbove(layer.bottom, soil).exit[0] >= this.#planeEnd - JOIN_DISTANCE;
    if (coefficient !== undefined && !isReached)
      return {
        coefficient,
        pieces: [pieceOf(layer, (1 + shaking.kv) * coefficient, 2 * cohesion * Math.sqrt(coefficient))],
      };
    if (cohesion === 0 && this.#planeEnd === Infinity) throw this.#tooSteep(layer, angles.shaking);

    // A plane overstates what wall friction gives, so its thrust is brought down as it would be on level ground.
    const [wanted, onPlane] = [horizontal(0, isPlane), horizontal(0, true)];
    const share = wanted && onPlane ? Math.min(1, wanted / onPlane) * Math.cos(wallFriction * DEGREE) : 1;
    const rough = wanted && onPlane ? soil : { ...soil, wallFriction: 0 };
    return this.#byWedge(
      layer,
      (depth) => share * Math.max(0, this.#trialWedge().passiveAbove(depth, rough).thrust),
    );
  }

  #byWedge(layer: Layer, thrustAbove: (level: number) => number): LayerLimit {
    const { top, bottom, behaviour } = layer;
    const { waterLevel, waterUnitWeight } = this.#side.column;
    const ground = this.#layers[0]!.top;
    const steps = Math.max(
      2,
      Math.ceil((WEDGE_STEPS * (top - bottom)) / (ground - this.#layers.at(-1)!.bottom)),
    );
    const ponded = behaviour === 'undrained' ? waterUnitWeight * Math.max(0, waterLevel - ground) : 0;
    return {
      pieces: differentiate((level) => thrustAbove(level) - ponded * level, top, bottom, steps, 0).flatMap(
        withoutTension,
      ),
    };
  }

  #trialWedge(): TrialWedge {
    const { surface } = this.#side;
    const foot = this.#layers.at(-1)!.bottom;
    const [end, endLevel] = surface.at(-1)!;
    const run = Math.min(end, surface[0]![1] - foot);
    return (this.#wedge ??= new TrialWedge(
      surface,
      [0, foot],
      (endLevel - levelOf(surface, end - run)) / run,
      this.#loads,
    ));
  }

  #shakingIn(layer: Layer, { kh, kv }: Shaking): number {
    return kh === 0 ? 0 : seismicAngle(kh, kv, drainageOf(this.#side.column, layer));
  }

  /** The whole wedge takes the strength of the layer in which the pressure is sought, and the weights of all. */
  #wedgeSoil(
    { friction, cohesion, behaviour }: Layer,
    wallFriction: number,
    shaking: number,
    kv: number,
  ): WedgeSoil {
    const weightOf = ({ unitWeight, pore, top, bottom }: Layer): number =>
      Math.max(0, unitWeight - (behaviour === 'drained' ? (pore[1] - pore[0]) / (top - bottom) : 0));
    const first = this.#layers[0]!;
    const above = this.#side.column.waterLevel > first.top ? weightOf(first) : first.moistWeight;
    const steps = this.#layers.map((layer, index) => ({
      level: layer.top,
      gain: weightOf(layer) - (index === 0 ? above : weightOf(this.#layers[index - 1]!)),
    }));
    return {
      friction,
      cohesion,
      wallFriction,
      kh: (1 + kv) * tanDegrees(shaking),
      kv,
      unitWeight: above,
      steps: steps.filter(({ gain }) => Math.abs(gain) > 1e-9),
    };
  }

  #tooSteep({ material, friction }: Layer, shaking: number): Refusal {
    const place = this.#side.name === 'behind' ? 'behind the wall' : 'in front of the wall';
    const less = shaking > 0 ? `, less the seismic angle of ${roundTo(shaking, 1)}°` : '';
    const text = `The ground ${place} cannot stand in "${material}": it is steeper than the design friction angle of ${roundTo(friction, 1)}°${less}. Flatten it, or draw where it ends.`;
    return new Refusal(error('ground-too-steep', text, { related: [['materials', material]] }));
  }
}
