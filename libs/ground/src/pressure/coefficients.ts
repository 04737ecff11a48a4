import { DEGREE } from '@berm/numerics';

const { acos, asin, atan, cos, exp, sin, sqrt, tan } = Math;

/** All in degrees. */
export interface PressureAngles {
  /** φ. */
  readonly friction: number;
  /** δ. */
  readonly wallFriction?: number;
  /** β, of the back from the vertical: positive where the soil lies over it. */
  readonly back?: number;
  /** ε, of the ground: positive where it rises away from the wall. */
  readonly slope?: number;
  /** θ, by which an earthquake turns gravity. */
  readonly shaking?: number;
}

/** φ, δ, β, ε and θ. */
function inRadians({
  friction,
  wallFriction = 0,
  back = 0,
  slope = 0,
  shaking = 0,
}: PressureAngles): [number, number, number, number, number] {
  return [friction * DEGREE, wallFriction * DEGREE, back * DEGREE, slope * DEGREE, shaking * DEGREE];
}

/** Whether cohesionless ground at this slope can stand at all. */
export function hasActiveState({ friction, slope = 0, shaking = 0 }: PressureAngles): boolean {
  return slope + shaking <= friction + 1e-9;
}

/**
 * Coulomb's Ka as Müller-Breslau wrote it, and Mononobe and Okabe's where θ is not 0. The thrust ½γH²K, with H
 * vertical, points δ + β below the horizontal. With δ = ε and β = 0 it is Rankine's.
 *
 * Where there is no active state the root is taken as zero, as in EN 1998-5 (E.3): ask `hasActiveState` first.
 * Nothing is returned for δ + β + θ of 90° or more, where the thrust would run along the wall.
 */
export function activeCoefficient(angles: PressureAngles): number | undefined {
  const [phi, delta, beta, epsilon, theta] = inRadians(angles);
  const lean = cos(delta + beta + theta);
  if (lean < 1e-6 || cos(epsilon - beta) < 1e-6) return undefined;
  // A back that overhangs at less than φ is left by the soil.
  if (cos(phi - beta - theta) <= 0) return 0;
  const root = sqrt(
    Math.max(0, (sin(phi + delta) * sin(phi - epsilon - theta)) / (lean * cos(epsilon - beta))),
  );
  return cos(phi - beta - theta) ** 2 / (cos(theta) * cos(beta) ** 2 * lean * (1 + root) ** 2);
}

/** Kp on a plane wedge, which is unsafe for δ > φ/3. There is none if the ground cannot stand, or no plane gives way. */
export function passiveCoefficient(angles: PressureAngles): number | undefined {
  const [phi, delta, beta, epsilon, theta] = inRadians(angles);
  const lean = cos(delta - beta + theta);
  const square = (sin(phi + delta) * sin(phi + epsilon - theta)) / (lean * cos(epsilon - beta));
  if (lean < 1e-6 || phi + epsilon < theta || square >= 1) return undefined;
  return cos(phi + beta - theta) ** 2 / (cos(theta) * cos(beta) ** 2 * lean * (1 - sqrt(square)) ** 2);
}

/** Rankine's coefficients on a vertical plane, for a thrust parallel to the ground. */
export function rankineCoefficients(
  friction: number,
  slope: number,
): { active: number; passive: number } | undefined {
  const along = cos(slope * DEGREE);
  const root = sqrt(along ** 2 - cos(friction * DEGREE) ** 2);
  if (Number.isNaN(root)) return undefined;
  return {
    active: (along * (along - root)) / (along + root),
    passive: (along * (along + root)) / (along - root),
  };
}

/** Jaky's K0, with the terms of EN 1997-1 9.5.2 for overconsolidation and rising ground. */
export function atRestCoefficient(friction: number, overconsolidation = 1, slope = 0): number {
  return (1 - sin(friction * DEGREE)) * sqrt(overconsolidation) * (1 + sin(Math.max(0, slope) * DEGREE));
}

/** What Caquot and Kérisel's curved surface multiplies Coulomb's Ka by. It is 1 at the least. */
export function caquotKeriselFactor(angles: PressureAngles): number {
  const [phi, signedDelta, beta, epsilon] = inRadians(angles);
  if (phi === 0) return 1;
  const delta = Math.abs(signedDelta);
  const cotDelta = 1 / tan(delta);
  const gap = cotDelta - sqrt(Math.max(0, cotDelta ** 2 - 1 / tan(phi) ** 2));
  const m = delta < 1e-7 ? 0 : 2 * Math.sign(signedDelta) * atan(gap / (1 + 1 / sin(phi)));
  const planeBack = (m + epsilon - asin(Math.max(-1, Math.min(1, sin(epsilon) / sin(phi))))) / 2;
  const lambda = (beta - planeBack) / (beta + planeBack + Math.PI - 2 * phi);
  const power = sqrt(sin(phi)) * (2 - (tan(epsilon) ** 2 + tan(delta) ** 2) / (2 * tan(phi) ** 2));
  const base = (1 - 0.9 * lambda ** 2 - 0.1 * lambda ** 4) * (1 - 0.3 * lambda ** 3);
  return base > 0 ? Math.max(1, base ** -power) : 1;
}

/** The normal component of Kp on a vertical face, for a curved surface (EN 1997-1 Annex C.2). */
export function curvedPassiveCoefficient(angles: PressureAngles): number | undefined {
  const [phi, delta, , epsilon] = inRadians(angles);
  if (Math.abs(epsilon) > phi || Math.abs(delta) > phi) return undefined;
  if (phi === 0) return 1;
  const atGround = (acos(-sin(epsilon) / sin(phi)) - phi - epsilon) / 2;
  const atWall = (acos(sin(delta) / sin(phi)) - phi - delta) / 2;
  const fan = atGround + epsilon - atWall;
  const ends = (1 + sin(phi) * sin(2 * atWall + phi)) / (1 - sin(phi) * sin(2 * atGround + phi));
  return cos(epsilon) ** 2 * exp(2 * fan * tan(phi)) * ends;
}

/** Lancellotta's (2007) lower bound on the horizontal Kp of a vertical face. On still ground it is that of Annex C. */
export function lowerBoundPassiveCoefficient(angles: PressureAngles): number | undefined {
  const [phi, delta, , epsilon, theta] = inRadians(angles);
  const tilt = epsilon - theta;
  if (Math.abs(tilt) > phi + 1e-12 || Math.abs(delta) > phi + 1e-12) return undefined;
  if (phi === 0) return 1;
  const root = (angle: number): number => sqrt(Math.max(0, sin(phi) ** 2 - sin(angle) ** 2));
  const turn = (angle: number): number => asin(Math.max(-1, Math.min(1, sin(angle) / sin(phi))));
  const fan = turn(delta) + turn(tilt) + delta + epsilon + theta;
  const normal = ((cos(delta) * (cos(delta) + root(delta))) / (cos(tilt) - root(tilt))) * exp(fan * tan(phi));
  return (normal * cos(tilt)) / cos(theta);
}
