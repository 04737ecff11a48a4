import type { Point } from '@berm/drawing';
import type { Frame } from '@berm/ground';
import { evenlySpaced } from '@berm/numerics';
import { Arc, type SlipSurface } from '../engine/slip-surface.ts';

const ARC_CHORDS = 24;

/** Figures are stored and sent whole, and four decimals are more than any drawing shows. */
export function rounded(value: number): number {
  return Math.round(value * 1e4) / 1e4 + 0;
}

/** A point of the engine's frame, in the section's own coordinates. */
export function drawnPoint(frame: Frame, x: number, y: number): Point {
  return [rounded(frame.worldX(x)), rounded(frame.worldY(y))];
}

/** A surface as far as `right`, in the section's own coordinates. */
export function surfacePoints(frame: Frame, surface: SlipSurface, right: number = surface.right): Point[] {
  let places: number[];
  if (surface instanceof Arc) {
    const { centerX, radius } = surface;
    const angleAt = (x: number): number => Math.asin(Math.max(-1, Math.min(1, (x - centerX) / radius)));
    const angles = evenlySpaced(angleAt(surface.left), angleAt(right), ARC_CHORDS + 1);
    places = angles.map((angle) => centerX + radius * Math.sin(angle));
  } else {
    places = [...surface.x.slice(0, surface.count).filter((x) => x < right), right];
  }
  return places.map((x) => drawnPoint(frame, x, surface.levelAt(x)));
}
