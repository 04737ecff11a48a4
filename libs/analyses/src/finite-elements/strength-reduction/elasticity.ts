import { sortedEntries } from '@berm/fields';
import { cannotFail, type Material } from '@berm/ground';
import { isRockMass, rockModulus } from './rock-sheet.ts';

/** Stiffness hardly moves the factor of safety, so a soil need not have one. */
export const NOMINAL = { modulus: 1e5, poissonRatio: 0.3 } as const;
const ROCK_POISSON_RATIO = 0.25;

/**
 * The collapse load does not depend on stiffness, but the iterations that it takes do: a stiff soil on a far softer one
 * would not settle at any factor. So no soil that can yield is taken as more than this many times stiffer than another.
 */
export const GREATEST_CONTRAST = 10;

export interface Elasticity {
  readonly modulus: number;
  readonly poissonRatio: number;
  readonly source: 'given' | 'nominal' | 'capped';
  /** Lamé's λ and G. */
  readonly lambda: number;
  readonly shear: number;
}

/** Impenetrable ground with no modulus of its own takes the greatest that a soil has. */
export function elasticitiesOf(materials: Readonly<Record<string, Material>>): Map<string, Elasticity> {
  const all = sortedEntries(materials).map(([id, material]) => {
    const isRigid = cannotFail(material.strength);
    return { id, isRigid, ...constantsOf(material) };
  });
  const moduli = all.flatMap(({ known, isRigid }) => known ?? (isRigid ? [] : NOMINAL.modulus));
  const cap = GREATEST_CONTRAST * Math.min(...moduli);
  const stiffest = moduli.length > 0 ? Math.min(cap, Math.max(...moduli)) : NOMINAL.modulus;
  return new Map(
    all.map(({ id, isRigid, known, poissonRatio }) => {
      const wanted = known ?? (isRigid ? stiffest : NOMINAL.modulus);
      const modulus = isRigid ? wanted : Math.min(wanted, cap);
      const source = known === undefined ? 'nominal' : modulus < known ? 'capped' : 'given';
      const shear = modulus / (2 * (1 + poissonRatio));
      return [
        id,
        { modulus, poissonRatio, source, shear, lambda: (2 * shear * poissonRatio) / (1 - 2 * poissonRatio) },
      ];
    }),
  );
}

function constantsOf({ stiffness, strength }: Material): { known: number | undefined; poissonRatio: number } {
  const isRock = isRockMass(strength);
  const poissonRatio = stiffness?.poissonRatio ?? (isRock ? ROCK_POISSON_RATIO : NOMINAL.poissonRatio);
  const confined = (1 - poissonRatio) / ((1 + poissonRatio) * (1 - 2 * poissonRatio));
  const known =
    stiffness?.youngsModulus ??
    (stiffness?.oedometerModulus && stiffness.oedometerModulus / confined) ??
    (isRock ? rockModulus(strength) : undefined);
  return { known, poissonRatio };
}
