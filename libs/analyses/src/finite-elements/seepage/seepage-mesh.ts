import { crossing, distance, nearestOnSegment, type Point, type Segment, segmentsOf } from '@berm/drawing';
import { sortedEntries } from '@berm/fields';
import { materialAt, type Tiling } from '@berm/ground';
import { clamp } from '@berm/numerics';
import type { Mesh } from '../mesh/mesh.ts';
import { DENSITIES } from '../mesh/mesh-schema.ts';
import { boxOfTiling, meshSection } from '../mesh/mesh-section.ts';
import { areaOf, reliefOf } from '../mesh/relief.ts';
import { sectionLines } from '../mesh/section-lines.ts';
import { askedRefinements, type Refinement, sizeField } from '../mesh/size-field.ts';
import { isotropicStretch } from './permeabilities.ts';
import type { SeepageInput } from './seepage-input.ts';
import type { Boundary } from './seepage-schema.ts';

/** A line drawn this near the outline is on it. Metres. */
export const ON_OUTLINE = 0.02;

/** The gradient is infinite at the tip of a cut-off and where a boundary ends, so elements there are this much smaller. */
const AT_SINGULARITY = { share: 1 / 16, growth: 0.35 };
/** However long a section is, its far parts take about so many elements at most. */
const FAR_ELEMENTS = 1500;

/** What a seepage analysis draws, in the frame of its mesh. */
export interface SeepageLines {
  readonly table: readonly Point[] | undefined;
  readonly cutOffs: readonly (readonly Point[])[];
  readonly boundaries: readonly {
    readonly id: string;
    readonly boundary: Boundary;
    readonly line: readonly Point[];
  }[];
}

export function seepageLines({ ground, options }: SeepageInput, tiling: Tiling): SeepageLines {
  const { frame } = tiling;
  const outline = outlineOf(tiling);
  const local = (points: readonly Point[]): Point[] => points.map((point) => frame.local(point));
  // A cut-off that stopped a millimetre short of the ground would leak through the gap.
  const snapped = (points: readonly Point[]): Point[] =>
    local(points).map((point) => ontoOutline(point, outline));
  const table = ground.section.waterTable;
  return {
    table: table && local(table.points),
    cutOffs: sortedEntries(options.cutOffs).map(([, { points }]) => snapped(points)),
    boundaries: sortedEntries(options.boundaries).map(([id, boundary]) => ({
      id,
      boundary,
      line: snapped(boundary.points),
    })),
  };
}

export function seepageMesh(
  { ground, options }: SeepageInput,
  tiling: Tiling,
  lines: SeepageLines,
  pulse?: () => void,
): Mesh {
  const { left, right, bottom, top } = boxOfTiling(tiling);
  const [depth, relief, density] = [top - bottom, reliefOf(tiling), DENSITIES[options.mesh.density]];
  const size = options.mesh.size ?? density * clamp(relief.height / 10 || depth, depth / 40, depth / 14);
  const largest = Math.max(
    clamp((right - left) / 25, size, 3 * size),
    density * Math.sqrt(areaOf(tiling) / FAR_ELEMENTS),
  );

  const outline = outlineOf(tiling);
  const meetings = (line: readonly Point[]): Point[] =>
    segmentsOf(line, false).flatMap((piece) =>
      outline.map((side) => crossing(piece, side)).filter((at) => !!at),
    );
  const levels = lines.boundaries.flatMap(({ boundary }) =>
    boundary.kind === 'head' ? tiling.frame.localY(boundary.level) : [],
  );
  const level = (y: number): Point[] => [left - 1, right + 1].map((x) => [x, y]);
  const shores = [lines.table ?? [], ...levels.map(level)].flatMap(meetings);

  const drawn = [...lines.cutOffs, ...lines.boundaries.map(({ line }) => line)];
  const tips = drawn
    .flatMap((line) => [line[0]!, line.at(-1)!])
    .filter(([x]) => x > left + ON_OUTLINE && x < right - ON_OUTLINE)
    .filter((tip) => materialAt(tiling, tip) !== undefined || ontoOutline(tip, outline) !== tip);
  const refinements: Refinement[] = [
    ...relief.faces.map((points) => ({ points, size, reach: relief.height })),
    ...lines.cutOffs.map((points) => ({ points, size: size / 2, reach: 0 })),
    ...tips.map((tip) => ({
      points: [tip],
      size: size * AT_SINGULARITY.share,
      reach: 0,
      growth: AT_SINGULARITY.growth,
    })),
    ...askedRefinements(options.mesh, tiling.frame),
  ];
  const request = {
    sizeAt: sizeField(refinements, options.mesh.size === undefined ? largest : Math.min(largest, 3 * size)),
    stretch: isotropicStretch(ground, tiling),
    slits: lines.cutOffs,
    lines: lines.boundaries.filter(({ boundary }) => boundary.kind === 'drain').map(({ line }) => line),
    pins: [...lines.boundaries.flatMap(({ line }) => line), ...shores],
  };
  return meshSection(tiling, request, pulse);
}

function outlineOf(tiling: Tiling): Segment[] {
  return sectionLines(tiling)
    .filter(({ isOutline }) => isOutline)
    .map(({ from, to }) => [from, to]);
}

/** The nearest corner of the outline, or else the nearest point of it, or else the very same point. */
function ontoOutline(point: Point, outline: readonly Segment[]): Point {
  const nearest = (places: readonly Point[], reach: number): Point | undefined =>
    places
      .filter((place) => distance(place, point) <= reach)
      .sort((a, b) => distance(a, point) - distance(b, point))[0];
  const near = outline.filter(
    ([from, to]) => point[0] > from[0] - ON_OUTLINE && point[0] < to[0] + ON_OUTLINE,
  );
  const feet = near.map(([from, to]) => nearestOnSegment(point, from, to));
  const place = nearest(near.flat(), ON_OUTLINE / 4) ?? nearest(feet, ON_OUTLINE);
  return place ? [place[0], place[1]] : point;
}
