/** Vertices this close to each other, or to an edge, are taken to meet. Metres. */
export const JOIN_DISTANCE = 1e-3;

/** Coordinates are rounded to a micrometre about the local origin, so points on one line may stray this far from it. */
export const STRAIGHT_WITHIN = 5e-6;

/** The most layer-by-strip pieces into which a section may fall. A survey of 2,000 points in ten strata has 20,000. */
export const MOST_CELLS = 500_000;
