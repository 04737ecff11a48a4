import type { Box, Point } from '@berm/drawing';
import { NO_MATERIAL } from '../site/site.ts';
import type { Ellipsoid } from './ellipsoid.ts';
import type { PlanGrid } from './plan-grid.ts';

/** One column, in its ellipsoid's x and z. Forces are design values in kN. The NaNs make its fields doubles from the start. */
export class Column implements Box {
  /** The cell of the plan grid that it is, or is part of. */
  cell = 0;
  /** What holds it in plan. */
  left = NaN;
  right = NaN;
  bottom = NaN;
  top = NaN;
  /** Its centroid in plan. */
  x = NaN;
  z = NaN;
  east = NaN;
  north = NaN;
  /** Levels there. */
  ground = NaN;
  base = NaN;
  planArea = NaN;
  baseArea = NaN;
  /** How the base rises with x and with z. */
  slopeX = NaN;
  slopeZ = NaN;
  seam = NO_MATERIAL;
  material = NO_MATERIAL;
  isCurved = false;
  weight = NaN;
  porePressure = NaN;
  cohesion = NaN;
  friction = NaN;
  /** The effective stress at which a curved envelope was last read. */
  readAt = NaN;
  /** Weight and loads: downward, and towards +x and +z. */
  vertical = NaN;
  forceX = NaN;
  forceZ = NaN;
  /** kh times its weight and that of its loads with mass. It acts along the direction of sliding. */
  inertia = NaN;
  /** Morgenstern and Price's f on its cell's upper side, and this column's share of f's rise across the cell. */
  sideShape = NaN;
  sideRise = NaN;
  /** From the last balance: the total normal force and the shear on its base, and mα. */
  normal = NaN;
  shear = NaN;
  mAlpha = NaN;
}

/** A sliding mass, cut into columns that run row by row from the toe. */
export class Mass {
  readonly shape: Ellipsoid;
  readonly grid: PlanGrid;
  readonly columns: Column[] = [];
  /** Places on its outline, two for each piece of it. */
  readonly rim: Point[] = [];
  /** What holds it in plan. */
  readonly extent = { left: Infinity, right: -Infinity, bottom: Infinity, top: -Infinity };
  volume = 0;
  depth = 0;
  /** The plan area of the base that lies on bedrock or a guide, and on a guide alone. */
  cutArea = 0;
  guidedArea = 0;
  /** Of weights and loads about the centre, in the x-y and z-y planes; positive against sliding towards −x and −z. */
  momentX = 0;
  momentZ = 0;
  /** The sum of inertia times its height above the centre. */
  inertiaMoment = 0;

  constructor(shape: Ellipsoid, grid: PlanGrid) {
    this.shape = shape;
    this.grid = grid;
  }

  /** Adds a force that acts on a column at a place and level. */
  push(
    column: Column,
    down: number,
    forceX: number,
    forceZ: number,
    x: number,
    z: number,
    level: number,
  ): void {
    const height = level - this.shape.level;
    column.vertical += down;
    column.forceX += forceX;
    column.forceZ += forceZ;
    this.momentX -= down * x + forceX * height;
    this.momentZ -= down * z + forceZ * height;
  }

  shake(column: Column, inertia: number, level: number): void {
    column.inertia += inertia;
    this.inertiaMoment += inertia * (level - this.shape.level);
  }
}
