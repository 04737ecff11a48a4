import type { Point } from '@berm/drawing';
import { UNFACTORED } from '@berm/ground';
import { ALONG_Y, FrameOnSprings, FrameSpring } from '@berm/structures';
import { freeLengthOf } from '../checks/anchorage.ts';
import type { Run } from '../embedded-runs.ts';
import type { StageLoads } from '../ground/stage-loads.ts';
import type { BuiltWall } from '../prepare-embedded.ts';
import type { SpringMethod } from '../schema/embedded-schema.ts';
import { supportsOf } from '../stages/generate-stages.ts';
import type { StageState } from '../stages/stage-states.ts';
import { type Segment, segmentAt, segmentsOf } from '../wall-elements.ts';
import { worstMechanism } from './mechanisms.ts';
import { Mesh, nodeOf } from './mesh.ts';
import { axialForces, type Mechanism, type Response, type Step } from './response.ts';
import { type SoilMemory, SoilSprings } from './soil-springs.ts';
import { springModuli } from './spring-moduli.ts';
import { type SupportMemory, supportStage, supportStiffness } from './support-springs.ts';

/** A wall that moves more than this share of its length has run away. */
const RUNAWAY = 0.1;

/** The wall as a stage leaves it, and the stages that have been solved from there, by their loads. */
interface History {
  readonly motion: Float64Array;
  readonly soil: SoilMemory;
  readonly supports: SupportMemory;
  readonly next: Map<string, Solved>;
}

interface Solved {
  readonly mechanism: Mechanism | undefined;
  readonly response?: Response;
  readonly history?: History;
}

/** A wall of one length as a beam on springs. Runs that load it alike share their stages. */
export class StagedWall {
  readonly length: number;
  readonly mesh: Mesh;
  readonly segments: readonly Segment[];
  /** Level, per metre, by id. */
  readonly stiffnesses: ReadonlyMap<string, number>;
  readonly #wall: BuiltWall;
  readonly #method: SpringMethod;
  readonly #frame: FrameOnSprings;
  readonly #soil: SoilSprings;
  readonly #toe: FrameSpring;
  readonly #start: History;
  readonly #moduli = new Map<string, readonly [Float64Array, Float64Array]>();

  constructor(wall: BuiltWall, method: SpringMethod, length: number) {
    const { options } = wall.input;
    this.length = length;
    this.#wall = wall;
    this.#method = method;
    this.segments = segmentsOf(options, length, wall.runs.standard);
    this.mesh = new Mesh(length, method.elementLength, this.#breaks());
    const { depths } = this.mesh;
    // Axial forces come from statics, so the members' stiffness along the wall is of no account.
    const members = [...depths.slice(1)].map((depth, from) => {
      const { bending, shear } = segmentAt(this.segments, (depth + depths[from]!) / 2);
      return { from, to: from + 1, axial: bending, bending, shear };
    });
    this.#frame = new FrameOnSprings(
      [...depths].map((depth): Point => [0, -depth]),
      members,
    );
    this.#toe = new FrameSpring(depths.length - 1, ALONG_Y, members[0]!.axial);
    this.#soil = new SoilSprings(this.mesh, this.segments, method);
    this.#start = {
      motion: new Float64Array(this.#frame.size),
      soil: this.#soil.untouched,
      supports: new Map(),
      next: new Map(),
    };
    this.stiffnesses = new Map(
      supportsOf(options).map(([id, support]) => [
        id,
        supportStiffness(support, support.kind === 'anchor' ? freeLengthOf(support, wall, length) : 0),
      ]),
    );
  }

  /** A seismic run gives only its earthquakes, each of which starts from a stage and leaves no mark on the next. */
  stepsOf(run: Run): Step[] {
    const { states, loader } = this.#wall;
    const isSeismic = run.combination.situation === 'seismic';
    const steps: Step[] = [];
    let history = this.#start;
    const take = (state: StageState, isShaken: boolean): Step & Solved => {
      const loads = loader.loadsIn(state, run, this.segments, isShaken, this.length);
      const key = `${isShaken} ${loads.key}`;
      if (!history.next.has(key)) history.next.set(key, this.#solve(state, loads, history, isShaken));
      return { run, state, isShaken, loads, response: undefined, ...history.next.get(key)! };
    };
    for (const state of states) {
      const step = take(state, false);
      if (!isSeismic || !step.history) steps.push(step);
      if (!step.history) break;
      history = step.history;
      if (isSeismic && (state.stage.earthquake || state === states.at(-1))) steps.push(take(state, true));
    }
    return steps;
  }

  #breaks(): number[] {
    const {
      input: { options },
      states,
      loader,
      runs,
    } = this.#wall;
    const digs = [...new Set(runs.runs.map(({ overExcavates }) => overExcavates))];
    const sides = states.flatMap((state) => [
      ...digs.map((overExcavates) => loader.frontIn(state, { overExcavates })),
      loader.site.behind(state),
    ]);
    return [
      ...supportsOf(options).map(([, { depth }]) => depth),
      ...Object.values(options.loads ?? {}).flatMap((load) => (load.kind === 'force' ? load.depth : [])),
      ...sides.map(({ surface }) => -surface[0]![1]),
      ...this.segments.map(({ top }) => top),
      ...[...new Set(sides)].flatMap(({ column: { strata } }) =>
        strata
          .filter((stratum, index) => stratum.material !== strata[index - 1]?.material)
          .map(({ top }) => -top),
      ),
    ];
  }

  #moduliIn(state: StageState, { behind, front, floor }: StageLoads): readonly [Float64Array, Float64Array] {
    const {
      input: { options },
      loader,
      runs,
    } = this.#wall;
    const key = `${behind.side.key} ${front.side.key}`;
    let moduli = this.#moduli.get(key);
    if (moduli) return moduli;
    const [mesh, method] = [this.mesh, this.#method];
    const unfactored = (): StageLoads =>
      loader.loadsIn(
        state,
        {
          ...runs.runs[0]!,
          combination: { ...runs.runs[0]!.combination, materials: { ...UNFACTORED, unitWeight: 1 } },
          overExcavates: front.side !== loader.site.front(state),
        },
        this.segments,
        false,
        this.length,
      );
    const rangeOf = (face: 'behind' | 'front') => (): Float64Array => {
      const loads = unfactored();
      const least = mesh.sample((method.model === 'two-sided' ? loads[face] : loads.behind).active);
      return mesh.sample(loads[face].passive).map((most, half) => most - least[half]!);
    };
    const setting = { options, method, mesh, segments: this.segments, floor };
    moduli = [
      springModuli(behind.side, { ...setting, range: rangeOf('behind') }),
      springModuli(front.side, { ...setting, range: rangeOf('front') }),
    ];
    this.#moduli.set(key, moduli);
    return moduli;
  }

  #solve(state: StageState, loads: StageLoads, before: History, isShaken: boolean): Solved {
    const { mesh } = this;
    const { options } = this.#wall.input;
    const soil = this.#soil.prepare(loads, this.#moduliIn(state, loads), before.soil);
    const supports = supportStage(
      options.supports ?? {},
      this.stiffnesses,
      mesh,
      state,
      before.supports,
      isShaken,
    );
    const applied = mesh.sample(loads.applied);
    const forces = new Float64Array(this.#frame.size);
    for (let half = 0; half < applied.length; half++)
      forces[3 * nodeOf(half)]! += mesh.halves[half]! * (soil.water[half]! + applied[half]!);
    for (const { depth, outward, moment } of loads.points) {
      forces[3 * mesh.nodeAt(depth)]! += outward;
      forces[3 * mesh.nodeAt(depth) + 2]! -= moment;
    }

    for (const { acting } of [soil.forward, soil.backward]) {
      for (let node = 0; node < acting.length; node++) acting[node]! += forces[3 * node]!;
      for (const [node, force] of supports.jacks) acting[node]! -= force;
    }
    const couple = loads.points.reduce((sum, { moment }) => sum + moment, 0);
    const mechanism =
      supports.isClamped || this.#method.model === 'linear'
        ? undefined
        : worstMechanism(mesh, soil.forward, soil.backward, couple, supports.holds);
    if (mechanism && mechanism.driving >= mechanism.resisting) return { mechanism };
    const motion = this.#frame.solve(
      forces,
      [...this.#soil.springs, ...supports.springs, this.#toe],
      before.motion,
    );
    const displacement = motion && mesh.depths.map((_, node) => motion[3 * node]!);
    if (!motion || displacement!.some((moved) => !(Math.abs(moved) < RUNAWAY * this.length)))
      return { mechanism };

    const { behind, front, memory } = soil.read();
    const held = supports.read(before.motion, motion);
    const net = mesh.each(
      (half) => behind.pressure[half]! - front.pressure[half]! + soil.water[half]! + applied[half]!,
    );
    const points = [
      ...loads.points.map(({ depth, outward, moment }) => ({ node: mesh.nodeAt(depth), outward, moment })),
      ...[...held.reactions].map(([id, force]) => ({
        node: mesh.nodeAt(options.supports![id]!.depth),
        outward: -force,
        moment: held.couples.get(id)!,
      })),
    ];
    const { reactions, couples } = held;
    const axial = axialForces(mesh, this.segments, options, loads, behind.pressure, reactions);
    return {
      mechanism,
      response: {
        ...statics(mesh, net, points),
        axial,
        displacement,
        behind,
        front,
        water: soil.water,
        applied,
        reactions,
        couples,
      },
      history: { motion, soil: memory, supports: held.memory, next: new Map() },
    };
  }
}

/** From the head down, with each half's pressure at its node, as the frame has it. */
function statics(
  mesh: Mesh,
  net: Float64Array,
  points: readonly { node: number; outward: number; moment: number }[],
): Pick<Response, 'moment' | 'shear'> {
  const { halves, depths } = mesh;
  const [forces, couples] = [new Float64Array(depths.length), new Float64Array(depths.length)];
  for (const { node, outward, moment } of points) {
    forces[node]! += outward;
    couples[node]! += moment;
  }
  const [shear, moment] = [new Float64Array(halves.length), new Float64Array(halves.length)];
  for (let upper = 0, force = 0, bending = 0; upper < halves.length; upper += 2) {
    shear[upper] = force += forces[upper >> 1]!;
    moment[upper] = bending += couples[upper >> 1]!;
    force += net[upper]! * halves[upper]!;
    moment[upper + 1] = bending += 2 * halves[upper]! * force;
    shear[upper + 1] = force += net[upper + 1]! * halves[upper]!;
  }
  return { shear, moment };
}
