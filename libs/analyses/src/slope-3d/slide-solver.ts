import type { SlopeCombination } from '@berm/codes';
import { Column, type Mass } from './columns/column.ts';
import { ColumnCutter, type Fineness } from './columns/column-cutter.ts';
import { columnLoads } from './columns/column-loads.ts';
import type { Slide } from './columns/ellipsoid.ts';
import { fitGrid } from './columns/plan-grid.ts';
import { Pool } from './columns/pool.ts';
import type { Rejection } from './columns/rejection.ts';
import { Sounder, Sounding } from './columns/sounder.ts';
import { Balance, K } from './methods/balance.ts';
import { type Solution, solveMethod } from './methods/solve-method.ts';
import type { ColumnMethod } from './schema/slope-3d-schema.ts';
import type { BaseProbe, Site } from './site/site.ts';
import type { Slope3dInput } from './slope-3d-input.ts';
import type { WorkMeter } from './work-meter.ts';

export interface SolvedSlide extends Solution {
  readonly slide: Slide;
  readonly mass: Mass;
  readonly factor: number;
}

const FULL_HALVINGS = 3;
const LEAST_COLUMNS = 200;
const MOST_READINGS = 40;
/** Curved envelopes have settled when k changes by less than this share. */
const SETTLED = 1e-6;
/** Slivers at the rim may have a small mα without effect, so a limit on it applies to this share of the base. */
const NOTABLE_SHARE = 0.01;

/** Cuts and solves slides on one site under one combination. */
export class SlideSolver {
  readonly input: Slope3dInput;
  readonly site: Site;
  readonly combination: SlopeCombination;
  readonly meter: WorkMeter;
  /** That of the factor which is reported. */
  readonly full: Fineness;
  readonly #soundings = new Pool(() => new Sounding());
  readonly #columns = new Pool(() => new Column());
  readonly #probe: BaseProbe;
  readonly #addLoads: (mass: Mass) => void;

  constructor(input: Slope3dInput, site: Site, combination: SlopeCombination, meter: WorkMeter) {
    this.input = input;
    this.site = site;
    this.combination = combination;
    this.meter = meter;
    this.full = { cells: input.options.columns, halvings: FULL_HALVINGS };
    this.#probe = site.probe(combination.materials);
    this.#addLoads = columnLoads(input, site, combination);
  }

  /** The columns of a slide, with their soil and loads. */
  cut(slide: Slide, fineness: Fineness): Mass | Rejection {
    const { isTrial } = fineness;
    this.#soundings.release();
    this.#columns.release();
    const sounder = new Sounder(this.site, slide.shape, isTrial ? this.#soundings : undefined);
    const grid = fitGrid(sounder, slide, fineness.cells, this.meter);
    const mass = grid
      ? new ColumnCutter(sounder, grid, fineness, isTrial ? this.#columns : undefined).cut(this.meter)
      : 'misses-ground';
    if (typeof mass === 'string') return mass;
    if (fineness === this.full && mass.columns.length < LEAST_COLUMNS) return 'too-few-columns';
    const fault = this.#weigh(mass);
    if (fault) return fault;
    this.#addLoads(mass);
    return mass;
  }

  /** Leaves the forces of the solution in the mass's columns. */
  solve(
    slide: Slide,
    mass: Mass,
    method: ColumnMethod,
    leastMAlpha: number,
    isThorough = true,
  ): SolvedSlide | Rejection {
    const balance = new Balance(mass, method === 'morgenstern-price', this.meter, isThorough);
    const curved = mass.columns.filter(({ isCurved }) => isCurved);
    let last = NaN;
    for (let reading = 0; reading < MOST_READINGS; reading++) {
      const solution = solveMethod(balance, method);
      if (typeof solution === 'string') return solution;
      balance.residuals(solution.state);
      const k = solution.state[K]!;
      if (curved.length === 0 || Math.abs(k - last) < SETTLED * k * (isThorough ? 1 : 100)) {
        if (hasSmallMAlpha(mass, leastMAlpha)) return 'small-m-alpha';
        return { ...solution, slide, mass, factor: 1 / k };
      }
      last = k;
      this.#readEnvelopes(mass, curved, reading < 5 ? 1 : 0.5);
    }
    return 'unsettled';
  }

  cutAndSolve(
    slide: Slide,
    fineness: Fineness,
    method: ColumnMethod,
    leastMAlpha: number,
  ): SolvedSlide | Rejection {
    const mass = this.cut(slide, fineness);
    return typeof mass === 'string' ? mass : this.solve(slide, mass, method, leastMAlpha);
  }

  #weigh(mass: Mass): Rejection | undefined {
    const probe = this.#probe;
    const { soilWeight, kh, kv } = this.combination;
    const facing = facingOf(mass);
    for (const column of mass.columns) {
      if (!probe.moveTo(column.east, column.north, column.base, column.seam)) return 'below-model';
      // A sliver at an outcrop may have its middle just on the rock, where it has no weight and is given no strength.
      const isSliver = column.ground - column.base < 1e-3;
      if ((probe.form === 'high-strength' || probe.form === 'bedrock') && !isSliver) return 'high-strength';
      column.material = probe.material;
      column.isCurved = probe.form === 'curved';
      column.porePressure = probe.porePressure;
      column.weight =
        probe.soilStress *
        column.planArea *
        (column.slopeX > 0 ? soilWeight.unfavourable : soilWeight.favourable);
      const effective = probe.soilStress + column.vertical / column.planArea - probe.porePressure;
      this.#readStrength(column, Math.max(effective, 0) * (column.planArea / column.baseArea) ** 2, facing);
      mass.push(column, (1 + kv) * column.weight, 0, 0, column.x, column.z, probe.centroid);
      mass.shake(column, kh * column.weight, probe.centroid);
      this.meter.spend(2);
    }
    return undefined;
  }

  /** Moves each base's tangent some of the way to the stress that it now carries. */
  #readEnvelopes(mass: Mass, curved: readonly Column[], share: number): void {
    const facing = facingOf(mass);
    for (const column of curved) {
      const stress = Math.max(column.normal / column.baseArea - column.porePressure, 0);
      this.#probe.moveTo(column.east, column.north, column.base, column.seam);
      this.#readStrength(column, column.readAt + share * (stress - column.readAt), facing);
      this.meter.spend(8);
    }
  }

  #readStrength(column: Column, stress: number, facing: number): void {
    this.#probe.readStrength(stress, column.slopeX, facing);
    column.readAt = stress;
    column.cohesion = this.#probe.cohesion;
    column.friction = this.#probe.friction;
  }
}

/** Whether mα is below a limit over a notable part of the toe. It is small at a steep crest too, and harmless there. */
export function hasSmallMAlpha({ columns }: Mass, limit: number): boolean {
  let [whole, small] = [0, 0];
  for (const { planArea, slopeX, mAlpha } of columns) {
    whole += planArea;
    if (slopeX < 0 && mAlpha < limit) small += planArea;
  }
  return small > NOTABLE_SHARE * whole;
}

function facingOf({ shape }: Mass): number {
  return Math.cos(shape.turn) >= 0 ? 1 : -1;
}
