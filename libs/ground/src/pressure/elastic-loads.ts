import { type GroundLoad, pressureAt } from './ground-loads.ts';
import { differentiate, type Piece, withoutTension } from './pressure-diagram.ts';

const STEPS = 40;
const STRIP_PARTS = 12;
/** A patch is summed from point loads, this far apart if it is small. */
const PATCH_GRID = { spacing: 0.2, most: 16 };
const POISSON_RATIO = 0.35;
/** An endless strip is taken this many heights wide. */
const ENDLESS = 1000;

/** A load that is not long, or lies in the ground. Distances are from the plane on which it presses. */
export interface PatchLoad {
  readonly near: number;
  readonly far: number;
  /** Along the wall: 0 for a point, and left out for a long strip. */
  readonly length: number | undefined;
  readonly level: number;
  /** kN, or kN/m for a long strip. */
  readonly force: number;
  /** The pressure runs from 1 − taper times its mean at the near edge to 1 + taper at the far edge. */
  readonly taper?: number;
}

/** The free-field thrust, down to the depth z, of a uniform strip from a to b (Boussinesq). */
export function stripThrust(pressure: number, a: number, b: number, z: number): number {
  return z > 0 ? ((pressure * z) / Math.PI) * (Math.atan(b / z) - Math.atan(a / z)) : 0;
}

/** The same for a pressure that is 0 at the middle of the strip and grows by `gradient` in each metre. */
function taperThrust(gradient: number, a: number, b: number, z: number): number {
  if (z <= 0 || gradient === 0) return 0;
  const fromPlane = ((z * z) / (2 * Math.PI)) * Math.log1p(((b - a) * (b + a)) / (a * a + z * z));
  return gradient * (fromPlane - stripThrust((a + b) / 2, a, b, z));
}

/** The same for a line load at the distance x, with a part towards the plane (Flamant and Cerruti). */
function lineThrust(vertical: number, outward: number, x: number, z: number): number {
  if (z <= 0) return 0;
  return (
    (vertical * z * z + outward * x * z) / (Math.PI * (x * x + z * z)) +
    (outward * Math.atan2(z, x)) / Math.PI
  );
}

/** Boussinesq's radial stress under a point load, at the plan distance r and the depth z. */
export function radialStress(force: number, r: number, z: number, poissonRatio = POISSON_RATIO): number {
  const reach = Math.hypot(r, z);
  return (
    (force / (2 * Math.PI)) * ((3 * r * r * z) / reach ** 5 - (1 - 2 * poissonRatio) / (reach * (reach + z)))
  );
}

/** The free-field pressure of loads on the ground, on the vertical at `x` between two levels. */
export function elasticDiagram(
  loads: readonly GroundLoad[],
  x: number,
  top: number,
  bottom: number,
): Piece[] {
  if (loads.length === 0) return [];
  const thrustAbove = (level: number): number => {
    let sum = 0;
    for (const load of loads) {
      if (load.kind === 'line') {
        sum += lineThrust(load.vertical, load.outward, load.at[0] - x, Math.min(top, load.at[1]) - level);
        continue;
      }
      // The parts are narrow near the plane, where the pressure changes fast.
      const width = Math.min(load.to - load.from, ENDLESS * (top - bottom));
      const edge = (part: number): number => load.from + width * (part / STRIP_PARTS) ** 2;
      for (let part = 0; part < STRIP_PARTS; part++) {
        const [a, b] = [edge(part), edge(part + 1)];
        const middle = (a + b) / 2;
        sum += stripThrust(pressureAt(load, load.vertical, middle), a - x, b - x, top - level);
        sum += lineThrust(0, (b - a) * pressureAt(load, load.outward, middle), middle - x, top - level);
      }
    }
    return sum;
  };
  return differentiate(thrustAbove, top, bottom, STEPS, 0).flatMap(withoutTension);
}

/** The free-field pressure of a patch, opposite its middle, where it is greatest. */
export function patchDiagram(
  { near, far, length, level, force, taper = 0 }: PatchLoad,
  planeTop: number,
  bottom: number,
): Piece[] {
  const top = Math.min(planeTop, level);
  if (top <= bottom) return [];
  /** Of the pressure over its mean. */
  const gradient = far > near ? (2 * taper) / (far - near) : 0;
  if (length === undefined) {
    const thrustAbove = (y: number): number =>
      far > near
        ? stripThrust(force / (far - near), near, far, level - y) +
          taperThrust((gradient * force) / (far - near), near, far, level - y)
        : lineThrust(force, 0, near, level - y);
    return differentiate(thrustAbove, top, bottom, STEPS, 0).flatMap(withoutTension);
  }

  const across = middlesOf(near, far, taper === 0 ? 1 : PATCH_GRID.most);
  const along = middlesOf(-length / 2, length / 2);
  const share = force / (across.length * along.length);
  const pressureAtLevel = (y: number): number => {
    let sum = 0;
    for (const x of across) {
      const force = share * (1 + gradient * (x - (near + far) / 2));
      for (const offset of along) {
        const r = Math.hypot(x, offset);
        if (r > 0) sum += Math.max(0, radialStress(force, r, level - y)) * (x / r);
      }
    }
    return sum;
  };
  // The steps are short near the top, where a load close to the wall has its peak.
  const levels = Array.from({ length: STEPS + 1 }, (_, step) => top - (top - bottom) * (step / STEPS) ** 2);
  const pressures = levels.map(pressureAtLevel);
  return levels.slice(1).map((lower, index) => ({
    top: levels[index]!,
    bottom: lower,
    atTop: pressures[index]!,
    atBottom: pressures[index + 1]!,
    tangent: 0,
  }));
}

function middlesOf(from: number, to: number, fewest = 1): number[] {
  const count = Math.max(fewest, Math.min(PATCH_GRID.most, Math.ceil((to - from) / PATCH_GRID.spacing)));
  return Array.from({ length: count }, (_, index) => from + ((to - from) * (index + 0.5)) / count);
}
