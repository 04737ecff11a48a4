import type { OverlayFigure } from '@berm/drawing';
import type { Material, Section } from '@berm/ground';
import { formatEntry, unitOf, type UnitSystem } from '@berm/units';

/** The ids of a section's materials, from the highest down, as they lie, after any fill that a result draws. */
export function materialsFromTop(
  section: Section | undefined,
  overlays: readonly OverlayFigure[] = [],
): string[] {
  const fills = overlays.flatMap(({ shapes }) =>
    shapes.flatMap((shape) => ('material' in shape && shape.material) || []),
  );
  const tops = Object.values(section?.regions ?? {}).map(({ material, polygon }) => ({
    material,
    top: polygon.reduce((top, [, y]) => Math.max(top, y), -Infinity),
  }));
  return [...new Set([...fills, ...tops.sort((a, b) => b.top - a.top).map(({ material }) => material)])];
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
