import type { Tangent } from '@berm/ground';

/** Below this tan φ the general formula loses its digits, and its limit is used. */
const FRICTIONLESS = 1e-4;

/**
 * The load per metre of one pile from soil that is squeezed through the row (Ito and Matsui 1975). The stress is
 * vertical: effective with friction, and total without.
 */
export function itoMatsuiLoad(
  { cohesion, friction }: Tangent,
  stress: number,
  { diameter, spacing }: { readonly diameter: number; readonly spacing: number },
): number {
  const gap = spacing - diameter;
  if (friction < FRICTIONLESS) {
    const squeeze = 3 * Math.log(spacing / gap) + (diameter / gap) * Math.tan(Math.PI / 8);
    return cohesion * (spacing * squeeze - 2 * diameter) + stress * diameter;
  }
  const angle = Math.atan(friction);
  const root = Math.tan(Math.PI / 4 + angle / 2);
  const flow = root * root;
  const power = root * friction + flow - 1;
  const wedge = spacing * (spacing / gap) ** power;
  const growth = Math.exp((diameter / gap) * flow * friction * Math.tan(Math.PI / 8 + angle / 4));
  const bond = (2 * friction + 2 * root + 1 / root) / power;
  const cohesive =
    wedge * ((growth - 2 * root * friction - 1) / (flow * friction) + bond) -
    (spacing * bond - (2 * gap) / root);
  return cohesion * cohesive + (stress / flow) * (wedge * growth - gap);
}
