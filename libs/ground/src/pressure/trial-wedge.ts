import { levelOf, type Point } from '@berm/drawing';
import { DEGREE } from '@berm/numerics';
import { type GroundLoad, pressureAt } from './ground-loads.ts';

/** Planes come out this many heights from the wall, each so many times farther than the last. */
const SCAN = { nearest: 0.004, farthest: 200, ratio: 1.3 };
/** A peak of the scan is refined if it comes within this share of the highest. */
const RIVAL_PEAK = 0.05;
const REFINEMENTS = 14;
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** The soil of a wedge, and what acts on it. Angles are in degrees. */
export interface WedgeSoil {
  readonly friction: number;
  readonly cohesion: number;
  readonly wallFriction: number;
  readonly kh: number;
  readonly kv: number;
  /** Above the first step. */
  readonly unitWeight: number;
  /** Level boundaries from the top down, with what the unit weight gains under each. */
  readonly steps: readonly { readonly level: number; readonly gain: number }[];
}

export interface Wedge {
  /** The whole thrust, at δ + β below the horizontal. */
  readonly thrust: number;
  readonly exit: Point;
  /** The thrust still grows at the farthest plane: the ground slides by itself. */
  readonly isEndless: boolean;
}

/** A point of the ground, with the area and the loads between it and the top of the wall. */
interface Station {
  readonly x: number;
  readonly y: number;
  /** Swept by a ray from the top of the wall. */
  readonly area: number;
  readonly vertical: number;
  readonly outward: number;
}

/**
 * Coulomb's wedge on broken ground with finite loads. For a plane at ρ, with W the soil and loads above it,
 *
 *     P = { W [(1 + kv) sin(ρ − φ) + kh cos(ρ − φ)] + H cos(ρ − φ) − c L cos φ } / cos(ρ − φ − δ − β)
 *
 * It has a peak at corners of the ground and edges of loads, so those planes are tried as well as a scan.
 */
export class TrialWedge {
  readonly #top: Point;
  readonly #tanBack: number;
  readonly #stations: Station[];
  /** For the stretch after each station, how far a varying load sags from the straight line between the two. */
  readonly #sags: (readonly [vertical: number, outward: number])[] = [];
  readonly #thrusts: Float64Array;

  /** `ground` starts at the top of the plane. Past its end it goes on at `farSlope`, a tangent. */
  constructor(ground: readonly Point[], foot: Point, farSlope: number, loads: readonly GroundLoad[]) {
    const top = (this.#top = ground[0]!);
    const height = top[1] - foot[1];
    this.#tanBack = (foot[0] - top[0]) / height;
    const [endX, endY] = ground.at(-1)!;
    const farX = Math.max(endX + height, top[0] + SCAN.farthest * height);
    const line: Point[] = [...ground, [farX, endY + farSlope * (farX - endX)]];

    const xs = loads.flatMap((load) =>
      load.kind === 'line' ? [load.at[0], load.at[0] + 1e-7] : [load.from, load.to],
    );
    for (let reach = SCAN.nearest * height; top[0] + reach < farX; reach *= SCAN.ratio)
      xs.push(top[0] + reach);
    const corners = new Set(line.map(([x]) => x));
    const added = xs.filter((x) => x > top[0] && x < farX && !corners.has(x));
    const points = [...line, ...added.map((x): Point => [x, levelOf(line, x)])].sort((a, b) => a[0] - b[0]);

    this.#stations = [{ x: top[0], y: top[1], area: 0, vertical: 0, outward: 0 }];
    for (const point of points.slice(1)) this.#addStation(point, loads);
    this.#thrusts = new Float64Array(points.length);
  }

  #addStation([x, y]: Point, loads: readonly GroundLoad[]): void {
    const last = this.#stations.at(-1)!;
    const [x0, y0] = this.#top;
    let { vertical, outward } = last;
    let [verticalSag, outwardSag] = [0, 0];
    for (const load of loads) {
      if (load.kind === 'line') {
        if (load.at[0] < last.x || load.at[0] >= x) continue;
        vertical += load.vertical;
        outward += load.outward;
      } else if (load.from < (last.x + x) / 2 && load.to > (last.x + x) / 2) {
        const half = (x - last.x) / 2;
        const [v0, v1] = [pressureAt(load, load.vertical, last.x), pressureAt(load, load.vertical, x)];
        const [h0, h1] = [pressureAt(load, load.outward, last.x), pressureAt(load, load.outward, x)];
        vertical += half * (v0 + v1);
        outward += half * (h0 + h1);
        verticalSag += half * (v1 - v0);
        outwardSag += half * (h1 - h0);
      }
    }
    const area = last.area + ((x - x0) * (last.y - y0) - (last.x - x0) * (y - y0)) / 2;
    this.#stations.push({ x, y, area, vertical, outward });
    this.#sags.push([verticalSag, outwardSag]);
  }

  /** The wedge that pushes hardest on the plane above a level. */
  above(level: number, soil: WedgeSoil): Wedge {
    return this.#extreme(level, soil, 1);
  }

  /** The wedge that resists least when the plane is pushed into it: its strength and its inertia act the other way. */
  passiveAbove(level: number, soil: WedgeSoil): Wedge {
    const reversed = {
      ...soil,
      friction: -soil.friction,
      wallFriction: -soil.wallFriction,
      cohesion: -soil.cohesion,
      kh: -soil.kh,
    };
    const { thrust, exit } = this.#extreme(level, reversed, -1);
    return { thrust: -thrust, exit, isEndless: false };
  }

  /** The greatest of the thrusts times `sense`. */
  #extreme(level: number, soil: WedgeSoil, sense: 1 | -1): Wedge {
    const stations = this.#stations;
    const thrusts = this.#thrusts;
    if (level >= this.#top[1] - 1e-9) return { thrust: 0, exit: this.#top, isEndless: false };
    const footX = this.#top[0] + (this.#top[1] - level) * this.#tanBack;
    const thrustAt = this.#thrustFunction(footX, level, soil, sense);

    // A plane that passes above a nearer point of the ground has come out already.
    let lowest = stations[0]!;
    let highest = -Infinity;
    thrusts[0] = -Infinity;
    for (let index = 1; index < stations.length; index++) {
      const station = stations[index]!;
      const isSeen = (station.x - footX) * (lowest.y - level) >= (lowest.x - footX) * (station.y - level);
      if (isSeen) lowest = station;
      thrusts[index] = isSeen ? thrustAt(index) : -Infinity;
      highest = Math.max(highest, thrusts[index]!);
    }
    if (highest === -Infinity) return { thrust: 0, exit: this.#top, isEndless: false };

    let best = { place: 0, thrust: -Infinity };
    const last = stations.length - 1;
    for (let index = 1; index <= last; index++) {
      const thrust = thrusts[index]!;
      const isPeak = thrust >= thrusts[index - 1]! && (index === last || thrust >= thrusts[index + 1]!);
      if (!isPeak || thrust < highest - RIVAL_PEAK * Math.abs(highest)) continue;
      const from = thrusts[index - 1] === -Infinity ? index : index - 1;
      const to = index === last || thrusts[index + 1] === -Infinity ? index : index + 1;
      const refined = highestBetween(thrustAt, from, to);
      if (thrust > best.thrust) best = { place: index, thrust };
      if (refined.thrust > best.thrust) best = refined;
    }
    const { x, y } = this.#stationAt(best.place);
    return { thrust: best.thrust, exit: [x, y], isEndless: best.place > last - 1 && best.thrust > 0 };
  }

  /** `place` counts stations, with a fraction between two of them. */
  #stationAt(place: number): Station {
    const index = Math.floor(place);
    const share = place - index;
    const from = this.#stations[index]!;
    if (share === 0) return from;
    const to = this.#stations[index + 1]!;
    const sag = this.#sags[index]!;
    return {
      x: from.x + share * (to.x - from.x),
      y: from.y + share * (to.y - from.y),
      area: from.area + share * (to.area - from.area),
      vertical: from.vertical + share * (to.vertical - from.vertical - (1 - share) * sag[0]),
      outward: from.outward + share * (to.outward - from.outward - (1 - share) * sag[1]),
    };
  }

  #thrustFunction(footX: number, footY: number, soil: WedgeSoil, sense: 1 | -1): (place: number) => number {
    const [topX, topY] = this.#top;
    const tanBack = this.#tanBack;
    const sinPhi = Math.sin(soil.friction * DEGREE);
    const cosPhi = Math.cos(soil.friction * DEGREE);
    const lean = (soil.friction + soil.wallFriction) * DEGREE + Math.atan(tanBack);
    const sinLean = Math.sin(lean);
    const cosLean = Math.cos(lean);
    return (place) => {
      const station = this.#stationAt(place);
      const dx = station.x - footX;
      const dy = station.y - footY;
      const divisor = dx * cosLean + dy * sinLean;
      if (divisor <= 1e-9) return -Infinity;
      const area = station.area + (dx * (topY - footY) - dy * (topX - footX)) / 2;
      let weight = soil.unitWeight * area + station.vertical;
      for (const { level, gain } of soil.steps) {
        const height = level - footY;
        if (height <= 0) break;
        weight += gain * (dy > 0 ? Math.min(area, (height * height * (dx / dy + tanBack)) / 2) : area);
      }
      const down = weight * (1 + soil.kv) * (dy * cosPhi - dx * sinPhi);
      const along = (weight * soil.kh + station.outward) * (dx * cosPhi + dy * sinPhi);
      return (sense * (down + along - soil.cohesion * (dx * dx + dy * dy) * cosPhi)) / divisor;
    };
  }
}

/** By golden section. */
function highestBetween(
  thrustAt: (place: number) => number,
  from: number,
  to: number,
): { place: number; thrust: number } {
  let left = to - GOLDEN * (to - from);
  let right = from + GOLDEN * (to - from);
  let atLeft = thrustAt(left);
  let atRight = thrustAt(right);
  for (let count = 0; count < REFINEMENTS; count++) {
    if (atLeft > atRight) {
      to = right;
      right = left;
      atRight = atLeft;
      left = to - GOLDEN * (to - from);
      atLeft = thrustAt(left);
    } else {
      from = left;
      left = right;
      atLeft = atRight;
      right = from + GOLDEN * (to - from);
      atRight = thrustAt(right);
    }
  }
  return atLeft > atRight ? { place: left, thrust: atLeft } : { place: right, thrust: atRight };
}
