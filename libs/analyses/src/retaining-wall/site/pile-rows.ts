import { type Column, columnAlong, strataBetween } from '@berm/ground';
import { DEGREE, tanDegrees } from '@berm/numerics';
import { pileHeads, type WallGeometry } from '../geometry/wall-geometry.ts';
import type { Piles } from '../schema/supports-schema.ts';
import type { WallSite } from './wall-site.ts';

/** The soils are read this many diameters past the tip. */
const PAST_TIP = 3;

/** One row of piles in its ground. */
export interface PileRow {
  /** Levels. */
  readonly head: number;
  readonly tip: number;
  readonly column: Column;
}

/**
 * From the front back. Each has the soils along its own line, under the ground and water in front of the wall, which
 * press least on it. Only the front row is raked.
 */
export function pileRows(site: WallSite, geometry: WallGeometry, piles: Piles): PileRow[] {
  return pileHeads(geometry, piles).map(([x, head], row) => {
    const rake = row === 0 ? piles.rake : 0;
    const depth = piles.length * Math.cos(rake * DEGREE);
    const reach = depth + PAST_TIP * piles.diameter;
    const { strata } = columnAlong(
      site.tiling,
      site.ground,
      [
        [x, head],
        [x - reach * tanDegrees(rake), head - reach],
      ],
      site.waterInFront,
    );
    const cover = strataBetween(site.front, Infinity, head);
    return { head, tip: head - depth, column: { ...site.front, strata: [...cover, ...strata] } };
  });
}
