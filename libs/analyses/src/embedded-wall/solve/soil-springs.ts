import { ALONG_X, FrameSpring } from '@berm/structures';
import { isUndrainedAt } from '../ground/side-layers.ts';
import type { StageLoads } from '../ground/stage-loads.ts';
import type { SpringMethod } from '../schema/embedded-schema.ts';
import { hasGaps, type Segment, segmentAt, sharesOf } from '../wall-elements.ts';
import type { NodeForces } from './mechanisms.ts';
import { type Mesh, nodeOf } from './mesh.ts';
import type { Face } from './response.ts';

/** What the springs on one face remember: their pressure, and the one that it is measured from. */
interface FaceMemory {
  readonly pressure: Float64Array;
  readonly datum: Float64Array;
}

export type SoilMemory = readonly [behind: FaceMemory, front: FaceMemory];

/** One face in one stage, as pressures on a wall with no gaps. */
interface FaceLimits {
  readonly least: Float64Array;
  readonly most: Float64Array;
  readonly datum: Float64Array;
  readonly moduli: Float64Array;
}

/** A stage made ready to solve. */
export interface SoilStage {
  /** On each half, per metre of wall and towards the excavation. */
  readonly water: Float64Array;
  readonly forward: NodeForces;
  readonly backward: NodeForces;
  /** Once the springs have been solved. */
  read(): { readonly behind: Face; readonly front: Face; readonly memory: SoilMemory };
}

/**
 * A spring on each face of each half element. A stage starts each from its last pressure, moved by the change in its
 * datum and held within its new limits. The three models differ only in those limits and datums.
 */
export class SoilSprings {
  readonly springs: readonly FrameSpring[];
  readonly #mesh: Mesh;
  readonly #segments: readonly Segment[];
  readonly #method: SpringMethod;
  /** Whether it has no gaps. */
  readonly #isWhole: boolean;

  constructor(mesh: Mesh, segments: readonly Segment[], method: SpringMethod) {
    this.#mesh = mesh;
    this.#segments = segments;
    this.#method = method;
    this.#isWhole = !hasGaps(segments);
    this.springs = Array.from(
      { length: 2 * mesh.halves.length },
      (_, index) => new FrameSpring(nodeOf(index >> 1), ALONG_X),
    );
  }

  /** Before the wall is loaded, each spring is at its datum. */
  get untouched(): SoilMemory {
    const zeros = new Float64Array(this.#mesh.halves.length);
    return [
      { pressure: zeros, datum: zeros },
      { pressure: zeros, datum: zeros },
    ];
  }

  prepare(loads: StageLoads, moduli: readonly [Float64Array, Float64Array], memory: SoilMemory): SoilStage {
    const mesh = this.#mesh;
    const { halves, depths } = mesh;
    const [shares, spreads] = this.#sharesIn(loads);
    const faces = this.#limitsIn(loads, moduli, spreads);
    const [forward, backward] = [0, 1].map(() => ({
      acting: new Float64Array(depths.length),
      passive: new Float64Array(depths.length),
    })) as [NodeForces, NodeForces];
    faces.forEach(({ least, most, datum, moduli: stiffnesses }, face) => {
      const { pressure: last, datum: lastDatum } = memory[face]!;
      const pressures = face === 0 ? loads.behind : loads.front;
      const [layers, active] = [
        pressures.layers.filter(({ behaviour }) => behaviour === 'undrained'),
        this.#mesh.sample(pressures.active),
      ];
      // The soil behind pushes the wall forward, so it resists with the opposite of its pressure.
      const [sign, yielding, pressed] = face === 0 ? [-1, forward, backward] : [1, backward, forward];
      for (let half = 0; half < halves.length; half++) {
        const spring = this.springs[2 * half + face]!;
        const area = halves[half]! * shares[half]!;
        const start = Math.max(
          least[half]!,
          Math.min(most[half]!, last[half]! + datum[half]! - lastDatum[half]!),
        );
        const isLive = stiffnesses[half]! > 0;
        const lower = area * (isLive ? least[half]! : start);
        const upper = area * (isLive ? most[half]! : start);
        spring.stiffness = area * spreads[half]! * stiffnesses[half]!;
        spring.start = sign * area * start;
        spring.least = face === 0 ? -upper : lower;
        spring.most = face === 0 ? -lower : upper;
        yielding.acting[spring.node]! -= sign * lower;
        // In total stresses the passive pressure is mostly overburden, so its net part is the resistance (Burland, Potts and Walsh 1981).
        const overburden = isUndrainedAt(layers, this.#mesh.middleOf(half))
          ? area * Math.min(active[half]!, upper / area)
          : 0;
        pressed.acting[spring.node]! -= sign * overburden;
        pressed.passive[spring.node]! += upper - overburden;
      }
    });

    const isWhole = this.#isWhole;
    const onWall = (values: Float64Array): Float64Array =>
      isWhole ? values : mesh.each((half) => values[half]! * shares[half]!);
    const read: SoilStage['read'] = () => {
      const [behind, front] = faces.map(({ least, most, datum }, face) => {
        const pressure = mesh.each(
          (half) => ((face === 0 ? -1 : 1) * this.springs[2 * half + face]!.force) / halves[half]!,
        );
        return {
          pressure,
          least: onWall(least),
          most: onWall(most),
          memory: {
            pressure: isWhole ? pressure : mesh.each((half) => pressure[half]! / shares[half]!),
            datum,
          },
        };
      });
      return { behind: behind!, front: front!, memory: [behind!.memory, front!.memory] };
    };
    return {
      water: onWall(mesh.sample(loads.water)),
      forward,
      backward,
      read,
    };
  }

  /** On each half: the share of a metre that the ground presses on, and how many times that share resists. */
  #sharesIn({ floor, front }: StageLoads): [Float64Array, Float64Array] {
    const mesh = this.#mesh;
    const [shares, spreads] = [mesh.halves.slice().fill(1), mesh.halves.slice().fill(1)];
    if (this.#isWhole) return [shares, spreads];
    for (let half = 0; half < shares.length; half++) {
      const depth = mesh.middleOf(half);
      if (depth < floor) continue;
      const [active, passive] = sharesOf(
        segmentAt(this.#segments, depth),
        isUndrainedAt(front.layers, depth),
      );
      [shares[half], spreads[half]] = [active, passive / active];
    }
    return [shares, spreads];
  }

  #limitsIn(
    loads: StageLoads,
    moduli: readonly [Float64Array, Float64Array],
    spreads: Float64Array,
  ): FaceLimits[] {
    const mesh = this.#mesh;
    const [behind, front] = [loads.behind, loads.front].map(
      ({ active, passive, atRest }, face): FaceLimits => {
        const least = mesh.sample(active);
        const limit = mesh.sample(passive);
        const most = mesh.each((half) => Math.max(least[half]!, limit[half]! * spreads[half]!));
        return { least, most, datum: mesh.sample(atRest), moduli: moduli[face]! };
      },
    ) as [FaceLimits, FaceLimits];
    const { model, yieldDisplacement = Infinity } = this.#method;
    if (model === 'two-sided') return [behind, front];

    const isDug = (half: number): boolean => mesh.middleOf(half) < loads.floor;
    const zeros = new Float64Array(mesh.halves.length);
    if (model === 'linear') {
      const load = behind.least.map((pressure, half) => (isDug(half) ? pressure : 0));
      const bound = (sign: number): Float64Array =>
        zeros.map((_, half) => (isDug(half) ? 0 : sign * Infinity));
      return [
        { least: load, most: load, datum: load, moduli: zeros },
        { ...front, least: bound(-1), most: bound(1), datum: zeros },
      ];
    }

    // Below the point at which the net pressure turns, the ground in front starts by balancing the soil behind and the water.
    const water = mesh.sample(loads.water);
    const start = front.most.map((most, half) =>
      Math.max(0, Math.min(most, behind.least[half]! + water[half]!)),
    );
    const capped = (from: Float64Array, { most, moduli: stiffnesses }: FaceLimits): Float64Array =>
      most.map((limit, half) =>
        stiffnesses[half]! > 0
          ? Math.min(limit, from[half]! + stiffnesses[half]! * yieldDisplacement)
          : limit,
      );
    const backward = behind.most.map((most, half) =>
      Math.max(behind.least[half]!, most + start[half]! - front.least[half]!),
    );
    const reversed = {
      ...behind,
      most: backward,
      moduli: behind.moduli.map((own, half) => (isDug(half) ? own : front.moduli[half]!)),
    };
    return [
      { ...reversed, most: capped(behind.least, reversed), datum: behind.least },
      { ...front, least: start, most: capped(start, front), datum: start },
    ];
  }
}
