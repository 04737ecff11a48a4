import type { Point, SpacePoint } from '@berm/drawing';
import { DEGREE } from '@berm/numerics';
import { type Guide, NO_MATERIAL } from './site.ts';

/** Rankine's passive and active planes, 45° ∓ φ/2, for a friction angle of 25°. */
const GRADIENT = { toe: Math.tan(32.5 * DEGREE), crest: Math.tan(57.5 * DEGREE) };

/**
 * The bank by which a slide climbs through the soil from the edge of a seam that ends underground. An ellipsoid alone
 * must be small and steep to leave the seam within its edge, and so misses the wedge that forms there.
 *
 * `edgeNear` gives the nearest place on that edge, or nothing over the seam. `uphill` is any vector up the ground.
 */
export function rampFrom(
  edgeNear: (east: number, north: number) => SpacePoint | undefined,
  uphill: Point,
): Guide {
  const mean = (GRADIENT.crest + GRADIENT.toe) / 2;
  const lean = (GRADIENT.crest - GRADIENT.toe) / 2 / (Math.hypot(...uphill) || 1);
  return {
    material: NO_MATERIAL,
    levelAt(east, north) {
      const edge = edgeNear(east, north);
      if (!edge) return -Infinity;
      const de = east - edge[0];
      const dn = north - edge[1];
      return edge[2] + mean * Math.sqrt(de * de + dn * dn) + lean * (de * uphill[0] + dn * uphill[1]);
    },
  };
}
