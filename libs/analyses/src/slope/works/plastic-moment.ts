import type { PileCrossSection } from '@berm/ground';
import { barArea, circle, ringOfBars } from '@berm/structures';

/** The moment of a pile's section when all of it has yielded. NaN if it cannot carry its axial force. */
export function plasticMoment(section: PileCrossSection, pileDiameter: number): number {
  if (section.kind === 'given') return section.plasticMoment;
  if (section.kind === 'concrete') return concreteMoment(section, pileDiameter);
  const { diameter, thickness, steelStrength } = section;
  return (steelStrength * (diameter ** 3 - (diameter - 2 * thickness) ** 3)) / 6;
}

/** The area on which a pile's shear strength acts. */
export function shearArea(section: PileCrossSection | undefined, pileDiameter: number): number {
  if (section?.kind !== 'tube') return barArea(pileDiameter);
  return barArea(section.diameter) - barArea(section.diameter - 2 * section.thickness);
}

/** Rigid-plastic: the neutral axis moves down from the top until the section carries its axial force. */
function concreteMoment(section: Extract<PileCrossSection, { kind: 'concrete' }>, diameter: number): number {
  const { bars, barDiameter, cover, concreteStrength, steelStrength, axialForce } = section;
  const steel = ringOfBars(diameter, diameter / 2 - cover, bars, barArea(barDiameter));
  // What each fibre adds as it passes from tension, or from nothing, into compression.
  const fibres = [
    ...steel.map(({ depth, area }) => ({ depth, force: 2 * steelStrength * area })),
    ...circle(diameter).bands.map(({ top, bottom, width }) => ({
      depth: (top + bottom) / 2,
      force: concreteStrength * width * (bottom - top),
    })),
  ].sort((a, b) => a.depth - b.depth);
  let wanted = axialForce + steelStrength * bars * barArea(barDiameter);
  let moment = 0;
  if (wanted < 0) return NaN;
  for (const { depth, force } of fibres) {
    moment += Math.min(force, wanted) * (diameter / 2 - depth);
    if ((wanted -= force) <= 0) return moment;
  }
  return NaN;
}
