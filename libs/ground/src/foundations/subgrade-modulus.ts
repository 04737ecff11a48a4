import { bearingFactors } from './bearing-capacity.ts';

/* Moduli of horizontal subgrade reaction in kN/m³, for a wall whose bending stiffness EI is per metre. */

/** Schmitt (1995). */
export function schmittModulus(oedometerModulus: number, bendingStiffness: number): number {
  return (2.1 * oedometerModulus ** (4 / 3)) / Math.cbrt(bendingStiffness);
}

/** Ménard and Bourdon (1965), from the pressuremeter modulus and the rheological factor α. */
export function menardModulus(pressuremeterModulus: number, alpha: number, embedment: number): number {
  const reach = (2 * embedment) / 3;
  return pressuremeterModulus / ((alpha * reach) / 2 + 0.133 * (9 * reach) ** alpha);
}

/** Chiarugi and Maia (1970), for piles of a width. */
export function chiarugiMaiaModulus(
  oedometerModulus: number,
  poissonRatio: number,
  width: number,
  bendingStiffness: number,
): number {
  return (
    (oedometerModulus / (width * (1 - poissonRatio ** 2))) *
    ((oedometerModulus * width ** 4) / bendingStiffness) ** (1 / 12)
  );
}

/** Jamiolkowski and Pasqualini's, for a free toe, at a depth below the floor. */
export function jamiolkowskiModulus(secantModulus: number, embedment: number, depth: number): number {
  return ((secantModulus / embedment) * (1 + depth / embedment)) / 2;
}

/** Bowles's 40 times the bearing capacity of a strip 1 m wide, as A + B zⁿ with z below the floor. */
export function bowlesModulus(
  friction: number,
  cohesion: number,
  unitWeight: number,
): { atFloor: number; growth: number } {
  const { Nc, Nq, Ngamma } =
    friction > 0 ? bearingFactors('hansen', friction) : { Nc: Math.PI + 2, Nq: 1, Ngamma: 0 };
  return { atFloor: 40 * (cohesion * Nc + 0.5 * unitWeight * Ngamma), growth: 40 * unitWeight * Nq };
}
