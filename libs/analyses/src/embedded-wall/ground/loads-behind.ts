import { type Point, stretchOf } from '@berm/drawing';
import type { Frame, Load } from '@berm/ground';

/** A load that is drawn across the wall stands on ground that is dug away, so only its part behind the wall stays. */
export function afterDigging(load: Load, frame: Frame): Load {
  if (load.kind === 'point') return load;
  const wall = frame.worldX(0);
  const ends = load.kind === 'fill' ? load.points.map(([x]) => x) : [load.from, load.to];
  const [left, right] = [Math.min(...ends), Math.max(...ends)];
  if (left >= wall || right <= wall) return load;

  const [from, to] = frame.sign > 0 ? [wall, right] : [left, wall];
  if (load.kind === 'fill') {
    const top = (load.points as Point[]).toSorted((a, b) => a[0] - b[0]);
    return { ...load, points: stretchOf(top, from, to).map(([x, y]) => [x, y]) };
  }
  if (load.kind === 'spread')
    return { ...load, from, to, force: (load.force * (to - from)) / (right - left) };
  const gradient = ((load.pressureEnd ?? load.pressure) - load.pressure) / (load.to - load.from);
  const pressureAt = (x: number): number => load.pressure + gradient * (x - load.from);
  return { ...load, from, to, pressure: pressureAt(from), pressureEnd: pressureAt(to) };
}
