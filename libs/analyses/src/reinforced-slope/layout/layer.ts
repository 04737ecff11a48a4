import type { Point } from '@berm/drawing';
import { brent } from '@berm/numerics';
import type { Mechanism } from '../wedge/search-mechanisms.ts';
import type { WedgeSlope } from '../wedge/wedge-slope.ts';
import type { DesignReinforcement } from './design-reinforcement.ts';

/** A layer by its head, in the frame of a slope. */
export interface Layer {
  readonly x: number;
  readonly y: number;
  readonly length: number;
  readonly reinforcement: DesignReinforcement;
  /** In a hybrid, the nails that carry on from its end. */
  readonly tail: Layer | undefined;
}

export function layerAt(
  x: number,
  y: number,
  length: number,
  reinforcement: DesignReinforcement,
  tail?: Layer,
): Layer {
  return { x, y, length, reinforcement, tail };
}

export function shifted({ x, y, length, reinforcement, tail }: Layer, dx: number, dy: number): Layer {
  return layerAt(x + dx, y + dy, length, reinforcement, tail && shifted(tail, dx, dy));
}

/** Longer at its buried end. */
export function lengthened(layer: Layer, extra: number): Layer {
  return layer.tail
    ? { ...layer, tail: lengthened(layer.tail, extra) }
    : { ...layer, length: layer.length + extra };
}

export function pointOn({ x, y, reinforcement }: Layer, distance: number): Point {
  return [x + distance * reinforcement.cos, y - distance * reinforcement.sin];
}

export function tipOf(layer: Layer): Point {
  return layer.tail ? tipOf(layer.tail) : pointOn(layer, layer.length);
}

/** The layer and its tail, less a part of no length. */
export function partsOf(layer: Layer): Layer[] {
  return [layer, ...(layer.tail ? [layer.tail] : [])].filter(({ length }) => length > 1e-3);
}

/** From the head to where the layer's line meets a surface. It is negative if the head is outside the sliding mass. */
export function distanceToSurface(
  { x, y, reinforcement }: Layer,
  heelX: number,
  heelY: number,
  tanAngle: number,
): number {
  const { cos, sin } = reinforcement;
  const toPlane = (y - heelY - tanAngle * (x - heelX)) / (sin + tanAngle * cos);
  return x + toPlane * cos >= heelX - 1e-9 ? toPlane : (y * heelX - x * heelY) / (sin * heelX + cos * heelY);
}

export function distanceTo(layer: Layer, { x, y, angle }: Mechanism): number {
  return Math.max(0, distanceToSurface(layer, x, y, Math.tan(angle)));
}

/** σ′v = γ z (1 − ru) at a distance along a layer, with any surcharge as further cover. */
export function stressOn(slope: WedgeSlope, { x, y, reinforcement }: Layer, distance: number): number {
  const { unitWeight, ru, surcharge } = slope.problem;
  const across = x + distance * reinforcement.cos;
  const cover = slope.groundAt(across) - y + distance * reinforcement.sin;
  return (unitWeight * Math.max(0, cover) + (across >= slope.loadedFrom ? surcharge : 0)) * (1 - ru);
}

/** P = λp Le (σ′n tan φ′ + c′) of the stretch between two distances, with the stress at its middle. */
export function pullOut(slope: WedgeSlope, layer: Layer, from: number, to: number): number {
  if (to <= from) return 0;
  const { pullOutFactor, normalShare } = layer.reinforcement;
  const normal = normalShare * stressOn(slope, layer, (from + to) / 2);
  return pullOutFactor * (to - from) * (normal * slope.tanFriction + slope.problem.cohesion);
}

/** Le, the length beyond a distance that holds a force. It is infinite if none does. */
export function anchorageLength(slope: WedgeSlope, layer: Layer, from: number, force: number): number {
  const surplus = (length: number): number => pullOut(slope, layer, from, from + length) - force;
  let enough = slope.problem.height;
  while (surplus(enough) < 0) if ((enough *= 2) > 1e4 * slope.problem.height) return Infinity;
  return brent(surplus, 0, enough, -force, surplus(enough), 1e-9);
}
