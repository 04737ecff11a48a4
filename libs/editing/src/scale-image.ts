import { distance, type Point, type Segment } from '@berm/drawing';
import { EditError, tidy, tidyPoint } from './edit.ts';

export interface ImagePlacement {
  readonly origin: Point;
  readonly width: number;
}

/** Scales an image so that two points picked on it lie `length` apart, and moves it so that the first is at `first`. */
export function scaleImage(
  { origin, width }: ImagePlacement,
  picked: Segment,
  length: number,
  first: Point,
): ImagePlacement {
  const factor = length / distance(...picked);
  if (!(factor > 0 && Number.isFinite(factor))) {
    throw new EditError('Pick two different points, and give the true distance between them.');
  }
  const [x, y] = picked[0];
  return {
    origin: tidyPoint([first[0] + (origin[0] - x) * factor, first[1] + (origin[1] - y) * factor]),
    width: tidy(width * factor),
  };
}
