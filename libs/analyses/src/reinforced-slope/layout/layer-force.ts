import { DEGREE } from '@berm/numerics';
import type { WedgeSlope } from '../wedge/wedge-slope.ts';
import { inclinationFactor } from './hybrid-layers.ts';
import { distanceToSurface, type Layer, pullOut } from './layer.ts';

/** A layer whose head is this near the level of a mechanism's toe is the one that it leaves the face on. */
export const SAME_LEVEL = 1e-6;

/** From a layer's head to the mechanism last tried on a slope. A base that slides on a layer loads it at the heel. */
export function cutOf(slope: WedgeSlope, layer: Layer, tanAngle: number): number {
  if (layer.y > SAME_LEVEL) return distanceToSurface(layer, slope.heelX, slope.heelY, tanAngle);
  return slope.isSliding ? Math.max(0, slope.heelX - layer.x) / layer.reinforcement.cos : 0;
}

/** What the ground behind a cut can hold a layer with. A tail of nails counts at its worth along the layer. */
export function anchoredForce(slope: WedgeSlope, layer: Layer, cut: number, tanAngle: number): number {
  const own = pullOut(slope, layer, cut, layer.length);
  const { tail } = layer;
  if (!tail) return own;
  const { strength, dip } = tail.reinforcement;
  const from = cut > layer.length ? Math.max(0, cutOf(slope, tail, tanAngle)) : 0;
  const zeta = inclinationFactor(Math.atan(tanAngle), slope.problem.friction * DEGREE, dip * DEGREE);
  return zeta > 0 ? own + Math.min(strength, pullOut(slope, tail, from, tail.length)) / zeta : own;
}

/** The least of a layer's strength, its pull-out behind a cut, and its grip in front of it. */
export function availableForce(
  slope: WedgeSlope,
  layer: Layer,
  cut: number,
  tanAngle: number,
  atHead: number,
): number {
  const held = Math.min(layer.reinforcement.strength, anchoredForce(slope, layer, cut, tanAngle));
  return atHead >= held
    ? held
    : Math.min(held, atHead + pullOut(slope, layer, 0, Math.min(cut, layer.length)));
}
