import {
  between,
  boxOf,
  crossing,
  distance,
  groundLine,
  leftToRight,
  levelOf,
  type Point,
  type Profile,
  segmentsOf,
  signedArea,
  widestSpan,
} from '@berm/drawing';
import { type Edit, EditError, tidy, tidyPoint } from './edit.ts';
import type { Regions } from './shared-vertices.ts';
import { isWellInside, splitPolygon } from './split-polygon.ts';

type Polygon = readonly Point[];

/** The least depth of ground below a first ground line, in metres. */
const LEAST_DEPTH = 5;
/** The thickest sliver of fill: in metres, and as a share of the width of the line that makes it. */
const SLIVER = { metres: 0.05, share: 0.005 } as const;
const BESIDE_A_STEP = 1e-6;

/**
 * Splits each region that a layer line crosses. What lies below the line takes `material`, if one is given.
 * An end that stops inside a region runs on to its boundary. Paths start at the region's id.
 */
export function splitRegions(
  regions: Regions,
  drawn: readonly Point[],
  material: string | undefined,
  newId: () => string,
): Edit[] {
  requireSimple(drawn);
  const points = leftToRight(drawn);
  const line = [
    ...runOn(regions, points[0]!, points[1]!),
    ...points,
    ...runOn(regions, points.at(-1)!, points.at(-2)!),
  ];
  const edits = Object.entries(regions).flatMap(([id, region]) => {
    const pieces = splitPolygon(region.polygon, line);
    if (pieces.length === 1) return [];
    const kept = pieces.find(({ side }) => side === 'left')!;
    return pieces.map(({ polygon, side }): Edit => {
      if (polygon === kept.polygon) return { path: [id, 'polygon'], value: polygon };
      return {
        path: [newId()],
        value: { material: (side === 'right' && material) || region.material, polygon },
      };
    });
  });
  if (edits.length === 0) throw new EditError('The line crosses no region. Draw it through the ground.');
  return edits;
}

/**
 * Makes a line the ground, between its ends: soil above it is cut away, and the space below it is filled
 * with `material`. In an empty section it makes the first region. Paths start at the region's id.
 */
export function cutAndFill(
  regions: Regions,
  drawn: readonly Point[],
  material: string,
  newId: () => string,
): Edit[] {
  const line = leftToRight(drawn);
  const [left, right] = [line[0]![0], line.at(-1)![0]];
  if (left === right || segmentsOf(line, false).some(([a, b]) => b[0] < a[0])) {
    throw new EditError('A ground line must run across the section without turning back.');
  }
  const polygons = Object.values(regions).map(({ polygon }) => polygon);
  const ground = groundLine(polygons);
  const { top, bottom } = boxOf([...polygons.flat(), ...line])!;
  if (ground.length === 0) {
    const base = tidy(bottom - Math.max(LEAST_DEPTH, top - bottom));
    return [
      { path: [newId()], value: { material, polygon: [[left, base], [right, base], ...line.toReversed()] } },
    ];
  }

  const sky = top + 1;
  const edits: Edit[] = [];
  for (const [id, region] of Object.entries(regions)) {
    const pieces = splitPolygon(region.polygon, [[left, sky], ...line, [right, sky]]);
    const kept = pieces
      .filter(({ polygon, side }) => (side ? side === 'right' : sideOf(polygon, line) !== 'above'))
      .map(({ polygon }) => polygon)
      .sort((a, b) => Math.abs(signedArea(b)) - Math.abs(signedArea(a)));
    if (kept.length === pieces.length) continue;
    edits.push(kept[0] ? { path: [id, 'polygon'], value: kept[0] } : { path: [id], value: undefined });
    for (const polygon of kept.slice(1))
      edits.push({ path: [newId()], value: { material: region.material, polygon } });
  }

  const air: Polygon = [...ground, [ground.at(-1)![0], sky], [ground[0]![0], sky]];
  const fills = splitPolygon(air, [[left, bottom - 1], ...line, [right, bottom - 1]])
    .filter(({ side }) => side === 'right')
    .map(({ polygon }) => polygon);
  const thinnest = Math.min(SLIVER.metres, SLIVER.share * (right - left));
  const thick = fills.filter(
    (polygon) => !polygon.every((point) => isNear(line, point, thinnest) && isNear(ground, point, thinnest)),
  );
  // A line that follows surveyed ground for part of its way leaves slivers. One that does nothing else means them.
  for (const polygon of edits.length + thick.length > 0 ? thick : fills)
    edits.push({ path: [newId()], value: { material, polygon } });
  if (edits.length === 0)
    throw new EditError('The line neither cuts nor fills. Draw it above or below the ground.');
  return edits;
}

/** Whether a point is within a height of a profile, on either side of any step in it. */
function isNear(profile: Profile, [x, y]: Point, height: number): boolean {
  return [x, x - BESIDE_A_STEP].some((at) => Math.abs(y - levelOf(profile, at)) <= height);
}

/** Where a polygon lies that the line does not cross. */
function sideOf(polygon: Polygon, line: Profile): 'above' | 'below' | 'beside' {
  const span = widestSpan(polygon);
  if (!span) return 'beside';
  const [x, y] = between(...span);
  if (x < line[0]![0] || x > line.at(-1)![0]) return 'beside';
  return y > levelOf(line, x) ? 'above' : 'below';
}

/** Carries a loose end to the boundary: level, or straight on if its last segment is vertical. */
function runOn(regions: Regions, end: Point, before: Point): Point[] {
  const holder = Object.values(regions).find(({ polygon }) => isWellInside(polygon, end));
  if (!holder) return [];
  const box = boxOf(holder.polygon)!;
  const far: Point =
    end[0] === before[0]
      ? [end[0], end[1] > before[1] ? box.top + 1 : box.bottom - 1]
      : [end[0] > before[0] ? box.right + 1 : box.left - 1, end[1]];
  return segmentsOf(holder.polygon, true)
    .map((side) => crossing([end, far], side))
    .filter((hit) => hit !== undefined)
    .sort((a, b) => distance(end, a) - distance(end, b))
    .slice(0, 1)
    .map(tidyPoint);
}

function requireSimple(line: readonly Point[]): void {
  const segments = segmentsOf(line, false);
  if (
    segments.some((segment, index) => segments.slice(index + 2).some((later) => crossing(segment, later)))
  ) {
    throw new EditError('The line crosses itself. Draw it again without a loop.');
  }
}
