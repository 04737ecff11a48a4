import type { SlopeCombination } from '@berm/codes';
import { heightOf, JOIN_DISTANCE, type SoilProbe, type WorkOf } from '@berm/ground';
import { intervalOf } from '@berm/numerics';
import { AT_SIDE } from '../engine/pond.ts';
import type { Slices } from '../engine/slices.ts';
import type { BuiltWork } from './build-works.ts';
import { pileResistance } from './pile-resistance.ts';
import { soilAlong } from './pile-soil.ts';
import type { Resistance, ResistanceAt } from './resistance.ts';
import { wallResistance } from './wall-resistance.ts';

export type BarrierWork = WorkOf<'pile-row' | 'wall' | 'gabions'>;

export function isBarrier(built: BuiltWork): built is BuiltWork & { readonly work: BarrierWork } {
  const { work } = built;
  if (work.kind === 'pile-row') return true;
  return (
    (work.kind === 'wall' || work.kind === 'gabions') && ['computed', 'given'].includes(work.resistance.model)
  );
}

/** A pile row or wall with a diagram of design resistance, and how the surface last cut crosses it. */
export class Barrier {
  readonly id: string;
  readonly work: BarrierWork;
  readonly top: number;
  readonly height: number;
  /** A wall holds only the ground that it retains. */
  readonly facesTheMovement: boolean;
  /** The share of the thrust that an arching row takes; 0 for any other. */
  readonly archingShare: number;

  /** The sides between which the surface is within it. They are one for a pile, and −1 where it is not crossed. */
  front = -1;
  back = -1;
  /** Of the crossing, below its top. */
  depth = NaN;
  resistance: Resistance = { force: 0, limit: 'given' };
  /** What the soil puts on an arching row. */
  archingForce = 0;

  readonly #diagram: ResistanceAt;
  readonly #divisor: number;
  readonly #x: number;
  readonly #material: number;
  readonly #cellMaterials: Int32Array;

  constructor(
    { id, work, material }: BuiltWork & { readonly work: BarrierWork },
    probe: SoilProbe,
    combination: SlopeCombination,
  ) {
    const { frame, materialIds, cells } = probe.section;
    const isPile = work.kind === 'pile-row';
    const [x, y] = frame.local(isPile ? work.head : work.toe);
    this.id = id;
    this.work = work;
    this.height = isPile ? work.length : heightOf(work);
    this.top = isPile ? y : y + this.height;
    this.facesTheMovement = isPile || (work.retains === 'right') === (frame.sign === 1);
    this.archingShare =
      isPile && work.resistance.model === 'arching'
        ? (1 - work.diameter / work.spacing) * (1 - work.resistance.passingShare)
        : 0;
    this.#x = x;
    this.#material = material === undefined ? -1 : materialIds.indexOf(material);
    this.#cellMaterials = cells.material;
    this.#divisor = work.safetyFactor * combination.supports.shear;
    if (isPile) this.#diagram = pileResistance(work, soilAlong(work, probe, combination.materials.rock));
    else
      this.#diagram = this.facesTheMovement
        ? wallResistance(work, probe, combination)
        : () => this.resistance;
  }

  get isArching(): boolean {
    return this.work.resistance.model === 'arching';
  }

  get isCrossed(): boolean {
    return this.back >= 0;
  }

  resistanceAt(depth: number): Resistance {
    const { force, limit } = this.#diagram(depth);
    return { force: force / this.#divisor, limit };
  }

  locate(slices: Slices): void {
    this.front = this.back = -1;
    this.archingForce = 0;
    if (this.#material < 0) this.#locatePile(slices);
    else this.#locateBody(slices);
    if (!this.isCrossed) return;
    this.depth = Math.min(Math.max(this.top - slices.y[this.back]!, 0), this.height);
    this.resistance = this.resistanceAt(this.depth);
  }

  #locatePile({ x, y, count }: Slices): void {
    const side = intervalOf(x, this.#x + JOIN_DISTANCE / 2, count + 1);
    const isAtSide = side > 0 && this.#x < x[count]! - AT_SIDE;
    if (isAtSide && y[side]! < this.top && y[side]! > this.top - this.height) this.front = this.back = side;
  }

  #locateBody({ cell, count }: Slices): void {
    for (let i = 0; i < count; i++) {
      if (this.#cellMaterials[cell[i]!] !== this.#material) continue;
      if (this.front < 0) this.front = i;
      this.back = i + 1;
    }
  }
}
