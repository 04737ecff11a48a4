/** A Mohr-Coulomb surface with a tension cut-off, and the elasticity that leads back to it. */
export interface YieldSurface {
  /** sin φ. */
  sinFriction: number;
  /** sin ψ. */
  sinDilation: number;
  /** 2c·cos φ. */
  strength: number;
  tensileStrength: number;
  lambda: number;
  shear: number;
}

/**
 * Returns a stress (σx, σy, τxy, σz; tension positive) to the surface f = (σ1 − σ3) + (σ1 + σ3)·sin φ − 2c·cos φ, in
 * principal stresses. It is true if the stress lay outside.
 */
export function returnToSurface(stress: Float64Array, surface: YieldSurface): boolean {
  const { sinFriction: s, strength, tensileStrength } = surface;
  const centre = (stress[0]! + stress[1]!) / 2;
  const half = (stress[0]! - stress[1]!) / 2;
  const radius = Math.sqrt(half * half + stress[2]! * stress[2]!);
  const out = stress[3]!;
  let major = Math.max(centre + radius, out);
  let minor = Math.min(centre - radius, out);
  if ((1 + s) * major - (1 - s) * minor <= strength && major <= tensileStrength) return false;

  const isOutMajor = out > centre + radius;
  const isOutMinor = out < centre - radius;
  let middle = isOutMajor ? centre + radius : isOutMinor ? centre - radius : out;
  const { lambda, shear, sinDilation: t } = surface;
  if (major > tensileStrength) {
    // A crack opens square to the major stress, and relieves the other two through Poisson's ratio.
    const relief = ((major - tensileStrength) * lambda) / (lambda + 2 * shear);
    major = tensileStrength;
    middle = Math.min(middle - relief, major);
    minor = Math.min(minor - relief, major);
  }

  const excess = (1 + s) * major - (1 - s) * minor - strength;
  if (excess > 0) {
    const v = 2 * lambda * t;
    const a = v + 2 * shear * (1 + t);
    const b = v - 2 * shear * (1 - t);
    const onFace = excess / ((1 + s) * a - (1 - s) * b);
    if (major - onFace * a >= middle - onFace * v && middle - onFace * v >= minor - onFace * b) {
      major -= onFace * a;
      middle -= onFace * v;
      minor -= onFace * b;
    } else if ((major - middle) * (1 - t) < (middle - minor) * (1 + t)) {
      const pair = (major + middle) / 2;
      const flow = ((1 + s) * pair - (1 - s) * minor - strength) / (((1 + s) * (a + v)) / 2 - (1 - s) * b);
      major = middle = pair - (flow * (a + v)) / 2;
      minor -= flow * b;
    } else {
      const pair = (middle + minor) / 2;
      const flow = ((1 + s) * major - (1 - s) * pair - strength) / ((1 + s) * a - ((1 - s) * (b + v)) / 2);
      major -= flow * a;
      middle = minor = pair - (flow * (b + v)) / 2;
    }
    if (minor > major) major = middle = minor = s > 0 ? strength / (2 * s) : major;
  }

  const upper = isOutMajor ? middle : major;
  const lower = isOutMinor ? middle : minor;
  const scale = radius > 0 ? (upper - lower) / (2 * radius) : 0;
  stress[0] = (upper + lower) / 2 + scale * half;
  stress[1] = (upper + lower) / 2 - scale * half;
  stress[2]! *= scale;
  stress[3] = isOutMajor ? major : isOutMinor ? minor : middle;
  return true;
}

/** The share of its strength that a stress uses: its Mohr circle's radius over that of the one which touches the envelope. */
export function mobilisedShare(stress: Float64Array, { sinFriction, strength }: YieldSurface): number {
  const [major, minor] = extremeStresses(stress);
  const greatest = strength - (major + minor) * sinFriction;
  return greatest > 0 ? Math.min(1, (major - minor) / greatest) : 1;
}

export function extremeStresses(stress: Float64Array): [major: number, minor: number] {
  const centre = (stress[0]! + stress[1]!) / 2;
  const radius = Math.sqrt(((stress[0]! - stress[1]!) / 2) ** 2 + stress[2]! ** 2);
  return [Math.max(centre + radius, stress[3]!), Math.min(centre - radius, stress[3]!)];
}
