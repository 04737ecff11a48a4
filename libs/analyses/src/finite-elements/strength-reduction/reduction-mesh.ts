import { distance, encloses, levelOf, type Point } from '@berm/drawing';
import { sortedEntries } from '@berm/fields';
import {
  cellAt,
  type CompiledSection,
  type Ground,
  isImpenetrable,
  SoilProbe,
  stripAt,
  surfaceLoad,
  surfaceOf,
  type Tiling,
  UNFACTORED,
} from '@berm/ground';
import { clamp, type Field2d } from '@berm/numerics';
import { CENTROID, mapElements, type Mesh, pointIn } from '../mesh/mesh.ts';
import { DENSITIES } from '../mesh/mesh-schema.ts';
import { boxOfTiling, meshSection } from '../mesh/mesh-section.ts';
import { areaOf, reliefOf } from '../mesh/relief.ts';
import { askedRefinements, type Refinement, sizeField } from '../mesh/size-field.ts';
import type { Slip } from './limit-equilibrium.ts';
import type { ReductionInput } from './reduction-input.ts';

/** At medium density. */
const ELEMENTS = { upSlope: 10, acrossLoad: 7, throughSlide: 5, inLongSlope: 500, farAway: 400 };
/** A weak line is a band this many elements thick. */
const SEAM_THICKNESS = 0.25;
/** A layer is weak if it has less than this share of the strength above and below it. */
const WEAK = 0.8;

export interface ReductionMesh {
  readonly mesh: Mesh;
  /** The wanted size of elements in the slope, and everywhere. */
  readonly size: number;
  readonly sizeAt: Field2d;
  /** The material of the weak line in each element, if any. */
  readonly seams: readonly (string | undefined)[];
}

/** Elements are small under the faces, under loads, and along the surfaces that limit equilibrium found. */
export function reductionMesh(
  { options, seepage }: ReductionInput,
  { section }: Ground,
  tiling: Tiling,
  compiled: CompiledSection,
  slips: readonly Slip[],
  pulse: () => void,
): ReductionMesh {
  const { frame } = tiling;
  const local = (points: readonly Point[]): Point[] => points.map((point) => frame.local(point));
  const { height, faces } = reliefOf(tiling);
  const surface = surfaceOf(tiling);
  const box = boxOfTiling(tiling);
  const faceLength = faces.reduce((sum, [from, to]) => sum + distance(from, to), 0);
  const usual =
    Math.max(height / ELEMENTS.upSlope, Math.sqrt((faceLength * height) / ELEMENTS.inLongSlope)) ||
    (box.top - box.bottom) / ELEMENTS.upSlope;
  const size = options.mesh.size ?? DENSITIES[options.mesh.density] * usual;
  const fineness = size / usual;

  const loads = sortedEntries(section.loads).flatMap(([, load]) => {
    if (load.kind === 'point') return [];
    const { left, right } = surfaceLoad(load, frame);
    return [
      [left, right].map((x) => clamp(x, box.left, box.right)).map((x): Point => [x, levelOf(surface, x)]),
    ];
  });
  const refinements: Refinement[] = [
    ...faces.map((points) => ({ points, size, reach: 0.8 * height })),
    ...loads.flatMap((points) => {
      const width = points[1]![0] - points[0]![0];
      return width > 0
        ? { points, size: Math.max(size / 50, (fineness * width) / ELEMENTS.acrossLoad), reach: width }
        : [];
    }),
    ...slips.map(({ points, depth }) => {
      const own = clamp((fineness * depth) / ELEMENTS.throughSlide, size / 2, size);
      return { points: local(points.filter((_, index) => index % 4 === 0)), size: own, reach: 2 * own };
    }),
    ...askedRefinements(options.mesh, frame),
  ];
  const farAway = fineness * Math.sqrt(areaOf(tiling) / ELEMENTS.farAway);
  const sizeAt = sizeField(refinements, Math.max(faces.length > 0 ? 3 * size : size, farAway));

  const bands = sortedEntries(section.weakLines).map(([, { points, material }]) => ({
    material,
    polygon: bandRound(local(points), SEAM_THICKNESS * size),
  }));
  // A free surface that was computed runs too close to the ground to be worth following.
  const waterLines = [
    ...(section.waterTable && !seepage ? [section.waterTable] : []),
    ...Object.values(section.piezometricLines),
  ];
  const lines = [
    ...waterLines.map(({ points }) => local(points)),
    ...bands.map(({ polygon }) => [...polygon, polygon[0]!]),
    ...weakMiddles(tiling, compiled, sizeAt),
    ...(options.elasticSkin ? [surface.map(([x, y]): Point => [x, y - options.elasticSkin!])] : []),
  ];
  const mesh = meshSection(
    tiling,
    { sizeAt, lines, pins: [...loads.flat(), ...shoresOf(compiled, surface)] },
    pulse,
  );
  const seams = mapElements(mesh, (element) => {
    const centre = pointIn(mesh, element, CENTROID);
    return bands.find(({ polygon }) => encloses(polygon, centre))?.material;
  });
  return { mesh, size, sizeAt, seams };
}

/** The cell that holds a point of the mesh, which rounding may have put just under the base. */
export function cellOf(compiled: CompiledSection, [x, y]: Point): number {
  const strip = stripAt(compiled, x);
  const cell = cellAt(compiled, strip, x, y);
  return cell < 0 ? compiled.firstCell[strip + 1]! - 1 : cell;
}

function shoresOf({ pond, x }: CompiledSection, surface: readonly Point[]): Point[] {
  const isDry = (strip: number): boolean => Number.isNaN(pond.atLeft[strip]);
  return [...pond.atLeft.keys()]
    .filter((strip) => strip > 0 && isDry(strip) !== isDry(strip - 1))
    .map((strip) => [x[strip]!, levelOf(surface, x[strip]!)]);
}

function bandRound(line: readonly Point[], thickness: number): Point[] {
  const shifted = (way: number): Point[] =>
    line.map((point, index) => {
      const [before, after] = [line[index - 1] ?? point, line[index + 1] ?? point];
      const scale = (way * thickness) / 2 / (distance(before, after) || 1);
      return [point[0] + scale * (before[1] - after[1]), point[1] + scale * (after[0] - before[0])];
    });
  return [...shifted(1), ...shifted(-1).reverse()];
}

/** Lines along the middle of weak layers that would otherwise be one element thick. */
function weakMiddles({ strips }: Tiling, compiled: CompiledSection, sizeAt: Field2d): Point[][] {
  const probe = new SoilProbe(compiled, UNFACTORED);
  return strips.flatMap(({ left, right, levels, materials }) => {
    const x = (left + right) / 2;
    const levelAt = (rank: number): number => (levels[rank]!.left + levels[rank]!.right) / 2;
    const strengthAt = (y: number): number => {
      const cell = cellOf(compiled, [x, y]);
      return isImpenetrable(probe.lawOf(cell)) ? Infinity : probe.strengthAt(cell, x, y, 0);
    };
    return materials.flatMap((_, rank): Point[][] => {
      const [top, bottom] = [levelAt(rank), levelAt(rank + 1)];
      const [middle, size] = [(top + bottom) / 2, sizeAt(x, (top + bottom) / 2)];
      if (rank === 0 || top - bottom > 1.5 * size || top - bottom < size / 2) return [];
      const beside = Math.min(
        strengthAt(top + 1e-3),
        rank + 1 < materials.length ? strengthAt(bottom - 1e-3) : Infinity,
      );
      if (!(strengthAt(middle) < WEAK * beside)) return [];
      const [upper, lower] = [levels[rank]!, levels[rank + 1]!];
      return [
        [
          [left, (upper.left + lower.left) / 2],
          [right, (upper.right + lower.right) / 2],
        ],
      ];
    });
  });
}
