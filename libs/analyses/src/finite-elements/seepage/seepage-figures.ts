import { clipLine, type Figure, note, type Point, type Shape, type ShapeRole } from '@berm/drawing';
import { roundTo } from '@berm/numerics';
import { drawnPoint, MeshFigures } from '../mesh/mesh-figures.ts';
import { boxOfTiling } from '../mesh/mesh-section.ts';
import { contours, thinned } from './contours.ts';
import { drawnWater } from './drawn-water.ts';
import { type Exit, nearestToPiping } from './exit-gradients.ts';
import { seepageWorks } from './seepage-works.ts';
import type { SeepageSolution } from './solve-seepage.ts';
import { streamFunction } from './stream-function.ts';
import { phreaticLines, pressureHeads, waterLine } from './water-line.ts';

/** A net of squares is drawn if it has this many channels. Otherwise the flow is divided evenly. */
const CHANNELS = { fewest: 2, most: 24, otherwise: 6 };
/** Less head than this is lost only in still water. Metres. */
const LEAST_LOSS = 1e-6;
/** Of the section's size. */
const DRAWN_WITHIN = 2e-4;

export function seepageFigures(solution: SeepageSolution, exits: readonly Exit[]): Figure[] {
  const { mesh, cells, heads, cornerHeads, input, tiling } = solution;
  const figures = new MeshFigures(mesh, input.ground.sectionId);
  const { bottom, top } = boxOfTiling(tiling);
  const drawn = drawer(solution);
  const works = seepageWorks(input.options);
  const worst = nearestToPiping(exits);
  const surface = [
    ...phreaticLines(solution).map((line) => drawn('water', line, 'Phreatic line')),
    ...(worst
      ? [
          note(
            'water',
            drawnPoint(mesh.frame, [worst.at[0], worst.at[1] + (top - bottom) / 12]),
            `i = ${worst.gradient.toFixed(2)}`,
          ),
        ]
      : []),
  ];

  const pressures = pressureHeads(solution).map((head) => Math.max(head, 0) * input.ground.waterUnitWeight);
  const highest = pressureHeads(solution).reduce(
    (most, over, node) => (over >= 0 ? Math.max(most, heads[node]!) : most),
    -Infinity,
  );
  const levels = heads.map((head) =>
    mesh.frame.worldY(Number.isFinite(highest) ? Math.min(head, highest) : head),
  );
  // The first three cells of an element are those at its corners.
  const velocity = (axis: 0 | 1) => (element: number, corner: number) =>
    cells.velocityIn(4 * element + corner, cornerHeads)[axis];
  const gradient = (element: number, corner: number): number =>
    Math.hypot(...cells.gradientIn(4 * element + corner, cornerHeads));
  return [
    figures.colours(
      { id: 'total-head', title: 'Total head' },
      { quantity: 'length' },
      figures.ofNodes(levels),
      figures.ofNodes(pressureHeads(solution)),
    ),
    figures.colours(
      { id: 'pore-pressure', title: 'Pore pressure' },
      { quantity: 'pressure' },
      figures.ofNodes(pressures),
    ),
    figures.colours({ id: 'gradient', title: 'Hydraulic gradient' }, { min: 1, max: 0 }, gradient),
    figures.edges([]),
    figures.overlay(
      { id: 'flow-vectors', title: 'Flow vectors' },
      { onMesh: figures.vectors(velocity(0), velocity(1), (top - bottom) / 4) },
    ),
    figures.overlay({ id: 'flow-net', title: 'Flow net', shown: true }, { shapes: flowNetShapes(solution) }),
    figures.overlay(
      { id: 'phreatic-line', title: 'Phreatic line', shown: true },
      { shapes: surface, water: drawnWater(tiling, waterLine(solution)) },
    ),
    ...(works.shapes.length > 0
      ? [figures.overlay({ id: 'works', title: works.title, shown: true }, { shapes: works.shapes })]
      : []),
    ...exitChart(solution, exits),
  ];
}

export function flowNetShapes(solution: SeepageSolution): Shape[] {
  const drawn = drawer(solution);
  const { equipotentials, flowLines } = flowNet(solution);
  return [
    ...equipotentials.flatMap(({ share, found }) =>
      found.map((line) => drawn('equipotential', line, `${Math.round(100 * share)} % of the head is left`)),
    ),
    ...flowLines.map((line) => drawn('flow-line', line)),
  ];
}

function drawer({
  tiling,
}: SeepageSolution): (role: ShapeRole, line: readonly Point[], tip?: string) => Shape {
  const { left, right, bottom, top } = boxOfTiling(tiling);
  const tolerance = DRAWN_WITHIN * Math.max(right - left, top - bottom);
  return (role, line, tip) => ({
    shape: 'polyline',
    role,
    points: thinned(line, tolerance).map((point) => drawnPoint(tiling.frame, point)),
    ...(tip !== undefined && { tip }),
  });
}

/** Equal drops of head, and channels that make squares with them in the soil where most head is lost. */
function flowNet(solution: SeepageSolution): {
  equipotentials: { share: number; found: (readonly Point[])[] }[];
  flowLines: (readonly Point[])[];
} {
  const { cells, heads, discharge, input, mesh } = solution;
  const pressures = pressureHeads(solution);
  const wet = heads.filter((_, node) => pressures[node]! > -1e-6).sort();
  const loss = wet.length > 0 ? wet.at(-1)! - wet[0]! : 0;
  if (loss < LEAST_LOSS) return { equipotentials: [], flowLines: [] };
  const isWet = (cell: number): boolean => cells.cornersOf(cell).some((node) => pressures[node]! > 0);

  const { drops } = input.options;
  const equipotentials = Array.from({ length: drops - 1 }, (_, index) => {
    const share = (index + 1) / drops;
    const level = wet[0]! + share * loss;
    // Above its own level an equipotential is in dry soil.
    return {
      share,
      found: contours(cells, heads, level).flatMap((line) => clipLine(line, ([, y]) => level - y)),
    };
  });

  const { values, spreads } = streamFunction(solution);
  const square = (governingPermeability(solution) * loss) / drops;
  const fits = discharge >= CHANNELS.fewest * square && discharge <= CHANNELS.most * square;
  const channel = fits ? square : discharge / CHANNELS.otherwise;
  const onBase = values[mesh.outline.find(({ part }) => part === 'base')?.nodes[1] ?? 0]!;
  const sorted = values.map((value) => (value - onBase) / channel).sort();
  const isSmooth = (cell: number): boolean => cells.cornersOf(cell).every((node) => spreads[node]! < channel);
  const flowLines: Point[][] = [];
  // A level at either extreme would only trace the outline.
  for (let rank = Math.ceil(sorted[0]! + 0.2); rank < sorted.at(-1)! - 0.2; rank++)
    flowLines.push(
      ...contours(cells, values, onBase + rank * channel, (cell) => isWet(cell) && isSmooth(cell)),
    );
  return { equipotentials, flowLines };
}

function governingPermeability({ cells, cornerHeads }: SeepageSolution): number {
  const work = new Map<number, number>();
  for (let cell = 0; cell < cells.count; cell++) {
    const [[vx, vy], [gx, gy]] = [cells.velocityIn(cell, cornerHeads), cells.gradientIn(cell, cornerHeads)];
    const { mean } = cells.permeabilities[cell >> 2]!;
    work.set(mean, (work.get(mean) ?? 0) - cells.shapes[cell >> 2]!.area * (vx * gx + vy * gy));
  }
  return [...work].sort((a, b) => b[1] - a[1])[0]![0];
}

function exitChart({ mesh: { frame } }: SeepageSolution, exits: readonly Exit[]): Figure[] {
  if (exits.length < 2) return [];
  const points = exits.map(({ at, gradient }): Point => [drawnPoint(frame, at)[0], roundTo(gradient, 5)]);
  return [
    {
      kind: 'chart',
      id: 'exit-gradients',
      title: 'Exit gradient along the ground',
      x: { title: 'x', quantity: 'length' },
      y: { title: 'Exit gradient', quantity: 'ratio' },
      series: [{ title: 'Exit gradient', style: 'markers', points }],
    },
  ];
}
