import type { Material, Section } from '@berm/ground';
import { formatEntry, unitOf, type UnitSystem } from '@berm/units';

/** The ids of a section's materials, from the highest down, as they lie. */
export function materialsFromTop(section: Section | undefined): string[] {
  const tops = Object.values(section?.regions ?? {}).map(({ material, polygon }) => ({
    material,
    top: polygon.reduce((top, [, y]) => Math.max(top, y), -Infinity),
  }));
  return [...new Set(tops.sort((a, b) => b.top - a.top).map(({ material }) => material))];
}

/** A few words on the common strengths, and none on the others. */
export function strengthSummary({ strength }: Material, system: UnitSystem): string {
  const pressure = (value: number): string =>
    `${formatEntry(value, 'pressure', system)} ${unitOf('pressure', system).symbol}`;
  if (strength.model === 'mohr-coulomb')
    return `c′ ${pressure(strength.cohesion)}, φ′ ${formatEntry(strength.frictionAngle, 'angle', system)}°`;
  if (strength.model === 'undrained')
    return `su ${pressure(strength.su)}${strength.gradient ? ' at its datum' : ''}`;
  return strength.model === 'bedrock' ? 'Impenetrable' : '';
}
