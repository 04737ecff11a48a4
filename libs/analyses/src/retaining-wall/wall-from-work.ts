import { heightOf, placeFrom, type WorkOf } from '@berm/ground';
import { roundTo } from '@berm/numerics';
import type * as z from 'zod';
import type { shapeSchema } from './schema/shape-schema.ts';
import type { wallSchema } from './schema/wall-schema.ts';

type WallWork = WorkOf<'wall' | 'gabions'>;

/** The steepest that a cut may be, so that the backfill takes the place of as little ground as it can. */
const CUT_ANGLE = 85;

/** The analysis that checks a wall which stabilises a slope, where it stands. The work's anchor is left out. */
export function wallFromWork(work: WallWork, section: string): z.input<typeof wallSchema> {
  const height = heightOf(work);
  const back = work.kind === 'wall' ? work.toeWidth + work.stemThickness : work.baseWidth;
  const [x, y] = placeFrom(work)([back, height]);
  return {
    kind: 'retaining-wall',
    section,
    at: [tidy(x), tidy(y)],
    retains: work.retains,
    wall: shapeOf(work),
    front: { level: tidy(work.toe[1] + Math.min(work.embedment, height)) },
    ...(work.baseFriction < 1 && { foundation: { strengthShare: work.baseFriction } }),
    backfill: { material: work.backfill, cutAngle: CUT_ANGLE },
  };
}

function shapeOf(work: WallWork): z.input<typeof shapeSchema> {
  if (work.kind === 'gabions') {
    const { courses, courseHeight, baseWidth, setback } = work;
    return {
      kind: 'gabion',
      courses: Array.from({ length: courses }, (_, fromTop) => [
        courseHeight,
        tidy(baseWidth - (courses - 1 - fromTop) * setback),
        0,
      ]),
      // The work's unit weight is that of the filled baskets.
      stoneWeight: work.unitWeight,
      porosity: 0,
      joints: { friction: work.jointFriction },
    };
  }
  return {
    kind: 'cantilever',
    height: tidy(heightOf(work)),
    topWidth: work.stemThickness,
    toe: work.toeWidth,
    heel: work.heelWidth,
    baseThickness: work.baseThickness,
    unitWeight: work.unitWeight,
    ...(work.key && { key: work.key }),
  };
}

function tidy(length: number): number {
  return roundTo(length, 6);
}
