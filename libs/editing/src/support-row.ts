import { between, crossing, distance, levelOf, type Point, type Profile, segmentsOf } from '@berm/drawing';
import { EditError, tidyPoint } from './edit.ts';
import { meet } from './shared-vertices.ts';

export const MOST_SUPPORTS_IN_ROW = 200;

export interface RowLayout {
  readonly count: number;
  readonly length: number;
  /** Degrees below the horizontal. */
  readonly inclination: number;
}

/**
 * Parallel supports, evenly spaced from the head `first` to the head `last` and pointing into the slope.
 * If both lie on the ground, so do the rest: at equal steps of level, or of x for vertical ones and on level ground.
 */
export function supportRow(
  ground: Profile,
  first: Point,
  last: Point,
  { count, length, inclination }: RowLayout,
): { head: Point; tip: Point }[] {
  if (!Number.isInteger(count) || count < 2 || count > MOST_SUPPORTS_IN_ROW) {
    throw new EditError(`A row has from 2 to ${MOST_SUPPORTS_IN_ROW} supports.`);
  }
  if (!(length > 0)) throw new EditError('A support must have a length.');

  const [left, right] = [Math.min(first[0], last[0]), Math.max(first[0], last[0])];
  const inward = levelOf(ground, right + length) >= levelOf(ground, left - length) ? 1 : -1;
  const rise = Math.sign((last[0] - first[0]) * (last[1] - first[1])) || inward;
  const angle = (inclination * Math.PI) / 180;
  const isOnGround = [first, last].every((head) => meet(head, [head[0], levelOf(ground, head[0])]));

  const onFace = (point: Point): Point => {
    if (inclination === 90 || first[1] === last[1]) return [point[0], levelOf(ground, point[0])];
    const hits = segmentsOf(ground, false)
      .map((segment) =>
        crossing(
          [
            [left, point[1]],
            [right, point[1]],
          ],
          segment,
        ),
      )
      .filter((hit) => hit !== undefined);
    return hits.sort((a, b) => distance(a, point) - distance(b, point))[0] ?? point;
  };

  return Array.from({ length: count }, (_, index) => {
    const even = between(first, last, index / (count - 1));
    const [x, y] = isOnGround && index > 0 && index < count - 1 ? onFace(even) : even;
    const tip: Point = [x + rise * length * Math.cos(angle), y - length * Math.sin(angle)];
    return { head: tidyPoint([x, y]), tip: tidyPoint(tip) };
  });
}
