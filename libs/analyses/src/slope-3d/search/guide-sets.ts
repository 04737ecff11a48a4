import { evenlySpaced } from '@berm/numerics';
import { type Guide, NO_MATERIAL } from '../site/site.ts';
import type { SlideSolver } from '../slide-solver.ts';

/** A layer is weak where it has less than this share of the strength of the soil under it. */
const WEAK = 0.85;
const MOST_LAYERS = 4;
const SAMPLES = 15;
/** The two soils are read this far from their boundary. Metres. */
const APART = 0.005;

/**
 * What the ellipsoids of a search are cut off by, in turn: bedrock alone, each weak surface, all of them at once, and
 * the bottom of each weak layer. An uncut ellipsoid would only touch such a layer. One that ends underground is tried
 * with its ramp too.
 */
export function guideSets(solver: SlideSolver): (readonly Guide[])[] {
  const { weakSurfaces, layerBottoms } = solver.site;
  const layers = layerBottoms
    .map((guide) => ({ guide, ratio: strengthRatio(solver, guide) }))
    .filter(({ ratio }) => ratio < WEAK)
    .sort((a, b) => a.ratio - b.ratio)
    .slice(0, MOST_LAYERS);
  const sets = [
    [],
    ...weakSurfaces.map((guide) => [guide]),
    ...(weakSurfaces.length > 1 ? [weakSurfaces] : []),
    ...layers.map(({ guide }) => [guide]),
  ];
  const ramped = sets.flatMap(([guide, other]) => (guide?.ramp && !other ? [[guide, guide.ramp]] : []));
  return [...sets, ...ramped];
}

/** The least ratio of the strength just above a boundary to that just below. Bedrock cuts every surface off anyway. */
function strengthRatio({ site, combination }: SlideSolver, guide: Guide): number {
  const probe = site.probe(combination.materials);
  const strengthAt = (east: number, north: number, level: number): number => {
    if (!probe.moveTo(east, north, level, NO_MATERIAL) || probe.form === 'bedrock') return NaN;
    if (probe.form === 'high-strength') return Infinity;
    const stress = Math.max(probe.soilStress - probe.porePressure, 0);
    probe.readStrength(stress, 0, 1);
    return probe.cohesion + stress * probe.friction;
  };
  const { left, right, bottom, top } = site.bounds;
  const northings = top === Infinity ? [0] : evenlySpaced(bottom, top, SAMPLES);
  let least = Infinity;
  for (const north of northings) {
    for (const east of evenlySpaced(left, right, SAMPLES ** 2 / northings.length)) {
      const level = guide.levelAt(east, north);
      if (!(level > -Infinity && level + APART < site.groundAt(east, north))) continue;
      const ratio = strengthAt(east, north, level + APART) / strengthAt(east, north, level - APART);
      if (ratio < least) least = ratio;
    }
  }
  return least;
}
