import { DEGREE } from '@berm/numerics';
import type { Column, Stratum } from '../column/strata.ts';
import { type Bay, layerAt, levelOn } from './layered-ground.ts';
import { type Diagram, type Piece, scaleDiagram, thrustOf } from './pressure-diagram.ts';
import { partOf } from './shortfall.ts';

const STEPS = 24;
/** Of the planes that are tried, in degrees. */
const ANGLES = { least: 9, most: 54, step: 3 };
const SLICES = 32;

export interface PassiveGround {
  readonly bays: readonly Bay[];
  /** Against the wall. It and the bays hold design strengths. */
  readonly column: Column;
  readonly surcharge: number;
  /** δ in degrees, where the wall has the soil that lies against it at a level. */
  readonly wallFrictionAt: (level: number) => number;
  /** What impenetrable ground resists with, over its overburden. */
  readonly rockPressure: number;
}

/**
 * A passive pressure that was found for the soils against a wall, lowered where those beyond it are weaker. Plane
 * wedges are pushed through the ground as it is, and again with each level as strong as it is at the wall. The thrust
 * above each depth falls by the ratio of the two, so that level layers change nothing, and it never rises.
 */
export function passiveBeyond(passive: Diagram, bottom: number, ground: PassiveGround): Piece[] {
  const top = ground.column.strata[0]!.top;
  const pieces: Piece[] = [];
  let kept = 0;
  for (let index = 1; index <= STEPS; index++) {
    const [upper, lower] = [index - 1, index].map((each) => top - ((top - bottom) * each) / STEPS) as [
      number,
      number,
    ];
    const own = thrustOf(passive, upper, lower).horizontal;
    if (own <= 0) continue;
    const allowed = shareAbove(lower, top, ground) * thrustOf(passive, Infinity, lower).horizontal;
    const scale = Math.min(1, Math.max(0, (allowed - kept) / own));
    pieces.push(...scaleDiagram(partOf(passive, upper, lower), scale));
    kept += scale * own;
  }
  return pieces;
}

function shareAbove(level: number, top: number, ground: PassiveGround): number {
  let [asItIs, asAtWall, water] = [Infinity, Infinity, 0];
  for (let angle = ANGLES.least; angle <= ANGLES.most; angle += ANGLES.step) {
    const plane = pushAlong(level, top, angle * DEGREE, ground);
    asItIs = Math.min(asItIs, plane.asItIs);
    if (plane.asAtWall < asAtWall) [asAtWall, water] = [plane.asAtWall, plane.water];
  }
  return asItIs < asAtWall && asAtWall < Infinity ? Math.max(0, (asItIs - water) / (asAtWall - water)) : 1;
}

/** The level thrusts of soil and water together, and the part of the second that is water. */
function pushAlong(
  level: number,
  top: number,
  rho: number,
  { bays, column, surcharge, wallFrictionAt, rockPressure }: PassiveGround,
): { asItIs: number; asAtWall: number; water: number } {
  const rise = (top - level) / SLICES;
  const width = rise / Math.tan(rho);
  const wallFriction = wallFrictionAt(level + rise / 2);
  const thrusts = { asItIs: 0, asAtWall: 0, water: 0 };
  for (let slice = 0.5; slice < 2 * SLICES; slice++) {
    const [x, y] = [slice * width, level + slice * rise];
    const bay = bays.find(({ right }) => right > x) ?? bays.at(-1)!;
    const soil = layerAt(bay, Math.min(x, bay.right), y)?.stratum;
    if (!soil) break;
    const stress = surcharge + overburden(bay, Math.min(x, bay.right), y, column);
    const poreIn = ({ behaviour, buoyantWeight }: Stratum): number =>
      behaviour === 'drained' && buoyantWeight !== undefined
        ? column.waterUnitWeight * Math.max(0, column.waterLevel - y)
        : 0;
    const push = (stratum: Stratum): number => {
      const [friction, cohesion] =
        stratum.behaviour === 'rock' ? [0, rockPressure / 2] : [stratum.friction, stratum.cohesion];
      const [phi, delta] = [friction * DEGREE, Math.min(wallFriction, (2 * friction) / 3) * DEGREE];
      const divisor = Math.cos(rho + phi + delta);
      const pore = poreIn(stratum);
      const held =
        Math.max(0, stress - pore) * Math.sin(rho + phi) + (cohesion * Math.cos(phi)) / Math.cos(rho);
      return divisor < 1e-3 ? Infinity : (width * held * Math.cos(delta)) / divisor + pore * rise;
    };
    const atWall = column.strata.find((stratum) => stratum.top >= y && stratum.bottom < y);
    const usual = atWall && atWall.material !== soil.material ? atWall : soil;
    thrusts.asItIs += push(soil);
    thrusts.asAtWall += push(usual);
    thrusts.water += poreIn(usual) * rise;
  }
  return thrusts;
}

function overburden({ layers }: Bay, x: number, y: number, { waterLevel, waterUnitWeight }: Column): number {
  let stress = waterUnitWeight * Math.max(0, waterLevel - levelOn(layers[0]!.top, x));
  for (const { top, bottom, stratum } of layers) {
    const [upper, lower] = [levelOn(top, x), Math.max(y, levelOn(bottom, x))];
    if (upper <= y) break;
    if (!stratum) continue;
    const soaked = Math.max(0, Math.min(upper, waterLevel) - lower);
    stress += stratum.moistWeight * (upper - lower - soaked) + stratum.unitWeight * soaked;
  }
  return stress;
}
