import { boxOf, levelOf, type Point, type Profile, stretchOf } from '@berm/drawing';
import { tanDegrees } from '@berm/numerics';
import type { Work, WorkOf } from './work-schema.ts';

const MOST_CORNERS = 2000;

/** A work that stands on the ground and has a weight. */
export type Body = WorkOf<'wall' | 'gabions' | 'reinforced-block'>;

/** A work as it is drawn. That of a body or of trenches is closed. It needs no valid section. */
export function workOutline(work: Work, ground: Profile): readonly Point[] {
  if (work.kind === 'pile-row') return [work.head, [work.head[0], work.head[1] - work.length]];
  if ('backfill' in work) return [...bodyCorners(work), ...keyCorners(work)].map(placeFrom(work));
  if (work.kind === 'benches') {
    const { left = 0, right = 0, top = 0 } = boxOf(ground) ?? {};
    const steps = benchCorners(work, top - work.toe[1], right - left).map(placeFrom(work));
    return steps.slice(0, Math.max(3, steps.findLastIndex(([x, y]) => y < levelOf(ground, x)) + 2));
  }
  const along = stretchOf(ground, Math.min(work.from, work.to), Math.max(work.from, work.to));
  return work.kind === 'mesh'
    ? along
    : [...along, ...along.map(([x, y]): Point => [x, y - work.depth]).reverse()];
}

/** A body's corners from its toe, with x into the high ground: up the face, then down the back. */
export function bodyCorners(body: Body): Point[] {
  const height = heightOf(body);
  if (body.kind === 'reinforced-block') {
    const batter = height / tanDegrees(body.faceAngle);
    return [
      [0, 0],
      [batter, height],
      [batter + body.length, height],
      [body.length, 0],
    ];
  }
  if (body.kind === 'gabions') {
    const { courses, courseHeight, setback, baseWidth } = body;
    const face = Array.from({ length: courses }, (_, course): Point[] => [
      [course * setback, course * courseHeight],
      [course * setback, (course + 1) * courseHeight],
    ]);
    return [...face.flat(), [baseWidth, height], [baseWidth, 0]];
  }
  const { toeWidth: front, baseThickness: slab } = body;
  const back = front + body.stemThickness;
  const heel = back + body.heelWidth;
  return [
    [0, 0],
    [0, slab],
    [front, slab],
    [front, height],
    [back, height],
    [back, slab],
    [heel, slab],
    [heel, 0],
  ];
}

/** Those of a wall's key, placed as a body's are: down its back, and up its front. Without a key there are none. */
export function keyCorners(body: Body): Point[] {
  if (body.kind !== 'wall' || !body.key) return [];
  const { depth, width, fromHeel } = body.key;
  const back = body.toeWidth + body.stemThickness + body.heelWidth - fromHeel;
  return [
    [back, 0],
    [back, -depth],
    [back - width, -depth],
    [back - width, 0],
  ];
}

export function heightOf(body: Body): number {
  if (body.kind === 'wall') return body.baseThickness + body.stemHeight;
  return body.kind === 'gabions' ? body.courses * body.courseHeight : body.height;
}

/** The ends of each layer of a block, placed as its corners are. Each lies in the middle of its lift. */
export function layersOf({
  height,
  length,
  faceAngle,
  layerSpacing,
}: WorkOf<'reinforced-block'>): [Point, Point][] {
  const count = Math.max(1, Math.ceil(height / layerSpacing - 1e-6));
  return Array.from({ length: count }, (_, lift) => {
    const level = ((lift + 0.5) * height) / count;
    const face = level / tanDegrees(faceAngle);
    return [
      [face, level],
      [face + length, level],
    ];
  });
}

/** The steps of a cut, placed as a body's corners are, until they pass a height or a distance. */
export function benchCorners(benches: WorkOf<'benches'>, height: number, reach: number): Point[] {
  const { stepHeight, benchWidth, faceAngle } = benches;
  const corners: Point[] = [[0, 0]];
  for (let [x, y] = [0, 0]; y < height && x < reach && corners.length < MOST_CORNERS;) {
    x += stepHeight / tanDegrees(faceAngle);
    y += stepHeight;
    corners.push([x, y], [(x += benchWidth), y]);
  }
  return corners;
}

/** From a work's own corners to the section's coordinates. */
export function placeFrom({ toe, retains }: Body | WorkOf<'benches'>): (corner: Point) => Point {
  return ([x, y]) => [toe[0] + (retains === 'right' ? x : -x), toe[1] + y];
}
