import type { SlopeCombination } from '@berm/codes';
import { entityOf } from '@berm/fields';
import {
  type Bond,
  cellAt,
  type Ground,
  groundLevel,
  isImpenetrable,
  JOIN_DISTANCE,
  type SoilProbe,
  stripAt,
  type Support,
} from '@berm/ground';
import { linearCurve } from '@berm/numerics';

/** Bond is summed over this many pieces of the bonded length. */
const BOND_PIECES = 200;

export type Limit = 'rupture' | 'pull-out' | 'stripping' | 'shear' | 'curve';

/** What a support can carry where a surface crosses it, in kN per metre run. A limit that does not apply is infinite. */
export interface Capacity {
  rupture: number;
  pullOut: number;
  stripping: number;
  tension: number;
  shear: number;
  limit: Limit;
}

/** A support in the engine's frame, with its design capacities along it. */
export class SupportCapacity {
  readonly id: string;
  readonly support: Support;
  readonly headX: number;
  readonly headY: number;
  /** The unit vector from head to tip. */
  readonly alongX: number;
  readonly alongY: number;
  readonly length: number;
  /** Whether its adhesion and friction exceed the soil's own strength anywhere. */
  outgripsSoil = false;

  readonly #bondStart: number;
  /** The bond summed from `bondStart` to the end of each piece; nothing where it cannot pull out. */
  readonly #bond: Float64Array | undefined;
  readonly #rupture: number;
  readonly #head: number | undefined;
  readonly #end: number;
  readonly #shear: number;
  readonly #curve: ((distance: number) => number) | undefined;

  constructor(
    id: string,
    ground: Ground,
    probe: SoilProbe,
    { supports: factors, effectFactor }: SlopeCombination,
  ) {
    const support = ground.section.supports[id]!;
    const [headX, headY] = probe.section.frame.local(support.head);
    const [tipX, tipY] = probe.section.frame.local(support.tip);
    this.id = id;
    this.support = support;
    this.headX = headX;
    this.headY = headY;
    this.length = Math.hypot(tipX - headX, tipY - headY);
    this.alongX = (tipX - headX) / this.length;
    this.alongY = (tipY - headY) / this.length;

    const { tensile, head, bond } = elementOf(support, ground);
    const spacing = 'spacing' in support ? support.spacing : 1;
    // Where a code factors the driving effect, an active force would otherwise be credited with that factor too.
    const divisor = spacing * (support.action === 'active' ? effectFactor : 1);
    const onRupture = divisor * support.reduction.rupture * factors.rupture;
    const onPullOut = divisor * support.reduction.pullOut * factors.pullOut;
    const onShear = divisor * support.reduction.shear * factors.shear;
    this.#rupture = tensile / onRupture;
    this.#head = head === undefined ? undefined : head / onRupture;
    this.#end = 'endCapacity' in support ? support.endCapacity / onPullOut : 0;
    this.#shear = 'shearCapacity' in support ? support.shearCapacity / onShear : 0;
    this.#bondStart = support.kind === 'anchor' ? Math.max(0, this.length - support.bondLength) : 0;
    this.#bond = bond && this.#sumBond(bond, probe).map((force) => force / onPullOut);
    if (support.kind === 'custom') {
      const forceAt = linearCurve(support.curve);
      this.#curve = (distance) => forceAt(distance) / (support.mode === 'shear' ? onShear : onRupture);
    }
  }

  /** `isTipHeld` says which end lies in the ground that stays put. */
  readAt(distance: number, isTipHeld: boolean, capacity: Capacity): void {
    const { support } = this;
    capacity.rupture = capacity.pullOut = capacity.stripping = Infinity;
    if (support.kind === 'custom' || support.kind === 'pile') {
      const isShear = support.kind === 'pile' || support.mode === 'shear';
      const force = this.#curve?.(distance) ?? this.#shear;
      capacity.tension = isShear ? 0 : force;
      capacity.shear = isShear ? force : 0;
      capacity.limit = support.kind === 'pile' ? 'shear' : 'curve';
      return;
    }
    capacity.rupture = this.#rupture;
    capacity.shear = this.#shear;
    if (this.#bond) {
      const headSide = this.#bondTo(distance);
      const tipSide = this.#bond[BOND_PIECES]! - headSide + this.#end;
      // A face holds a head that slides with it; it gives no anchorage to a head that stays behind.
      capacity.pullOut = isTipHeld ? tipSide : headSide + (this.#head ?? 0);
      capacity.stripping = isTipHeld ? headSide + (this.#head ?? Infinity) : tipSide;
    } else if (support.kind === 'anchor') {
      // With no bonded length, only the head holds it to the sliding mass.
      capacity.stripping = this.#head ?? Infinity;
    }
    capacity.tension = Math.min(capacity.rupture, capacity.pullOut, capacity.stripping);
    if (capacity.tension >= capacity.rupture * (1 - 1e-9)) capacity.limit = 'rupture';
    else capacity.limit = capacity.tension === capacity.pullOut ? 'pull-out' : 'stripping';
  }

  /** The distances from the head between which the bond behind a crossing takes up a force. */
  mobilisedBond(distance: number, force: number, isTipHeld: boolean): [number, number] {
    const start = isTipHeld ? Math.max(distance, this.#bondStart) : distance;
    const step = ((isTipHeld ? 1 : -1) * this.length) / BOND_PIECES;
    const isBonded = (at: number): boolean =>
      this.#bond !== undefined && at >= this.#bondStart && at <= this.length;
    let end = start;
    while (isBonded(end) && Math.abs(this.#bondTo(end) - this.#bondTo(start)) < force) end += step;
    return [start, Math.max(0, Math.min(end, this.length))];
  }

  #bondTo(distance: number): number {
    if (distance <= this.#bondStart) return 0;
    const place = Math.min(
      (BOND_PIECES * (distance - this.#bondStart)) / (this.length - this.#bondStart),
      BOND_PIECES,
    );
    const piece = Math.min(Math.floor(place), BOND_PIECES - 1);
    const bond = this.#bond!;
    return bond[piece]! + (place - piece) * (bond[piece + 1]! - bond[piece]!);
  }

  /** The stress is followed along the element, since under a face it is far less than at the crossing. */
  #sumBond(bond: Bond, probe: SoilProbe): Float64Array {
    const { section } = probe;
    const piece = (this.length - this.#bondStart) / BOND_PIECES;
    const perimeter = perimeterOf(this.support);
    const sums = new Float64Array(BOND_PIECES + 1);
    for (let i = 0; i < BOND_PIECES; i++) {
      const distance = this.#bondStart + (i + 0.5) * piece;
      const x = this.headX + distance * this.alongX;
      const y = this.headY + distance * this.alongY;
      const strip = stripAt(section, x);
      const isWithin = x >= section.x[0]! && x <= section.x[section.stripCount]!;
      const cell =
        isWithin && y <= groundLevel(section, strip, x) + JOIN_DISTANCE ? cellAt(section, strip, x, y) : -1;
      let force = 0;
      if (cell >= 0)
        force =
          bond.model === 'per-length' ? bond.force : perimeter * this.#bondStress(bond, probe, cell, x, y);
      sums[i + 1] = sums[i]! + force * piece;
    }
    return sums;
  }

  #bondStress(
    bond: Exclude<Bond, { model: 'per-length' }>,
    probe: SoilProbe,
    cell: number,
    x: number,
    y: number,
  ): number {
    if (bond.model === 'stress') return bond.stress;
    const soil = probe.strengthAt(cell, x, y, this.alongY / (this.alongX || 1e-9));
    if (bond.model === 'soil') return bond.interaction * soil;
    const own = bond.adhesion + bond.friction * probe.base.verticalStress;
    if (own <= soil || isImpenetrable(probe.lawOf(cell))) return own;
    this.outgripsSoil = true;
    return bond.beyondSoilStrength === 'limit' ? soil : own;
  }
}

function perimeterOf(support: Support): number {
  if ('holeDiameter' in support) return Math.PI * support.holeDiameter;
  return support.kind === 'strip' ? 2 * support.width : 2;
}

/** The capacities of one element, before any factor of the design. */
export function elementOf(support: Support, ground: Ground): { tensile: number; head?: number; bond?: Bond } {
  switch (support.kind) {
    case 'pile':
    case 'custom':
      return { tensile: 0 };
    case 'geosynthetic': {
      const product = support.product === undefined ? undefined : entityOf(ground.products, support.product);
      const reduction = product
        ? product.damage * product.creep * product.chemical * product.weathering * product.extrapolation
        : 1;
      const interaction = product?.interaction;
      return {
        tensile: support.tensileStrength ?? (product?.tensileStrength ?? 0) / reduction,
        head: support.connectionStrength,
        bond: support.bond ?? (interaction === undefined ? undefined : { model: 'soil', interaction }),
      };
    }
    case 'anchor': {
      const { tensileCapacity, bondLength, headCapacity } = support;
      const even: Bond | undefined =
        bondLength > 0 ? { model: 'per-length', force: tensileCapacity / bondLength } : undefined;
      return { tensile: tensileCapacity, head: headCapacity, bond: support.bond ?? even };
    }
    default:
      return { tensile: support.tensileCapacity, head: support.headCapacity, bond: support.bond };
  }
}
