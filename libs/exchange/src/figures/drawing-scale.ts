import type { UnitSystem } from '@berm/units';
import { PIXELS_PER_METRE } from './scene.ts';

const METRIC_SCALES = [1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 7.5, 10];
/** An engineer's scale: an inch to 10, 15, 20… feet. */
const FEET_SCALES = [1.2, 1.8, 2.4, 3, 3.6, 4.8, 6, 7.2, 9.6, 12];

/** The n of the largest round scale 1:n at which a pixel covers at least so many metres. */
export function drawingScale(metresPerPixel: number, system: UnitSystem): number {
  const least = metresPerPixel * PIXELS_PER_METRE;
  const power = 10 ** Math.floor(Math.log10(least));
  const step = (system === 'us' ? FEET_SCALES : METRIC_SCALES).find((each) => each * power >= least)!;
  return Number((step * power).toPrecision(6));
}
