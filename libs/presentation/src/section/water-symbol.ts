import { levelOf, type Point, type Profile, type Viewport } from '@berm/drawing';

/** In pixels, near the right-hand end of what is in view: a triangle that stands on the line, and ripples under it. */
export function waterSymbol(water: Profile, view: Viewport): Point[][] {
  if (water.length === 0) return [];
  const along = Math.max(water[0]![0], Math.min(water.at(-1)![0], view.box.right) - 36 / view.scale);
  const [x, y] = view.toScreen([along, levelOf(water, along)]);
  const ripple = (half: number, down: number): Point[] => [
    [x - half, y + down],
    [x + half, y + down],
  ];
  return [[[x, y], ...ripple(5, -8), [x, y]], ripple(6, 3.5), ripple(3.5, 6.5), ripple(1.5, 9.5)];
}
