import { DEGREE } from '@berm/numerics';
import { runOf } from '../face-works.ts';
import type { ReinforcedSlopeDefinition } from '../schema/reinforced-slope-schema.ts';
import { type DesignReinforcement, designReinforcement } from './design-reinforcement.ts';
import { anchorageLength, type Layer, layerAt, tipOf } from './layer.ts';
import type { Zone } from './rear-boundary.ts';

type Hybrid = NonNullable<ReinforcedSlopeDefinition['hybrid']>;

/** ζ: how much more force a layer at a dip needs than a level one, on a plane at θ1. Angles are in radians. */
export function inclinationFactor(angle: number, friction: number, dip: number): number {
  return Math.cos(angle - friction) / Math.cos(angle - friction + dip);
}

/** The nails that are worth one level layer: spaced to give ζ Pdes (HA 68/94, Appendix H). */
export function hybridNails({ slope, tMax, reinforcement }: Zone, hybrid: Hybrid): DesignReinforcement {
  const { angle, offset, oldMaterial, ...nail } = hybrid;
  const { friction } = slope.problem;
  const single = designReinforcement({ kind: 'nail', ...nail, spacing: 1 }, friction);
  const needed =
    inclinationFactor(tMax.angle, friction * DEGREE, single.dip * DEGREE) * reinforcement.strength;
  return designReinforcement({ kind: 'nail', ...nail, spacing: single.strength / needed }, friction);
}

/**
 * Stops level layers at the old face, and carries them on as nails. The first nail has its whole pull-out length behind
 * that face, the lowest reaches the rear boundary, and the others end on the line between.
 */
export function hybridLayers(
  zone: Zone,
  layers: readonly Layer[],
  hybrid: Hybrid,
  nails: DesignReinforcement,
): Layer[] {
  const oldFaceAt = (y: number): number => hybrid.offset + runOf(y, hybrid.angle);
  const nailed = layers.filter((layer) => tipOf(layer)[0] > oldFaceAt(layer.y));
  const [first, last] = [nailed[0], nailed.at(-1)];
  if (!first || !last) return [...layers];

  const [top, base] = [tipOf(layers[0]!), tipOf(layers.at(-1)!)];
  const lean = layers.length > 1 ? (top[0] - base[0]) / (top[1] - base[1]) : 0;
  const toBoundary = (layer: Layer): number =>
    (tipOf(layer)[0] - oldFaceAt(layer.y)) / (nails.cos + lean * nails.sin);
  const anchorage = anchorageLength(
    zone.slope,
    layerAt(oldFaceAt(first.y), first.y, 0, nails),
    0,
    nails.strength,
  );
  return layers.map((layer) => {
    if (!nailed.includes(layer)) return layer;
    const share = layer === first ? 1 : (layer.y - last.y) / (first.y - last.y);
    const length = Math.max(toBoundary(layer), share * anchorage + (1 - share) * toBoundary(last));
    const x = oldFaceAt(layer.y);
    return { ...layer, length: x - layer.x, tail: layerAt(x, layer.y, length, nails) };
  });
}
