import { error, type Message, warning } from '@berm/analysis';
import type { Combination } from '@berm/codes';
import type { StratumPressure } from '@berm/ground';
import { roundTo } from '@berm/numerics';
import type { LoadedWall } from './loaded-wall.ts';
import type { ThrustPlane } from './thrust-plane.ts';

/** A stratum in which the ground cannot stand, or the thrust has no solution. */
export interface ThrustFault extends StratumPressure {
  readonly combination: Combination;
  readonly plane: ThrustPlane;
}

/** On the planes of the whole wall, and on its stem. */
export function thrustFaults({ bodies, combinations, geometry }: LoadedWall): ThrustFault[] {
  const { stability, overturning, structural, service, piles } = combinations;
  const onStem = !geometry.stem
    ? []
    : geometry.joints.length > 0
      ? [...stability, ...overturning]
      : structural;
  const trials = [
    ...bodies.whole.faces.map(
      ({ plane }) =>
        [plane, new Set([...stability, ...overturning, ...structural, ...service, ...piles])] as const,
    ),
    ...(onStem.length > 0 ? [[bodies.stemPlane, onStem] as const] : []),
  ];
  return trials.flatMap(([plane, under]) =>
    [...under].flatMap((combination) => {
      const { soil, pressures } = plane.under(combination);
      return [...soil.strata, ...pressures.strata]
        .filter(({ fault }) => fault)
        .map((stratum) => ({ ...stratum, combination, plane }));
    }),
  );
}

export function diagnoseThrust(wall: LoadedWall): Message[] {
  const { plane } = wall.bodies.whole.faces.at(-1)!;
  const delta = wall.options.thrust.wallFriction ?? 0;
  const smoother = [plane, ...(wall.geometry.stem ? [wall.bodies.stemPlane] : [])]
    .flatMap(({ column }) => column.strata)
    .find(({ behaviour, friction }) => behaviour === 'drained' && friction < delta);
  if (smoother) {
    const text = `The wall friction of ${delta}° is greater than the friction angle of "${smoother.material}", ${smoother.friction}°. Lower it.`;
    return [error('wall-friction-too-great', text, { related: [['materials', smoother.material]] })];
  }

  const faults = thrustFaults(wall);
  const fatal = faults.find(({ fault, angles }) => fault === 'no-solution' || angles.shaking === 0);
  const shown = fatal ?? faults[0];
  return shown ? [describeFault(shown, wall)] : [];
}

function describeFault(
  { fault, angles, combination, stratum, plane }: ThrustFault,
  { site }: LoadedWall,
): Message {
  const degrees = (angle: number): string => `${roundTo(angle, 1)}°`;
  const place = { related: [['materials', stratum.material]], at: site.tiling.frame.world(...plane.top) };
  const { friction, slope, shaking, wallFriction, back } = angles;
  if (fault === 'no-solution') {
    const sum = `δ + β + θ = ${degrees(wallFriction + back + shaking)}`;
    const text = `${combination.title}: the thrust of "${stratum.material}" has no solution, since ${sum}, or the ground’s slope, turns it along the wall. Steepen the back, or lower the wall friction.`;
    return error('no-thrust-solution', text, place);
  }
  const strength = `the design friction angle of "${stratum.material}", ${degrees(friction)}`;
  if (shaking === 0)
    return error(
      'backfill-too-steep',
      `${combination.title}: the ground behind rises at ${degrees(slope)}, which is steeper than ${strength}, so it cannot stand. Flatten it, or draw where it ends.`,
      place,
    );
  const text = `${combination.title}: Mononobe-Okabe has no solution, since the slope of ${degrees(slope)} and the seismic angle of ${degrees(shaking)} together exceed ${strength}. The ground behind would slide. The other checks take the root as zero, as EN 1998-5 (E.3) does, and may understate the thrust.`;
  return warning('no-mononobe-okabe-solution', text, place);
}
