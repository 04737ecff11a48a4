import type { SlopeCombination } from '@berm/codes';
import { groundLevel, JOIN_DISTANCE, layersOf, type SoilProbe, type WorkOf } from '@berm/ground';
import { clamp, tanDegrees } from '@berm/numerics';
import type { Rejection } from '../engine/rejection.ts';
import type { Slices } from '../engine/slices.ts';
import type { StrengthSolver } from '../engine/strength-solver.ts';
import type { SlopeDefinition } from '../schema/slope-schema.ts';
import { Barrier, isBarrier } from './barrier.ts';
import type { BuiltWork } from './build-works.ts';
import { type Divider, type Division, leastFactor, MassParts } from './mass-parts.ts';
import { WireMesh } from './wire-mesh.ts';

const MOST_ARCHING_STEPS = 200;

/** What the stabilising works of a section do for the surface last analysed. */
export class WorkForces {
  readonly barriers: readonly Barrier[];
  readonly meshes: readonly WireMesh[];
  readonly isInterslice: boolean;
  /** The crossed barriers that act by their resistance, from the crest down, and then what each does between slices. */
  resisting: Barrier[] = [];
  divisions: Division[] = [];

  readonly #probe: SoilProbe;
  readonly #blocks: readonly WorkOf<'reinforced-block'>[];
  readonly #target: number | undefined;
  readonly #effectFactor: number;
  readonly #kh: number;

  constructor(
    works: readonly BuiltWork[],
    probe: SoilProbe,
    options: SlopeDefinition,
    combination: SlopeCombination,
  ) {
    this.barriers = works.filter(isBarrier).map((built) => new Barrier(built, probe, combination));
    this.meshes = works.flatMap(({ id, work }) =>
      work.kind === 'mesh' ? new WireMesh(id, work, probe.section, combination) : [],
    );
    this.isInterslice = options.works?.mode === 'interslice';
    this.#probe = probe;
    this.#blocks = works.flatMap(({ work }) =>
      work.kind === 'reinforced-block' && !work.isRigid ? work : [],
    );
    this.#target = options.works?.target;
    this.#effectFactor = combination.effectFactor;
    this.#kh = combination.kh;
  }

  /** Finds where freshly cut slices cross each work. */
  locate(slices: Slices): Rejection | undefined {
    for (const barrier of this.barriers) barrier.locate(slices);
    const crossed = this.barriers.filter(({ isCrossed }) => isCrossed);
    this.resisting = crossed.filter(({ isArching }) => !isArching).sort((a, b) => b.back - a.back);
    this.divisions = [];
    if (crossed.some(({ facesTheMovement, back }) => !facesTheMovement || back === slices.count))
      return 'within-wall';
    return this.#blocks.some((block) => this.#isInOneLift(block, slices)) ? 'within-facing' : undefined;
  }

  addTo(slices: Slices): void {
    for (const mesh of this.meshes) mesh.addTo(slices);
    for (const barrier of this.resisting) {
      const { front, back, resistance } = barrier;
      if (front < back) this.#addWall(slices, barrier);
      else if (!this.isInterslice) {
        const slope = slices.slope[back]!;
        const level = resistance.force / Math.hypot(1, slope);
        slices.passive.addForce(slices, back, level, level * slope, slices.baseX(back), slices.baseY(back));
      }
    }
  }

  /**
   * A wall stands on its own base, so its slices have no strength, and only water presses on the slip under them. It
   * pushes level on the soil behind it. Between slices that push is kept out of the soil's own, which are then solved apart.
   */
  #addWall(slices: Slices, { front, back, depth, resistance }: Barrier): void {
    for (let i = front; i < back; i++) {
      slices.loads.vertical[i] = slices.porePressure[i]! * slices.width[i]!;
      slices.withinWall.add(i);
    }
    const slice = this.isInterslice ? back - 1 : back;
    const thrustLevel = slices.y[back]! + depth / 3;
    slices.passive.addForce(slices, slice, resistance.force, 0, slices.x[back]!, thrustLevel);
    if (this.#kh === 0) return;
    for (let i = front; i < back; i++) this.#moveInertia(slices, i, slices.y[back]!, thrustLevel);
  }

  /** Of a wall's own inertia, that above the slip at its back joins the thrust. Its diagram allows for the rest. */
  #moveInertia(slices: Slices, slice: number, slipLevel: number, thrustLevel: number): void {
    const { section } = this.#probe;
    const [x, y] = [slices.baseX(slice), slices.baseY(slice)];
    const top = groundLevel(section, section.cells.strip[slices.cell[slice]!]!, x);
    const share = top > y ? clamp((top - slipLevel) / (top - y), 0, 1) : 0;
    const inertia = this.#kh * slices.weight[slice]!;
    slices.loads.addForce(slices, slice, inertia, 0, x, y + slices.centroidHeight[slice]!);
    slices.loads.addForce(slices, slice, -share * inertia, 0, x, thrustLevel);
  }

  /**
   * Solves with the load on each arching row, which is a share of the thrust that arrives there (Liang and Zeng 2002).
   * That thrust grows with the load, but more slowly, so the two are brought to agree by turns.
   */
  solveWithArching(slices: Slices, solver: StrengthSolver): Rejection | undefined {
    for (let steps = 0; steps < MOST_ARCHING_STEPS; steps++) {
      const rejection = solver.solve();
      const rows = this.barriers.filter(({ isCrossed, isArching }) => isCrossed && isArching);
      if (rejection || rows.length === 0 || solver.solution.factor === 0) return rejection;
      const { normal } = solver.findForces().sides;
      const changes = rows.map((row) => {
        const thrust = normal[row.back]! * Math.hypot(1, slices.slope[row.back]!);
        const isLimited = row.work.kind === 'pile-row' && row.work.crossSection !== undefined;
        const most = isLimited ? row.resistance.force / this.#effectFactor : Infinity;
        return Math.min(Math.max(row.archingShare * thrust, 0), most) - row.archingForce;
      });
      if (changes.every((change) => Math.abs(change) < 1e-7 * slices.totalWeight)) return undefined;
      rows.forEach((row, index) => {
        const [side, slope] = [row.back, slices.slope[row.back]!];
        const level = changes[index]! / Math.hypot(1, slope);
        slices.loads.addForce(slices, side - 1, level, level * slope, slices.x[side]!, slices.y[side]!);
        row.archingForce += changes[index]!;
      });
    }
    return 'no-root';
  }

  /** The least factor of the parts into which the crossed works divide a solved mass. */
  divide(slices: Slices, solver: StrengthSolver, probe: SoilProbe): number {
    const { factor, equilibriumFactor } = solver.solution;
    if (this.resisting.length === 0 || factor === 0) return factor;
    const parts = new MassParts(slices, solver.findForces().sides, equilibriumFactor, probe);
    this.divisions = parts.divide(this.dividers(), this.#target);
    return leastFactor(this.divisions);
  }

  /** A force that is not divided by F would otherwise be credited with a code's factor on the driving effect. */
  dividers(): Divider[] {
    return this.resisting.map(({ front, back, resistance }) => ({
      front,
      back,
      resistance: resistance.force / this.#effectFactor,
    }));
  }

  /** The wrapping holds the fill between one layer and the next. */
  #isInOneLift(block: WorkOf<'reinforced-block'>, { x, y, count, span }: Slices): boolean {
    const { frame } = this.#probe.section;
    const [toe, base] = frame.local(block.toe);
    const height = y[0]! - base;
    const inward = (block.retains === 'right' ? frame.sign : -frame.sign) * (x[0]! - toe);
    const isOnFace =
      height > -JOIN_DISTANCE &&
      height < block.height &&
      Math.abs(inward - height / tanDegrees(block.faceAngle)) < 2 * JOIN_DISTANCE;
    if (!isOnFace || span > block.length) return false;
    const levels = y.subarray(0, count + 1);
    return (
      Math.max(...levels) - Math.min(...levels) <= block.height / layersOf(block).length + 2 * JOIN_DISTANCE
    );
  }
}
