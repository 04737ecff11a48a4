import { error, info, type Message } from '@berm/analysis';
import { sortedEntries } from '@berm/fields';
import type { Frame, Ground, Tiling } from '@berm/ground';
import { clamp, DEGREE } from '@berm/numerics';
import type { Stretch } from '../mesh/stretch.ts';

/** Impenetrable ground with no permeability of its own has this share of the least that is given. */
const IMPERVIOUS = 1e-4;

/** A tensor in the mesh's frame, in m/s. */
export interface Permeability {
  readonly xx: number;
  readonly xy: number;
  readonly yy: number;
  /** √(kx·ky), the permeability of the same soil once it is stretched to be isotropic. */
  readonly mean: number;
  readonly isImpervious: boolean;
}

/** With none given, the heads are those of uniform ground, and the flows have no scale. */
export function hasPermeabilities({ materials }: Ground): boolean {
  return Object.values(materials).some(({ permeability }) => permeability !== undefined);
}

export function diagnosePermeabilities(ground: Ground): Message[] {
  if (!hasPermeabilities(ground)) {
    const text =
      'No soil has a permeability, so all are taken as alike, and there is no discharge to report.';
    return [info('uniform-permeability', text)];
  }
  return sortedEntries(ground.materials)
    .filter(([, { permeability, strength }]) => permeability === undefined && strength.model !== 'bedrock')
    .map(([id]) =>
      error('missing-permeability', `"${id}" has no permeability, though other soils do. Give it one.`, {
        path: ['materials', id, 'permeability'],
      }),
    );
}

export function permeabilitiesOf({ materials }: Ground, frame: Frame): Map<string, Permeability> {
  const given = Object.values(materials).flatMap(({ permeability }) => permeability ?? []);
  const least = given.length > 0 ? Math.min(...given) : 1;
  return new Map(
    sortedEntries(materials).map(([id, { permeability, permeabilityAnisotropy, strength }]) => {
      const isImpervious = permeability === undefined && strength.model === 'bedrock';
      const along = permeability ?? (isImpervious ? IMPERVIOUS * least : least);
      const across = along * (permeabilityAnisotropy?.ratio ?? 1);
      const rise = -frame.sign * (permeabilityAnisotropy?.dip ?? 0) * DEGREE;
      const [cos, sin] = [Math.cos(rise), Math.sin(rise)];
      const tensor = {
        xx: along * cos * cos + across * sin * sin,
        xy: (along - across) * sin * cos,
        yy: along * sin * sin + across * cos * cos,
      };
      return [id, { ...tensor, mean: Math.sqrt(along * across), isImpervious }];
    }),
  );
}

/** The map that makes the soils as nearly isotropic as one map can: their mean by area, up to a ratio of 100. */
export function isotropicStretch({ materials }: Ground, { strips, frame }: Tiling): Stretch {
  const sum = { along: 0, skew: 0, area: 0 };
  for (const { left, right, levels, materials: ids } of strips) {
    ids.forEach((id, rank) => {
      const { permeabilityAnisotropy: { ratio = 1, dip = 0 } = {}, strength } = materials[id]!;
      if (strength.model === 'bedrock') return;
      const [top, bottom] = [levels[rank]!, levels[rank + 1]!];
      const area = (right - left) * (top.left + top.right - bottom.left - bottom.right);
      const size = (area * Math.log(clamp(ratio, 0.01, 100))) / 4;
      sum.along += size * Math.cos(2 * dip * DEGREE);
      sum.skew -= size * Math.sin(2 * frame.sign * dip * DEGREE);
      sum.area += area;
    });
  }
  return { along: sum.along / (sum.area || 1), skew: sum.skew / (sum.area || 1) };
}
