import type { Point } from '@berm/drawing';
import type { Path } from '../engine/slip-surface.ts';
import type { Chord } from './chord.ts';

/**
 * Makes `path` the log spiral between a chord's ends that turns through `sweep` radians, and whose radius
 * grows as exp(θ·growth) towards the toe. False if it would overhang.
 */
export function spiralBetween(
  chord: Chord,
  sweep: number,
  growth: number,
  chords: number,
  path: Path,
): boolean {
  // In complex numbers, left − pole = w·(right − pole), with w = exp(sweep·(growth − i)).
  const scale = Math.exp(sweep * growth);
  const [wx, wy] = [scale * Math.cos(sweep), -scale * Math.sin(sweep)];
  const [dx, dy] = [chord.leftX - chord.rightX, chord.leftY - chord.rightY];
  const size = (wx - 1) ** 2 + wy ** 2;
  let x = (dx * (wx - 1) + dy * wy) / size;
  let y = (dy * (wx - 1) - dx * wy) / size;
  const [poleX, poleY] = [chord.rightX - x, chord.rightY - y];

  const shrink = Math.exp((-sweep * growth) / chords);
  const [stepX, stepY] = [shrink * Math.cos(sweep / chords), shrink * Math.sin(sweep / chords)];
  [x, y] = [chord.leftX - poleX, chord.leftY - poleY];
  path.clear(poleX, poleY);
  path.add(chord.leftX, chord.leftY);
  for (let i = 0; i < chords; i++) {
    const turned = x * stepX - y * stepY;
    y = x * stepY + y * stepX;
    x = turned;
    if (poleX + x <= path.right + 1e-6) return false;
    path.add(poleX + x, poleY + y);
  }
  return true;
}

/** Makes `path` the whole underside of the spiral about a pole and through a point, between its vertical tangents. */
export function spiralAbout(
  [poleX, poleY]: Point,
  [x, y]: Point,
  angle: number,
  chords: number,
  path: Path,
): void {
  const radius = Math.hypot(x - poleX, y - poleY);
  // Measured from straight down, positive towards the crest.
  const through = Math.atan2(x - poleX, poleY - y);
  path.clear(poleX, poleY);
  for (let i = 0; i <= chords; i++) {
    const bearing = -Math.PI / 2 - angle + (Math.PI * i) / chords;
    const distance = radius * Math.exp((through - bearing) * Math.tan(angle));
    path.add(poleX + distance * Math.sin(bearing), poleY - distance * Math.cos(bearing));
  }
}
