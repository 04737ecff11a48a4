import type { Mass } from '../columns/column.ts';
import type { WorkMeter } from '../work-meter.ts';

/** The unknowns, by their place in a state: 1/F, λx, the angle of sliding from −x in radians, and λz. */
export const K = 0;
export const LAMBDA = 1;
export const SWING = 2;
export const LAMBDA_ACROSS = 3;

/** The equations, by their place in the residuals. Along and across are those of the direction of sliding. */
export const FORCE = 0;
export const MOMENT = 1;
export const FORCE_ACROSS = 2;
export const MOMENT_ACROSS = 3;

export type State = readonly number[];

/**
 * The equilibrium of a mass of columns. With g the upward normal of a base, f the direction of its shear, and
 * vertical shear X = λ·E between columns, vertical equilibrium of one column gives
 *
 *     N = [V + λx·Hx + λz·Hz − k(C − U·t)·Q] / (G + k·t·Q),   S = k[C + (N − U)·t],
 *     G = gy − λx·gx − λz·gz,   Q = fy − λx·fx − λz·fz.
 *
 * A base whose strength would be negative carries no shear. Residuals are positive when resistance is in excess.
 */
export class Balance {
  readonly mass: Mass;
  /** A root is sought closely and from several starts, as it need not be for a trial of a search. */
  readonly isThorough: boolean;
  /** A residual that is smaller than this is taken as none. */
  readonly tolerance: number;
  /** Whether λx is multiplied by each column's `sideShape`, as in the Morgenstern-Price method. */
  readonly #isShaped: boolean;
  readonly #meter: WorkMeter;
  readonly #forceScale: number;
  readonly #momentScale: number;

  constructor(mass: Mass, isShaped: boolean, meter: WorkMeter, isThorough = true) {
    this.isThorough = isThorough;
    this.tolerance = isThorough ? 1e-9 : 3e-6;
    const { columns, shape, extent } = mass;
    this.mass = mass;
    this.#isShaped = isShaped;
    this.#meter = meter;
    let load = 0;
    let lowest = shape.level;
    for (const column of columns) {
      load += Math.abs(column.vertical) + Math.abs(column.forceX) + Math.abs(column.forceZ);
      if (column.base < lowest) lowest = column.base;
    }
    this.#forceScale = load || 1;
    this.#momentScale = this.#forceScale * Math.max(shape.level - lowest, extent.right - extent.left);
    if (isShaped) shapeRows(mass);
  }

  /** The four residuals as shares of the load, or nothing beyond a pole. It leaves N, S and mα in the columns. */
  residuals(state: State): number[] | undefined {
    const { columns, shape, grid } = this.mass;
    const k = state[K]!;
    const lambda = state[LAMBDA]!;
    const lambdaZ = state[LAMBDA_ACROSS]!;
    const dx = Math.cos(state[SWING]!);
    const dz = Math.sin(state[SWING]!);
    const isShaped = this.#isShaped && lambda !== 0;
    let forceX = 0;
    let forceZ = 0;
    let momentX = this.mass.momentX + dx * this.mass.inertiaMoment;
    let momentZ = this.mass.momentZ + dz * this.mass.inertiaMoment;
    let cell = -1;
    let rowEnd = 0;
    let rowThrust = 0;
    let sideThrust = 0;
    this.#meter.spend(columns.length / 4);

    for (const column of columns) {
      const { slopeX, slopeZ, baseArea, friction } = column;
      let lambdaX = lambda;
      let vertical = column.vertical;
      if (isShaped) {
        if (column.cell >= rowEnd) {
          rowThrust = 0;
          rowEnd = column.cell - (column.cell % grid.along) + grid.along;
        }
        if (column.cell !== cell) sideThrust = rowThrust;
        cell = column.cell;
        lambdaX *= column.sideShape;
        vertical += lambda * column.sideRise * sideThrust;
      }
      const gy = column.planArea / baseArea;
      const rise = slopeX * dx + slopeZ * dz;
      const level = 1 / Math.sqrt(1 + rise * rise);
      const hx = column.forceX - column.inertia * dx;
      const hz = column.forceZ - column.inertia * dz;
      const G = gy * (1 + lambdaX * slopeX + lambdaZ * slopeZ);
      const Q = level * (rise - lambdaX * dx - lambdaZ * dz);
      const load = vertical + lambdaX * hx + lambdaZ * hz;
      const m = G + k * friction * Q;
      if (!(m > 0)) return undefined;

      const intercept = (column.cohesion - column.porePressure * friction) * baseArea;
      let normal = (load - k * intercept * Q) / m;
      let shear = k * (intercept + normal * friction);
      if (shear < 0) {
        if (!(G > 0)) return undefined;
        normal = load / G;
        shear = 0;
      }
      column.normal = normal;
      column.shear = shear;
      // Without the tilt across the slide, which makes m small on a steep flank and does no harm.
      column.mAlpha = (m * level) / (gy * Math.sqrt(1 + lambdaX * lambdaX));

      const baseX = shear * level * dx - normal * gy * slopeX;
      const baseZ = shear * level * dz - normal * gy * slopeZ;
      const baseY = normal * gy + shear * level * rise;
      const height = column.base - shape.level;
      forceX += baseX + hx;
      forceZ += baseZ + hz;
      rowThrust += baseX + hx;
      momentX += baseY * column.x - baseX * height;
      momentZ += baseY * column.z - baseZ * height;
    }
    return [
      (forceX * dx + forceZ * dz) / this.#forceScale,
      (momentX * dx + momentZ * dz) / this.#momentScale,
      (forceZ * dx - forceX * dz) / this.#forceScale,
      (momentZ * dx - momentX * dz) / this.#momentScale,
    ];
  }
}

/** Gives each row a half sine from its own toe to its own crest, so that no shear is left on the rim. */
function shapeRows({ columns, grid }: Mass): void {
  const rowAreas = new Float64Array(grid.across);
  const cellAreas = new Float64Array(grid.across * grid.along);
  for (const { cell, planArea } of columns) {
    rowAreas[Math.floor(cell / grid.along)]! += planArea;
    cellAreas[cell]! += planArea;
  }
  let [cell, row, passed, lower, upper] = [-1, -1, 0, 0, 0];
  for (const column of columns) {
    if (column.cell !== cell) {
      cell = column.cell;
      if (Math.floor(cell / grid.along) !== row) [row, passed, upper] = [Math.floor(cell / grid.along), 0, 0];
      passed += cellAreas[cell]!;
      [lower, upper] = [upper, Math.sin((Math.PI * passed) / rowAreas[row]!)];
    }
    column.sideShape = upper;
    column.sideRise = ((upper - lower) * column.planArea) / cellAreas[cell]!;
  }
}
