import { type Ground, hoekBrownConstants, hoekBrownLine, type StrengthOf, unitWeights } from '@berm/ground';
import { atanDegrees } from '@berm/numerics';
import type { ReductionDefinition } from './reduction-schema.ts';

type Rock = StrengthOf<'hoek-brown' | 'hoek-brown-linear'>;
type Fit = ReductionDefinition['rockFit'];

/** σ3max = scale·σcm·(σcm/γH)^−exponent. */
const CONFINEMENT = { slope: { scale: 0.72, exponent: 0.91 }, tunnel: { scale: 0.47, exponent: 0.94 } };
const KPA_PER_GPA = 1e6;
const STRONG_ROCK = 1e5;

/** The working of Hoek, Carranza-Torres and Corkum (2002), in kPa and degrees. Tension is negative. */
export interface RockSheet {
  readonly mb: number;
  readonly s: number;
  readonly a: number;
  readonly compressive: number;
  readonly tensile: number;
  readonly massStrength: number;
  readonly modulus: number;
  /** Of a rock that is fitted by a line. `asSlope` is the height of the slope that has the same confinement. */
  readonly line?: { confinement: number; cohesion: number; frictionAngle: number; asSlope: number };
}

export function rockSheet(rock: Rock, unitWeight: number, fit: Fit): RockSheet {
  const { mb, s, a } = hoekBrownConstants(rock);
  const { intactStrength } = rock;
  const massStrength =
    (intactStrength * (mb + 4 * s - a * (mb - 8 * s)) * (mb / 4 + s) ** (a - 1)) / (2 * (1 + a) * (2 + a));
  const sheet = {
    mb,
    s,
    a,
    compressive: intactStrength * s ** a,
    tensile: (-s * intactStrength) / mb,
    massStrength,
    modulus: rockModulus(rock),
  };
  if (rock.model === 'hoek-brown') return sheet;
  const { scale, exponent } = CONFINEMENT[fit];
  const confinement = scale * massStrength * (massStrength / (unitWeight * rock.slopeHeight)) ** -exponent;
  const asSlope =
    (massStrength / unitWeight) *
    (confinement / (CONFINEMENT.slope.scale * massStrength)) ** (1 / CONFINEMENT.slope.exponent);
  const { cohesion, friction } = hoekBrownLine(rock, unitWeight, asSlope);
  return { ...sheet, line: { confinement, cohesion, frictionAngle: atanDegrees(friction), asSlope } };
}

export function rockModulus({ intactStrength, gsi, disturbance }: Rock): number {
  const ofIntact = Math.sqrt(Math.min(intactStrength, STRONG_ROCK) / STRONG_ROCK);
  return KPA_PER_GPA * (1 - disturbance / 2) * ofIntact * 10 ** ((gsi - 10) / 40);
}

export function isRockMass(strength: { readonly model: string }): strength is Rock {
  return strength.model === 'hoek-brown' || strength.model === 'hoek-brown-linear';
}

/** The ground's own lines are fitted for slopes, so another fit is made by changing their heights. */
export function withRockFit(ground: Ground, fit: Fit): Ground {
  if (fit === 'slope') return ground;
  const materials = Object.entries(ground.materials).map(([id, material]) => {
    const { strength } = material;
    if (strength.model !== 'hoek-brown-linear') return [id, material] as const;
    const { line } = rockSheet(strength, unitWeights(material, ground.waterUnitWeight).moist, fit);
    return [id, { ...material, strength: { ...strength, slopeHeight: line!.asSlope } }] as const;
  });
  return { ...ground, materials: Object.fromEntries(materials) };
}
