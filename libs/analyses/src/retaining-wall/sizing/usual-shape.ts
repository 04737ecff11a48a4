import type * as z from 'zod';
import type { shapeSchema, WallShape } from '../schema/shape-schema.ts';

const COURSE_HEIGHTS = { gabion: 1, stepped: 0.75 };

/** Up to a whole number of steps. */
export function stepUp(length: number, step: number): number {
  return Number((Math.ceil(length / step - 1e-9) * step).toFixed(4));
}

/** A wall of the proportions that one would try first, for a height from its crest to its underside. */
export function usualShape(kind: WallShape['kind'], height: number): z.input<typeof shapeSchema> {
  if (kind === 'gravity')
    return {
      kind,
      height,
      topWidth: stepUp(Math.max(0.4, height / 8), 0.05),
      frontBatter: stepUp(0.45 * height, 0.05),
    };
  if (kind === 'gabion' || kind === 'stepped') {
    const count = Math.min(40, Math.max(1, Math.round(height / COURSE_HEIGHTS[kind])));
    const each = Number((height / count).toFixed(4));
    const step = kind === 'gabion' ? 0.5 : 0.1;
    return {
      kind,
      courses: Array.from({ length: count }, (_, index) => [
        each,
        stepUp(0.4 + 0.55 * each * (index + 1), step),
        0,
      ]),
    };
  }
  const thickness = stepUp(Math.max(0.3, height / 11), 0.05);
  return {
    kind,
    height,
    topWidth: thickness,
    baseThickness: thickness,
    toe: stepUp(0.17 * height, 0.1),
    heel: stepUp(0.42 * height, 0.1),
  };
}
