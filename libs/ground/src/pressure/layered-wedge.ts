import type { Point } from '@berm/drawing';
import { atanDegrees, DEGREE } from '@berm/numerics';
import type { Column, Stratum } from '../column/strata.ts';
import { type GroundLoad, loadBetween, pressureAt } from './ground-loads.ts';
import { type Bay, type BayLayer, layerAt, levelOn } from './layered-ground.ts';

/** In degrees. The best of the scan is refined by halving the step. */
const ANGLES = { least: 5, most: 85, step: 5, halvings: 7, steepest: 89 };
/** Bases are also laid along this many of the dipping boundaries, the nearest first. */
const MOST_DIPS = 12;
/** A base goes this far past a boundary before it looks at its soil again. */
const NUDGE = 1e-7;
const BACK_STEPS = 16;

export interface LayeredLoading {
  readonly loads: readonly GroundLoad[];
  readonly kh: number;
  readonly kv: number;
  /** δ in degrees, of the forces on a slice whose base is in a soil at a level. */
  readonly wallFrictionIn: (stratum: Stratum, level: number) => number;
}

export interface LayeredThrust {
  /** The level force of soil and water together. */
  readonly thrust: number;
  readonly exit: Point;
}

/** What lies on a base: per metre of its plan width, or in all. */
interface Burden {
  /** Of soil and loads. */
  weight: number;
  /** The part of that which an earthquake shakes. It leaves out the water of a pervious soil. */
  mass: number;
  /** The upward push of the pore water. */
  lift: number;
  outward: number;
}

/** Where a base starts on the plane, with what rests on the plane above it: less than nothing if that overhangs. */
interface Start {
  readonly x: number;
  readonly y: number;
  readonly onPlane: Burden;
}

/**
 * Wedges through ground whose soils differ. A base is straight, or bends at each boundary as Rankine's does, to an
 * angle plus φ/2. Each upright slice over it has the strength of the soil that it stands on, and adds
 *
 *     ΔPh = { W′ (1 + kv) sin(ρ − φ) + (kh W + H) cos(ρ − φ) − c L cos φ } cos(δ + β) / cos(ρ − φ − δ − β) + u Δy
 *
 * Soil takes no tension, so a wedge ends at an upright crack wherever that makes its thrust greater.
 */
export class LayeredWedge {
  readonly #top: Point;
  readonly #tanBack: number;
  readonly #bays: readonly Bay[];
  readonly #water: Omit<Column, 'strata'>;
  readonly #loading: LayeredLoading;
  /** The x of each edge of a load, in order. */
  readonly #edges: readonly number[];
  readonly #dips: readonly number[];

  constructor(
    [top, foot]: readonly [Point, Point],
    bays: readonly Bay[],
    water: Omit<Column, 'strata'>,
    loading: LayeredLoading,
  ) {
    this.#top = top;
    this.#tanBack = (foot[0] - top[0]) / (top[1] - foot[1]);
    this.#bays = bays;
    this.#water = water;
    this.#loading = loading;
    const edges = loading.loads.flatMap((load) => (load.kind === 'line' ? load.at[0] : [load.from, load.to]));
    this.#edges = [...new Set(edges)].filter((x) => x < (bays.at(-1)?.right ?? 0)).sort((a, b) => a - b);
    const dips = bays.flatMap(({ layers }) =>
      layers.flatMap(({ top: { slope }, stratum }, index) =>
        index > 0 && stratum?.material !== layers[index - 1]!.stratum?.material
          ? Math.round(100 * atanDegrees(slope)) / 100
          : [],
      ),
    );
    this.#dips = [...new Set(dips)].filter((dip) => dip > 1).slice(0, MOST_DIPS);
  }

  /** The wedge that pushes hardest on the plane above a level. */
  above(level: number): LayeredThrust {
    const x = this.#top[0] + (this.#top[1] - level) * this.#tanBack;
    const start = { x: x + 100 * NUDGE, y: level + 10 * NUDGE, onPlane: this.#onPlaneAbove(x, level) };
    const toLoads = this.#edges
      .filter((edge) => edge > x)
      .map((edge) => atanDegrees((this.#surfaceAt(edge) - level) / (edge + 1e-4 - x)));
    const alongBoundaries = this.#dips.flatMap((dip) => [dip - 0.02, dip + 0.02]);
    const straight = this.#greatest(start, 0, [...toLoads, ...alongBoundaries]);
    const bent = this.#greatest(start, 0.5, []);
    return bent.thrust > straight.thrust * (1 + 1e-4) ? bent : straight;
  }

  /** `bend` is the share of each soil's φ by which the base steepens in it. */
  #greatest(start: Start, bend: number, likely: readonly number[]): LayeredThrust {
    let best: LayeredThrust = { thrust: 0, exit: this.#top };
    let bestAngle: number | undefined;
    const attempt = (angle: number): void => {
      if (angle <= 0 || angle > ANGLES.steepest) return;
      const wedge = this.#along(start, angle, bend);
      if (wedge.thrust > best.thrust) [best, bestAngle] = [wedge, angle];
    };
    for (let angle = ANGLES.least; angle <= ANGLES.most; angle += ANGLES.step) attempt(angle);
    likely.forEach(attempt);
    for (let count = 1; bestAngle !== undefined && count <= ANGLES.halvings; count++) {
      const [middle, step] = [bestAngle, ANGLES.step / 2 ** count];
      attempt(middle - step);
      attempt(middle + step);
    }
    return best;
  }

  #along(start: Start, angle: number, bend: number): LayeredThrust {
    const { loads, kh, kv, wallFrictionIn } = this.#loading;
    const [topX, topY] = this.#top;
    const back = Math.atan(this.#tanBack);
    let { x, y } = start;
    let [thrust, greatest, stalls, bayIndex] = [0, 0, 0, 0];
    // A bent base stalls on a boundary that is steeper than it above and flatter than it below.
    while (stalls < 4) {
      while (this.#bays[bayIndex] && this.#bays[bayIndex]!.right <= x) bayIndex++;
      const bay = this.#bays[bayIndex];
      const layer = bay && layerAt(bay, x, y);
      const soil = layer?.stratum;
      if (!bay || !layer || !soil || soil.behaviour === 'rock') break;

      const rho = (angle + bend * soil.friction) * DEGREE;
      if (rho > ANGLES.steepest * DEGREE) break;
      const slope = Math.tan(rho);
      const width = this.#runFrom(x, y, slope, bay, layer) + NUDGE;
      const rise = width * slope;
      const phi = soil.friction * DEGREE;
      const lean = wallFrictionIn(soil, y + rise / 2) * DEGREE + back;
      const divisor = Math.cos(rho - phi - lean);
      if (divisor < 1e-3) break;

      const scale = Math.cos(lean) / divisor;
      const [down, along] = [scale * (1 + kv) * Math.sin(rho - phi), scale * Math.cos(rho - phi)];
      const isWet = soil.behaviour === 'drained' && soil.isSubmerged;
      const push = ({ weight, mass, lift, outward }: Burden): number =>
        down * (isWet ? weight - lift : weight) + along * (kh * mass + outward);
      const holding = scale * soil.cohesion * Math.cos(phi) * (1 + slope * slope) ** 0.5;
      const fromPlane = push(start.onPlane) / (topY - start.y);
      const rateAt = (run: number): number => {
        const burden = this.#burdenAt(bay, x + run, y + run * slope, x + width / 2);
        const beside = (isWet ? burden.lift : 0) + (y + rise / 2 < topY ? fromPlane : 0);
        return push(burden) - holding + beside * slope;
      };
      const record = (run: number, sum: number): void => {
        const notYetTaken = back < 0 ? fromPlane * Math.max(0, topY - y - run * slope) : 0;
        if (x + run >= topX) greatest = Math.max(greatest, sum + notYetTaken);
      };

      const [first, last] = [rateAt(0), rateAt(width)];
      if (first > 0 && last < 0) {
        const run = (width * first) / (first - last);
        record(run, thrust + (first * run) / 2);
      }
      thrust += ((first + last) * width) / 2;
      // A line load ends its slice, so a crack within the slice leaves it out.
      for (const load of loads)
        if (load.kind === 'line' && load.at[0] >= x && load.at[0] < x + width)
          thrust += push({ weight: load.vertical, mass: load.vertical, lift: 0, outward: load.outward });
      record(width, thrust);
      x += width;
      y += rise;
      stalls = width < 100 * NUDGE ? stalls + 1 : 0;
    }
    return { thrust: greatest, exit: [x, y] };
  }

  /** How far a base runs before its soil, or the way in which its burden varies, changes. */
  #runFrom(x: number, y: number, slope: number, bay: Bay, { top, bottom }: BayLayer): number {
    let run = Math.min(bay.right, this.#edges.find((edge) => edge >= x) ?? Infinity) - x;
    if (slope > top.slope) run = Math.min(run, (levelOn(top, x) - y) / (slope - top.slope));
    if (slope < bottom.slope) run = Math.min(run, (y - levelOn(bottom, x)) / (bottom.slope - slope));
    if (y < this.#water.waterLevel) run = Math.min(run, (this.#water.waterLevel - y) / slope);
    return y < this.#top[1] ? Math.min(run, (this.#top[1] - y) / slope) : run;
  }

  /** On a point of a bay, with the strip loads that cover `under`. */
  #burdenAt({ layers }: Bay, x: number, y: number, under: number): Burden {
    const surface = layers[0] ? levelOn(layers[0].top, x) : y;
    const water = Math.min(this.#water.waterLevel, surface);
    const burden = {
      weight: 0,
      mass: 0,
      lift: this.#water.waterUnitWeight * Math.max(0, water - y),
      outward: 0,
    };
    for (const { top, bottom, stratum } of layers) {
      const [upper, lower] = [levelOn(top, x), Math.max(y, levelOn(bottom, x))];
      if (upper <= y) break;
      if (!stratum) continue;
      const moist = stratum.moistWeight * (upper - lower);
      const soaked = (stratum.unitWeight - stratum.moistWeight) * Math.max(0, Math.min(upper, water) - lower);
      burden.weight += moist + soaked;
      burden.mass += moist + (stratum.isPervious && stratum.behaviour === 'drained' ? 0 : soaked);
    }
    for (const load of this.#loading.loads) {
      if (load.kind === 'line' || load.from > under || load.to < under) continue;
      const pressure = pressureAt(load, load.vertical, x);
      burden.weight += pressure;
      burden.mass += pressure;
      burden.outward += pressureAt(load, load.outward, x);
    }
    return burden;
  }

  /** Between a leaning plane and the vertical through a point of it. The slices share it by their rise. */
  #onPlaneAbove(endX: number, endY: number): Burden {
    const [topX, topY] = this.#top;
    const total = { weight: 0, mass: 0, lift: 0, outward: 0 };
    const step = (endX - topX) / BACK_STEPS;
    for (let index = 0.5; step !== 0 && index < BACK_STEPS; index++) {
      const x = topX + index * step;
      const bay = this.#bays.find(({ right }) => right > x);
      if (!bay) continue;
      const burden = this.#burdenAt(bay, x, topY + ((endY - topY) * index) / BACK_STEPS, x);
      for (const part of ['weight', 'mass', 'lift', 'outward'] as const) total[part] += step * burden[part];
    }
    for (const load of this.#loading.loads) {
      if (load.kind !== 'line' || loadBetween(load, topX, endX + 100 * NUDGE).length === 0 || step <= 0)
        continue;
      total.weight += load.vertical;
      total.mass += load.vertical;
      total.outward += load.outward;
    }
    return total;
  }

  #surfaceAt(x: number): number {
    const top = this.#bays.find(({ right }) => right > x)?.layers[0]?.top;
    return top ? levelOn(top, x) : -Infinity;
  }
}
