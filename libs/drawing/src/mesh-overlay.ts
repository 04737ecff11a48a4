import { arrow } from './annotations.ts';
import type {
  DrawnMesh,
  Figure,
  MeshLayer,
  MeshValues,
  OverlayFigure,
  Point,
  RasterShape,
  Shape,
} from './figure.ts';
import { boxOf } from './plane.ts';

const VALUE_STEPS = 999;
const RASTER_CELLS = 120_000;
/** At most one vector is drawn in each of about so many squares. */
const VECTOR_SQUARES = 900;
/** Shorter than this share of the longest, a vector is a speck. */
const SHORTEST_VECTOR = 0.06;

/** Values to a thousandth of their range. */
export function meshValues(values: readonly number[]): MeshValues {
  const least = values.reduce((a, b) => Math.min(a, b));
  const unit = (values.reduce((a, b) => Math.max(a, b)) - least) / VALUE_STEPS;
  return {
    offset: least + 0,
    unit,
    counts: values.map((value) => Math.round((value - least) / (unit || 1))),
  };
}

/** Hands the mesh that one figure holds to all that are drawn on it. */
export function sharingMesh(figures: readonly Figure[]): readonly Figure[] {
  const mesh = figures.filter((figure) => figure.kind === 'overlay').find((figure) => figure.mesh)?.mesh;
  return figures.map((figure) =>
    figure.kind === 'overlay' && figure.onMesh && !figure.mesh ? { ...figure, mesh } : figure,
  );
}

/** An overlay with what it draws on its mesh among its shapes. The mesh is dropped, so that this is done once. */
export function drawnOnMesh(overlay: OverlayFigure, magnification = 1): OverlayFigure {
  const { mesh, ...rest } = overlay;
  if (!mesh || !rest.onMesh) return overlay;
  return { ...rest, shapes: [...shapesOf(mesh, rest.onMesh, magnification), ...rest.shapes] };
}

function shapesOf(mesh: DrawnMesh, layer: MeshLayer, magnification: number): Shape[] {
  const lines = (role: 'mesh' | 'movement', points: readonly Point[]): Shape[] =>
    edgeChains(mesh).map((chain) => ({ shape: 'polyline', role, points: chain.map((at) => points[at]!) }));
  if (layer.draw === 'edges') return lines('mesh', mesh.points);
  if (layer.draw === 'colours') {
    const raster = rasterOf(mesh, unpacked(layer.values));
    const within = layer.within && rasterOf(mesh, unpacked(layer.within)).values;
    return [
      within
        ? { ...raster, values: raster.values.map((value, at) => (within[at]! < 0 ? null : value)) }
        : raster,
    ];
  }

  const [xs, ys] = [unpacked(layer.x), unpacked(layer.y)];
  const sizes = xs.map((x, at) => Math.hypot(x, ys[at]!));
  const greatest = sizes.reduce((a, b) => Math.max(a, b)) || 1;
  const length = magnification * layer.length;
  const moved = mesh.points.map(([x, y], at): Point => [
    x + (xs[at]! * length) / greatest,
    y + (ys[at]! * length) / greatest,
  ]);
  if (layer.draw === 'deformed') return lines('movement', moved);
  return spreadPoints(mesh)
    .filter((at) => sizes[at]! > SHORTEST_VECTOR * greatest)
    .map((at) => arrow('movement', mesh.points[at]!, moved[at]!, length / 4));
}

function unpacked({ offset, unit, counts }: MeshValues): number[] {
  return counts.map((count) => offset + unit * count);
}

/** Every edge once, in chains that run from left to right, since a few long lines draw faster than many short ones. */
function edgeChains({ points, triangles }: DrawnMesh): number[][] {
  const order = (a: number, b: number): number => points[a]![0] - points[b]![0] || a - b;
  const onward = points.map(() => new Set<number>());
  triangles.forEach((from, corner) => {
    const to = triangles[corner % 3 === 2 ? corner - 2 : corner + 1]!;
    if (order(from, to) < 0) onward[from]!.add(to);
    else onward[to]!.add(from);
  });
  const chains: number[][] = [];
  for (const start of [...points.keys()].sort(order)) {
    while (onward[start]!.size > 0) {
      const chain = [start];
      for (let choices = onward[start]!; choices.size > 0; choices = onward[chain.at(-1)!]!) {
        const [next] = choices;
        choices.delete(next!);
        chain.push(next!);
      }
      chains.push(chain);
    }
  }
  return chains;
}

function spreadPoints({ points }: DrawnMesh): number[] {
  const { left, right, bottom, top } = boxOf(points)!;
  const side = Math.sqrt(((right - left) * (top - bottom)) / VECTOR_SQUARES);
  const squareOf = ([x, y]: Point): string =>
    `${Math.floor((x - left) / side)} ${Math.floor((y - bottom) / side)}`;
  return [...new Map(points.map((point, at) => [squareOf(point), at])).values()];
}

function rasterOf({ points, triangles }: DrawnMesh, atPoints: readonly number[]): RasterShape {
  const { left, right, bottom, top } = boxOf(points)!;
  const cellSize = Math.sqrt(((right - left) * (top - bottom)) / RASTER_CELLS);
  const columns = Math.ceil((right - left) / cellSize);
  const values = new Array<number | null>(columns * Math.ceil((top - bottom) / cellSize)).fill(null);
  // In these coordinates the middle of each cell is at whole numbers.
  const placed = points.map(([x, y]): Point => [(x - left) / cellSize - 0.5, (y - bottom) / cellSize - 0.5]);
  for (let first = 0; first < triangles.length; first += 3) {
    const corners = triangles.slice(first, first + 3);
    const [a, b, c] = corners.map((at) => placed[at]!) as [Point, Point, Point];
    const [atA, atB, atC] = corners.map((at) => atPoints[at]!) as [number, number, number];
    const [bx, by, cx, cy] = [b[0] - a[0], b[1] - a[1], c[0] - a[0], c[1] - a[1]];
    const twice = bx * cy - cx * by;
    const box = boxOf([a, b, c])!;
    for (let row = Math.ceil(box.bottom); row <= box.top; row++) {
      for (let column = Math.ceil(box.left); column <= box.right; column++) {
        const ofB = ((column - a[0]) * cy - (row - a[1]) * cx) / twice;
        const ofC = ((row - a[1]) * bx - (column - a[0]) * by) / twice;
        if (Math.min(ofB, ofC, 1 - ofB - ofC) > -1e-9)
          values[row * columns + column] = atA + ofB * (atB - atA) + ofC * (atC - atA);
      }
    }
  }
  return { shape: 'raster', origin: [left, bottom], cellSize, columns, values };
}
