import { DEGREE } from '@berm/numerics';

const { atan, exp, max, min, sin, sqrt, tan, PI } = Math;

export const BEARING_THEORIES = {
  'annex-d': 'EN 1997-1 Annex D',
  hansen: 'Brinch Hansen',
  vesic: 'Vesić',
  meyerhof: 'Meyerhof',
} as const;

export type BearingTheory = keyof typeof BEARING_THEORIES;

/** A long footing, per metre run. Angles are in degrees. */
export interface StripFooting {
  readonly width: number;
  /** B′ = B − 2|e|. */
  readonly effectiveWidth: number;
  readonly depth: number;
  /** Normal to the base, and along it. */
  readonly normal: number;
  readonly shear: number;
  /** 0 selects the undrained form, whose stresses are total. */
  readonly friction: number;
  readonly cohesion: number;
  /** Takes the place of c in Hansen's and Vesić's inclination factors. */
  readonly adhesion: number;
  readonly overburden: number;
  readonly unitWeight: number;
  readonly baseTilt: number;
  /** Positive where the ground falls away. */
  readonly groundSlope: number;
}

/** The factors of one term: bearing, depth, inclination of the load, tilt of the base, and slope of the ground. */
export interface BearingTerm {
  readonly N: number;
  readonly d: number;
  readonly i: number;
  readonly b: number;
  readonly g: number;
}

export interface Bearing {
  /** qult. It is 0 where the load leans too far to be carried. */
  readonly pressure: number;
  readonly cohesion: BearingTerm;
  readonly overburden: BearingTerm;
  readonly weight: BearingTerm;
}

const PLAIN = { d: 1, i: 1, b: 1, g: 1 };
/** Hansen's degrees in a unit of his tilt and slope factors. */
const HANSEN_DEGREES = 147;

/**
 * qult = c Nc dc ic bc gc + q Nq dq iq bq gq + ½ γ B′ Nγ dγ iγ bγ gγ. Annex D has no factors for sloping ground, and
 * Meyerhof none for that or a tilted base, so they borrow Hansen's.
 */
export function bearingCapacity(theory: BearingTheory, footing: StripFooting): Bearing {
  const terms = footing.friction > 0 ? drainedTerms(theory, footing) : undrainedTerms(theory, footing);
  const pressure =
    footing.cohesion * product(terms.cohesion) +
    footing.overburden * product(terms.overburden) +
    0.5 * footing.unitWeight * footing.effectiveWidth * product(terms.weight);
  return { pressure: max(0, pressure), ...terms };
}

export function bearingFactors(
  theory: BearingTheory,
  friction: number,
): { Nc: number; Nq: number; Ngamma: number } {
  const phi = friction * DEGREE;
  const Nq = exp(PI * tan(phi)) * tan(PI / 4 + phi / 2) ** 2;
  const Ngamma = {
    'annex-d': 2 * (Nq - 1) * tan(phi),
    hansen: 1.5 * (Nq - 1) * tan(phi),
    vesic: 2 * (Nq + 1) * tan(phi),
    meyerhof: (Nq - 1) * tan(min(1.4 * phi, 1.5)),
  }[theory];
  return { Nc: (Nq - 1) / tan(phi), Nq, Ngamma };
}

/** Terzaghi's own Nq, for a rough base. His theory has no factor for a leaning load, so walls do not offer it. */
export function terzaghiFactor(friction: number): number {
  const phi = friction * DEGREE;
  return exp((1.5 * PI - phi) * tan(phi)) / (1 - sin(phi));
}

/** A bearing capacity with the factors sc, sq and sγ for the shape of the footing. */
export interface ShapedBearing extends Bearing {
  readonly shape: readonly [number, number, number];
}

/**
 * The same for a footing of a given length, with each theory's own shape factors. Terzaghi's Nγ is Coduto's (2001) fit,
 * and since his theory has no factors for a leaning load or sloping ground, it borrows Meyerhof's and Hansen's.
 */
export function finiteBearingCapacity(
  theory: BearingTheory | 'terzaghi',
  footing: StripFooting,
  length: number,
): ShapedBearing {
  const { cohesion, overburden, weight } =
    theory === 'terzaghi' ? terzaghiTerms(footing) : bearingCapacity(theory, footing);
  const phi = footing.friction * DEGREE;
  const narrow = min(footing.effectiveWidth, length);
  const ratio = narrow / max(footing.effectiveWidth, length);
  const passive = tan(PI / 4 + phi / 2) ** 2;
  const byFactors = 1 + (ratio * overburden.N) / cohesion.N;
  const bySine = 1 + ratio * sin(phi);
  const meyerhof = footing.friction > 10 ? 1 + 0.1 * passive * ratio : 1;
  const shapes: Record<typeof theory, ShapedBearing['shape']> = {
    'annex-d':
      phi > 0
        ? [(bySine * overburden.N - 1) / (overburden.N - 1), bySine, 1 - 0.3 * ratio]
        : [1 + 0.2 * ratio, 1, 1],
    hansen: [byFactors, bySine, 1 - 0.4 * ratio],
    vesic: [byFactors, 1 + ratio * tan(phi), 1 - 0.4 * ratio],
    meyerhof: [1 + 0.2 * passive * ratio, meyerhof, meyerhof],
    terzaghi: [1 + 0.3 * ratio, 1, 1 - 0.2 * ratio],
  };
  const shape = shapes[theory];
  const pressure =
    footing.cohesion * product(cohesion) * shape[0] +
    footing.overburden * product(overburden) * shape[1] +
    0.5 * footing.unitWeight * narrow * product(weight) * shape[2];
  return { pressure: max(0, pressure), cohesion, overburden, weight, shape };
}

function product({ N, d, i, b, g }: BearingTerm): number {
  return N * d * i * b * g;
}

function terzaghiTerms(footing: StripFooting): Omit<Bearing, 'pressure'> {
  const { cohesion, overburden, weight } = bearingCapacity('meyerhof', { ...footing, depth: 0 });
  const phi = footing.friction * DEGREE;
  const Nq = terzaghiFactor(footing.friction);
  return {
    cohesion: { ...cohesion, N: phi > 0 ? (Nq - 1) / tan(phi) : 1.5 * PI + 1 },
    overburden: { ...overburden, N: Nq },
    weight: { ...weight, N: (2 * (Nq + 1) * tan(phi)) / (1 + 0.4 * sin(4 * phi)) },
  };
}

function depthRatio({ depth, width }: StripFooting): number {
  return depth <= width ? depth / width : atan(depth / width);
}

function drainedTerms(theory: BearingTheory, footing: StripFooting): Omit<Bearing, 'pressure'> {
  const { friction, normal, effectiveWidth, baseTilt, groundSlope } = footing;
  const { Nc, Nq, Ngamma } = bearingFactors(theory, friction);
  const [phi, tilt, shear] = [friction * DEGREE, baseTilt * DEGREE, Math.abs(footing.shear)];
  const lean =
    shear /
    (normal + (effectiveWidth * (theory === 'annex-d' ? footing.cohesion : footing.adhesion)) / tan(phi));
  const left = (used: number): number => max(0, 1 - used);
  // For cohesion, from the factor for overburden by Caquot's corresponding states. It may be negative.
  const forCohesion = (factor: number): number => (lean >= 1 ? 0 : factor - (1 - factor) / (Nq - 1));

  const g =
    theory === 'vesic' ? left(tan(groundSlope * DEGREE)) ** 2 : left(0.5 * tan(groundSlope * DEGREE)) ** 5;
  const gc = left(groundSlope / HANSEN_DEGREES);
  const tilted = left(tilt * tan(phi)) ** 2;
  const hansenTilt = [
    left(baseTilt / HANSEN_DEGREES),
    exp(-2 * tilt * tan(phi)),
    exp(-2.7 * tilt * tan(phi)),
  ];
  const k = depthRatio(footing);
  const hansenDepth = [1 + 0.4 * k, 1 + 2 * tan(phi) * (1 - sin(phi)) ** 2 * k, 1];
  const vesicLean = [forCohesion(left(lean) ** 2), left(lean) ** 2, left(lean) ** 3];

  const hansenLean = lean >= 1 ? [0, 0] : [left(0.5 * lean) ** 5, left((0.7 - baseTilt / 450) * lean) ** 5];
  const embedment = (tan(PI / 4 + phi / 2) * footing.depth) / footing.width;
  const angle = atan(shear / normal);
  const { d, i, b } = {
    'annex-d': { d: [1, 1, 1], i: vesicLean, b: [max(0, forCohesion(tilted)), tilted, tilted] },
    hansen: { d: hansenDepth, i: [forCohesion(hansenLean[0]!), ...hansenLean], b: hansenTilt },
    vesic: { d: hansenDepth, i: vesicLean, b: [hansenTilt[0]!, tilted, tilted] },
    meyerhof: {
      d: [1 + 0.2 * embedment, 1 + 0.1 * embedment, 1 + 0.1 * embedment],
      i: [left((2 * angle) / PI) ** 2, left((2 * angle) / PI) ** 2, left(angle / phi) ** 2],
      b: hansenTilt,
    },
  }[theory];
  const term = (index: number, N: number): BearingTerm => ({
    N,
    d: d[index]!,
    i: i[index]!,
    b: b[index]!,
    g: index === 0 ? gc : g,
  });
  return { cohesion: term(0, Nc), overburden: term(1, Nq), weight: term(2, Ngamma) };
}

function undrainedTerms(theory: BearingTheory, footing: StripFooting): Omit<Bearing, 'pressure'> {
  const { effectiveWidth, baseTilt, groundSlope } = footing;
  const [N, shear] = [PI + 2, Math.abs(footing.shear)];
  const grip =
    effectiveWidth * (theory === 'hansen' || theory === 'vesic' ? footing.adhesion : footing.cohesion);
  const weight = { N: 0, ...PLAIN };
  if (shear > grip) return { cohesion: { ...PLAIN, N, i: 0 }, overburden: { ...PLAIN, N: 1, i: 0 }, weight };

  const used = grip > 0 ? shear / grip : 0;
  const [b, g] = [1 - baseTilt / HANSEN_DEGREES, 1 - groundSlope / HANSEN_DEGREES];
  const overburden = { N: 1, ...PLAIN };
  if (theory === 'annex-d')
    return { cohesion: { N, d: 1, i: (1 + sqrt(1 - used)) / 2, b, g }, overburden, weight };
  if (theory === 'meyerhof') {
    const i = (1 - (2 * atan(shear / footing.normal)) / PI) ** 2;
    return {
      cohesion: { N, d: 1 + (0.2 * footing.depth) / footing.width, i, b, g },
      overburden: { ...overburden, i },
      weight,
    };
  }
  // Hansen's form adds its parts, (1 + d′ − i′ − b′ − g′). It is given here as d times what is left of it.
  const d = 1 + 0.4 * depthRatio(footing);
  const lean = theory === 'hansen' ? (1 - sqrt(1 - used)) / 2 : (2 * used) / N;
  return { cohesion: { ...PLAIN, N, d, i: max(0, d - lean - (1 - b) - (1 - g)) / d }, overburden, weight };
}

/** The pressure under a rigid base that cannot pull on the ground. */
export interface BasePressure {
  /** The width that is pressed. */
  readonly contact: number;
  readonly atToe: number;
  readonly atHeel: number;
}

/** `eccentricity` is positive towards the toe. There is none for a base that floats or overturns. */
export function basePressure(normal: number, eccentricity: number, width: number): BasePressure | undefined {
  const offset = Math.abs(eccentricity);
  if (normal <= 0 || !(offset < width / 2)) return undefined;
  const contact = min(width, 3 * (width / 2 - offset));
  const peak = contact < width ? (2 * normal) / contact : (normal / width) * (1 + (6 * offset) / width);
  const least = max(0, (2 * normal) / contact - peak);
  return eccentricity >= 0
    ? { contact, atToe: peak, atHeel: least }
    : { contact, atToe: least, atHeel: peak };
}
