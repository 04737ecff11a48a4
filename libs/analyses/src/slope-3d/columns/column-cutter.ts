import type { WorkMeter } from '../work-meter.ts';
import { NO_MATERIAL } from '../site/site.ts';
import { Column, Mass } from './column.ts';
import type { PlanGrid } from './plan-grid.ts';
import { PondPressure } from './pond-pressure.ts';
import type { Pool } from './pool.ts';
import type { Rejection } from './rejection.ts';
import { RimFinder } from './rim-finder.ts';
import { ON_ELLIPSOID, type Sounder, type Sounding } from './sounder.ts';

/** A cell is divided where the depth at its middle differs from its corners' mean by this share of its size. */
const WARP = 0.04;
/** How often a cell is halved merely because the rim crosses it. */
const RIM_HALVINGS = 1;

/** How finely a mass is cut: cells each way, and how often one is halved where the base bends or changes soil. */
export interface Fineness {
  readonly cells: number;
  readonly halvings: number;
  /** It is one trial of many: it is solved less closely, and its columns last only until the next is cut. */
  readonly isTrial?: boolean;
}

/** Anticlockwise from the corner of least x and z. */
type Corners = readonly [Sounding, Sounding, Sounding, Sounding];

/**
 * Cuts the mass of a grid into columns: their shapes and the pond on them, without their soil. A cell at the rim is
 * clipped to the outline. A base's slope is its mean over the column, from the levels round its edge, so that a
 * uniform pressure on the whole mass is in balance however steep the rim.
 */
export class ColumnCutter {
  readonly #sounder: Sounder;
  readonly #grid: PlanGrid;
  readonly #mass: Mass;
  readonly #rims: RimFinder;
  readonly #fineness: Fineness;
  readonly #pool: Pool<Column> | undefined;
  readonly #pond: PondPressure | undefined;
  #cell = 0;

  constructor(sounder: Sounder, grid: PlanGrid, fineness: Fineness, pool?: Pool<Column>) {
    this.#pool = pool;
    this.#sounder = sounder;
    this.#grid = grid;
    this.#fineness = fineness;
    this.#mass = new Mass(sounder.shape, grid);
    this.#pond = sounder.site.hasPond ? new PondPressure(sounder.site, this.#mass) : undefined;
    this.#rims = new RimFinder(sounder);
  }

  cut(meter: WorkMeter): Mass | Rejection {
    const { nodes, masses, along, across } = this.#grid;
    const { columns } = this.#mass;
    for (let row = 0; row < across; row++) {
      const before = columns.length;
      for (let i = 0; i < along; i++) {
        const low = row * (along + 1) + i;
        const high = low + along + 1;
        if ((masses[low]! | masses[low + 1]! | masses[high + 1]! | masses[high]!) === 0) continue;
        const corners: Corners = [nodes[low]!, nodes[low + 1]!, nodes[high + 1]!, nodes[high]!];
        this.#rims.lookForStep(corners[0], corners[1]);
        this.#rims.lookForStep(corners[0], corners[3]);
        this.#cell = row * along + i;
        this.#divide(corners, 0);
        if (this.#rims.fault) return this.#rims.fault;
      }
      meter.spend(4 * (columns.length - before));
    }
    this.#pond?.finish();
    return columns.length > 0 ? this.#mass : 'misses-ground';
  }

  #divide(corners: Corners, halved: number): void {
    const { 0: a, 1: b, 2: c, 3: d } = corners;
    const buried =
      Number(a.clearance > 0) + Number(b.clearance > 0) + Number(c.clearance > 0) + Number(d.clearance > 0);
    if (buried === 0) return;
    const sounder = this.#sounder;
    const mayHalve = halved < this.#fineness.halvings;
    const middle = buried === 4 || mayHalve ? sounder.at((a.x + c.x) / 2, (a.z + c.z) / 2) : undefined;
    if (!middle || !mayHalve || !this.#varies(corners, middle, buried < 4 && halved < RIM_HALVINGS))
      return buried === 4 ? this.#split(corners, corners, middle) : this.#split(this.#clip(corners), corners);

    const [ab, bc] = [sounder.at(middle.x, a.z), sounder.at(c.x, middle.z)];
    const [cd, da] = [sounder.at(middle.x, c.z), sounder.at(a.x, middle.z)];
    this.#divide([a, ab, middle, da], halved + 1);
    this.#divide([ab, b, bc, middle], halved + 1);
    this.#divide([middle, bc, c, cd], halved + 1);
    this.#divide([da, middle, cd, d], halved + 1);
  }

  /** Whether one reading at the middle would not stand for a cell. */
  #varies(corners: Corners, middle: Sounding, isRim: boolean): boolean {
    const { site } = this.#sounder;
    const { 0: a, 2: c } = corners;
    let mean = 0;
    let soil: number | undefined;
    let floor: number | undefined;
    for (const spot of corners) {
      mean += (spot.ground - spot.base) / 4;
      if (spot.clearance <= 0) continue;
      const material = site.materialAt(spot.east, spot.north, spot.base);
      if (material !== (soil ??= material)) return true;
      if (spot.source !== ON_ELLIPSOID && spot.source !== (floor ??= spot.source)) return true;
    }
    // A trial can bear a small, smooth error of shape. A jump in strength it would seek out and profit by.
    if (this.#fineness.isTrial) return false;
    return isRim || Math.abs(middle.ground - middle.base - mean) > WARP * Math.min(c.x - a.x, c.z - a.z);
  }

  /** Makes a column of an outline, or two where the base passes from the ellipsoid to the floor within it. */
  #split(outline: readonly Sounding[], corners: Corners, middle?: Sounding): void {
    let lifted = 0;
    let known = 0;
    for (const { lift } of outline) {
      lifted += Number(lift > 0);
      known += Number(lift > -Infinity);
    }
    if (lifted === 0 || known < outline.length) return this.#add(outline, corners, middle);
    if (lifted === outline.length) return this.#splitFloor(outline, corners, middle);
    const onFloor: Sounding[] = [];
    const onEllipsoid: Sounding[] = [];
    for (const [place, from] of outline.entries()) {
      const to = outline[(place + 1) % outline.length]!;
      (from.lift > 0 ? onFloor : onEllipsoid).push(from);
      if (from.lift > 0 === to.lift > 0) continue;
      const kink = this.#rims.kinkBetween(from, to);
      onFloor.push(kink);
      onEllipsoid.push(kink);
    }
    this.#splitFloor(onFloor, corners);
    this.#add(onEllipsoid, corners);
  }

  /** Makes a column of an outline on the floor, or two where one floor gives way to another within it. */
  #splitFloor(outline: readonly Sounding[], corners: Corners, middle?: Sounding): void {
    const { floorSource } = outline[0]!;
    const isOnFirst = (spot: Sounding): boolean => spot.floorSource === floorSource;
    if (outline.every(isOnFirst)) return this.#add(outline, corners, middle);
    const onFirst: Sounding[] = [];
    const onOther: Sounding[] = [];
    for (const [place, from] of outline.entries()) {
      const to = outline[(place + 1) % outline.length]!;
      (isOnFirst(from) ? onFirst : onOther).push(from);
      if (isOnFirst(from) === isOnFirst(to)) continue;
      const crease = isOnFirst(from)
        ? this.#rims.creaseBetween(from, to)
        : this.#rims.creaseBetween(to, from);
      onFirst.push(crease);
      onOther.push(crease);
    }
    this.#add(onFirst, corners);
    this.#add(onOther, corners);
  }

  /** The part of a cell that lies within the rim. */
  #clip(corners: Corners): Sounding[] {
    const outline: Sounding[] = [];
    const crossings: Sounding[] = [];
    let leavesFirst = true;
    for (let side = 0; side < 4; side++) {
      const from = corners[side]!;
      const to = corners[(side + 1) % 4]!;
      if (from.clearance > 0) outline.push(from);
      if (from.clearance > 0 === to.clearance > 0) continue;
      if (crossings.length === 0) leavesFirst = from.clearance > 0;
      const crossing = from.clearance > 0 ? this.#rims.between(from, to) : this.#rims.between(to, from);
      outline.push(crossing);
      crossings.push(crossing);
    }
    if (!leavesFirst) crossings.push(crossings.shift()!);
    for (const { x, z } of crossings) this.#mass.rim.push([x, z]);
    return outline;
  }

  #add(outline: readonly Sounding[], corners: Corners, middle?: Sounding): void {
    const mass = this.#mass;
    const first = outline[0]!;
    const column = this.#pool?.take() ?? new Column();
    let twiceArea = 0;
    let sumX = 0;
    let sumZ = 0;
    let riseX = 0;
    let riseZ = 0;
    column.left = column.right = first.x;
    column.bottom = column.top = first.z;
    for (let i = 0; i < outline.length; i++) {
      const from = outline[i]!;
      const to = outline[i + 1 === outline.length ? 0 : i + 1]!;
      const cross = (from.x - first.x) * (to.z - first.z) - (to.x - first.x) * (from.z - first.z);
      const levels = from.base + to.base - 2 * first.base;
      twiceArea += cross;
      sumX += cross * (from.x + to.x - 2 * first.x);
      sumZ += cross * (from.z + to.z - 2 * first.z);
      riseX += levels * (to.z - from.z);
      riseZ -= levels * (to.x - from.x);
      column.left = Math.min(column.left, from.x);
      column.right = Math.max(column.right, from.x);
      column.bottom = Math.min(column.bottom, from.z);
      column.top = Math.max(column.top, from.z);
    }
    if (!(twiceArea > 1e-8 * (corners[2].x - corners[0].x) * (corners[2].z - corners[0].z))) return;

    const centre =
      middle ?? this.#sounder.at(first.x + sumX / (3 * twiceArea), first.z + sumZ / (3 * twiceArea));
    if (Number.isNaN(centre.ground)) {
      this.#rims.fault = 'reaches-edge';
      return;
    }
    column.cell = this.#cell;
    column.x = centre.x;
    column.z = centre.z;
    column.east = centre.east;
    column.north = centre.north;
    column.ground = centre.ground;
    column.base = Math.min(centre.base, centre.ground);
    column.planArea = twiceArea / 2;
    column.slopeX = riseX / twiceArea;
    column.slopeZ = riseZ / twiceArea;
    column.baseArea = column.planArea * Math.sqrt(1 + column.slopeX ** 2 + column.slopeZ ** 2);
    column.seam = centre.source >= 0 ? mass.shape.guides[centre.source]!.material : NO_MATERIAL;
    column.vertical = column.forceX = column.forceZ = column.inertia = 0;
    this.#pond?.addTo(column, outline, corners);

    const { extent } = mass;
    extent.left = Math.min(extent.left, column.left);
    extent.right = Math.max(extent.right, column.right);
    extent.bottom = Math.min(extent.bottom, column.bottom);
    extent.top = Math.max(extent.top, column.top);
    mass.volume += column.planArea * (column.ground - column.base);
    mass.depth = Math.max(mass.depth, column.ground - column.base);
    if (centre.source !== ON_ELLIPSOID) mass.cutArea += column.planArea;
    if (centre.source >= 0) mass.guidedArea += column.planArea;
    mass.columns.push(column);
  }
}
