import type { StripLoad } from '@berm/ground';
import { clamp, tanDegrees } from '@berm/numerics';
import type { CulvertDefinition } from '../schema/culvert-schema.ts';

/* The load models of EN 1991-2, as recalled. */

/** Farther from the culvert than any load that matters. */
export const ENDLESS = 1e5;
/** Through fill (4.9.1). Through concrete it is 45° (4.3.6). */
const SPREAD = tanDegrees(30);
const ROAD = {
  axles: [300, 200, 100],
  wheelbase: 1.2,
  track: 2,
  wheel: 0.4,
  lane: 3,
  lanePressure: 9,
} as const;
const RAIL = { axles: 1000, length: 6.4, train: 80, sleeper: 2.6 } as const;

type Vehicle = NonNullable<CulvertDefinition['vehicle']>;

/** The pressures under the most loaded metre of the barrel, below a depth of fill and then of concrete. */
export function vehicleStrips(vehicle: Vehicle, x: number, fill: number, concrete: number): StripLoad[] {
  const spread = 2 * (fill * SPREAD + concrete);
  const strip = (from: number, to: number, pressure: number): StripLoad => ({
    kind: 'strip',
    from,
    to,
    vertical: [vehicle.factor * pressure, vehicle.factor * pressure],
    outward: [0, 0],
  });
  const patch = (middle: number, length: number, force: number): StripLoad =>
    strip(middle - length / 2, middle + length / 2, force / length);

  if (vehicle.model === 'lm71') {
    const across = RAIL.sleeper + spread;
    const excess = RAIL.axles - RAIL.train * RAIL.length;
    return [patch(x, RAIL.length + spread, excess / across), strip(-ENDLESS, ENDLESS, RAIL.train / across)];
  }
  const wheel = ROAD.wheel + spread;
  const axle = axleIntensity(wheel, vehicle.lanes);
  const axles =
    wheel < ROAD.wheelbase
      ? [-1, 1].map((side) => patch(x + (side * ROAD.wheelbase) / 2, wheel, axle))
      : [patch(x, ROAD.wheelbase + wheel, 2 * axle)];
  return [...axles, strip(-ENDLESS, ENDLESS, ROAD.lanePressure)];
}

/** Of an axle on a metre of barrel, where its wheels have spread to a width. Lane 1 lies between lanes 2 and 3. */
function axleIntensity(wheel: number, lanes: number): number {
  const across = Math.min(2 * wheel, ROAD.track + wheel);
  const overlapping = ROAD.track + wheel > 2 * ROAD.lane ? 3 : ROAD.track + wheel > ROAD.lane ? 2 : 1;
  return ROAD.axles.slice(0, Math.min(lanes, overlapping)).reduce((sum, load) => sum + load / across, 0);
}

/** In kN, over a loaded length: 4.4.1 for a road, and for a railway the greater of traction and braking in 6.5.3. */
export function brakingForce({ model, factor }: Vehicle, length: number): number {
  return model === 'lm1'
    ? clamp(factor * (360 + 2.7 * length), 180 * factor, 900)
    : factor * Math.max(Math.min(33 * length, 1000), 20 * length);
}
