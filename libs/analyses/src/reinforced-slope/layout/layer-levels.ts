import { MOST_LAYERS } from '../../reinforcement/layer-limit.ts';

/** Keeps a ratio that is whole, but for rounding, from costing a layer. */
const NOISE = 1e-9;

export interface Face {
  readonly height: number;
  /** q/γ. Depths of the standard are measured from this far above the crest. */
  readonly extraHeight: number;
}

/** N = Tmax / Pdes, rounded up. */
export function layersNeeded(force: number, strength: number): number {
  return Math.max(1, Math.ceil(force / strength - NOISE));
}

/** Whether the standard's top layer, at z1 = H′ / (2√N), would lie in the surcharge. */
export function isTopInSurcharge({ height, extraHeight }: Face, count: number): boolean {
  return extraHeight > 0 && (height + extraHeight) / (2 * Math.sqrt(count)) <= extraHeight;
}

/**
 * The N + 1 levels of HA 68/94, from the top down: zi = H′ √((i − 1)/N), and z1 = z2/2. Under a surcharge that is too
 * heavy for that, each layer takes an equal share of the force that builds up below the real crest.
 */
export function optimumLevels(face: Face, count: number): number[] {
  const whole = face.height + face.extraHeight;
  const start = isTopInSurcharge(face, count) ? face.extraHeight : 0;
  const depthOf = (share: number): number => Math.sqrt(start ** 2 + share * (whole ** 2 - start ** 2));
  const depths = Array.from({ length: count }, (_, index) => depthOf((index + 1) / count));
  return [(start + depths[0]!) / 2, ...depths].map((depth, index) => (index === count ? 0 : whole - depth));
}

/**
 * Levels in whole lifts from the toe. No spacing takes more than a layer's share of the force, and the top layer is no
 * deeper than the standard's. There are none if a single lift takes more.
 */
export function liftedLevels(face: Face, count: number, lift: number): number[] | undefined {
  const whole = face.height + face.extraHeight;
  const highest = optimumLevels(face, count)[0]!;
  const levels = [0];
  while (levels[0]! < highest - NOISE && levels.length <= MOST_LAYERS) {
    const level = levels[0]!;
    const allowed = whole - Math.sqrt(Math.max(0, (whole - level) ** 2 - whole ** 2 / count)) - level;
    if (allowed < lift - NOISE) return undefined;
    const lifts = Math.min(
      Math.floor(allowed / lift + NOISE),
      Math.ceil((highest - level) / lift - NOISE),
      Math.ceil((face.height - level) / lift - NOISE) - 1,
    );
    if (lifts < 1) break;
    levels.unshift(level + lifts * lift);
  }
  return levels;
}

/** From the toe up, to no nearer the crest than a quarter of the spacing. */
export function regularLevels({ height }: Face, spacing: number): number[] {
  const count = Math.min(MOST_LAYERS + 1, Math.max(1, Math.floor(height / spacing + 0.75)));
  return Array.from({ length: count }, (_, index) => (count - 1 - index) * spacing);
}
