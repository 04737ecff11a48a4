import type { FieldChange, Works } from '@berm/analysis';
import {
  arrow,
  boxOf,
  dimension,
  type DrawnShape,
  note,
  type Point,
  polygon,
  polyline,
  ring,
} from '@berm/drawing';
import { Frame } from '@berm/ground';
import { evenlySpaced, roundTo } from '@berm/numerics';
import { inSection } from '../../placed-works.ts';
import type { CulvertDefinition } from '../schema/culvert-schema.ts';
import { culvertGeometry, type CulvertGeometry, leftSpanOf, wallThicknesses } from './culvert-geometry.ts';
import { fittingGrips, loadOutline, shapeGrips } from './culvert-grips.ts';
import { culvertMesh } from './culvert-mesh.ts';
import { CULVERT_LIMITS, diagnoseShape } from './diagnose-shape.ts';
import { mirrorCulvert } from './mirror-culvert.ts';
import { type Skin, skinOf } from './skin.ts';

/** Diagrams reach this share of the lesser of the height and a span from the centre lines. */
const DIAGRAM_DEPTH = 0.24;

export function diagramDepth({ width, height, walls }: CulvertGeometry): number {
  return DIAGRAM_DEPTH * Math.min(height, width / (walls.length - 1));
}

/** The culvert as it is drawn and dragged. The middle of its underside stays where it is while any dimension changes. */
export function culvertWorks(definition: CulvertDefinition): Works {
  const { at, shape } = definition;
  const frame = new Frame(...at);
  // Two valid edits can leave no opening. That is refused, but its outer size must still be drawn, to be mended.
  const geometry = diagnoseShape(shape).length === 0 ? culvertGeometry(shape) : undefined;
  const skin = geometry && skinOf(culvertMesh(geometry), geometry);
  const outline = skin?.outline ?? rectangle(-shape.width / 2, shape.width / 2, 0, shape.height);
  const depth = geometry ? diagramDepth(geometry) : 0;
  const grips = [...shapeGrips(shape, geometry), ...(geometry ? fittingGrips(definition, geometry) : [])];
  const moved = (x: number, y: number): FieldChange => ({
    path: ['at'],
    value: [roundTo(x, 6), roundTo(y, 6)],
  });
  const shapes =
    geometry && skin
      ? [
          ...bodyShapes(geometry, skin),
          ...fittingShapes(definition, geometry),
          ...loadShapes(definition, geometry),
        ]
      : [polygon('hidden', outline)];
  return {
    title: 'Culvert',
    outline: outline.map((point) => frame.world(...point)),
    room: rectangle(-shape.width / 2 - depth, shape.width / 2 + depth, -depth, shape.height + depth).map(
      (point) => frame.world(...point),
    ),
    shapes: inSection(frame, shapes),
    dimensions: inSection(frame, dimensionShapes(definition, outline, depth)),
    grips: [
      { name: 'at', at, move: (to) => [moved(...to)] },
      ...grips.map(([name, place, move]) => ({
        name,
        at: frame.world(...place),
        move: (to: Point) => move(frame.local(to)),
      })),
    ],
    shift: (dx, dy) => [moved(at[0] + dx, at[1] + dy)],
    mirror: (turn) => [moved(turn(at[0]), at[1]), ...mirrorCulvert(definition, geometry)],
  };
}

function rectangle(left: number, right: number, bottom: number, top: number): Point[] {
  return [
    [left, bottom],
    [left, top],
    [right, top],
    [right, bottom],
  ];
}

/** A fill with no material is blank, and hides the soil that the section has there. */
function bodyShapes(
  { members, walls, height, hasRoof, hasBase }: CulvertGeometry,
  { outline, openings }: Skin,
): DrawnShape[] {
  const overhead = members
    .filter(({ part }) => part === 'roof')
    .flatMap(({ axis }) =>
      evenlySpaced(0, axis.length, axis.sweep > 0 ? 17 : 2).map((position) => axis.at(position)),
    )
    .sort((a, b) => a[0] - b[0]);
  const [left, right] = [walls[0]!, walls.at(-1)!];
  const open = hasRoof
    ? [[left, 0] as const, ...overhead, [right, 0] as const]
    : rectangle(left, right, 0, height);
  return [
    ...(hasRoof && hasBase ? [] : [polygon('fill', open)]),
    polygon('structure', outline),
    ...openings.flatMap((opening) => [polygon('fill', opening), polygon('ground', opening)]),
  ];
}

function fittingShapes(
  { hinges, supports = {}, contents }: CulvertDefinition,
  geometry: CulvertGeometry,
): DrawnShape[] {
  const { members, walls, floor } = geometry;
  const size = diagramDepth(geometry) / 8;
  const roof = members.find(({ id }) => id === 'roof')?.axis;
  const upright = members.filter(({ part }) => part === 'walls').map(({ axis }) => axis);
  const tops =
    upright.length > 0
      ? upright.map((axis) => axis.at(axis.length))
      : roof && [roof.at(0), roof.at(roof.length)];
  const pins = [
    ...(roof && hinges.roof ? tops! : []),
    ...(hinges.feet ? upright.map((axis) => axis.at(0)) : []),
    ...(roof && hinges.crown ? [roof.at(roof.length / 2)] : []),
  ];
  const props = Object.values(supports)
    .slice(0, CULVERT_LIMITS.supports)
    .flatMap(({ enabled, member, position }) => {
      const axis = members.find(({ id }) => id === member)?.axis;
      if (!enabled || !axis) return [];
      const [x, y] = axis.at(Math.min(position, axis.length));
      return polygon('reaction', [
        [x, y],
        [x - 2 * size, y - 3 * size],
        [x + 2 * size, y - 3 * size],
      ]);
    });
  const level = floor + (contents?.depth ?? 0);
  return [
    ...(contents ? [polyline('water-pressure', [walls[0]!, level], [walls.at(-1)!, level])] : []),
    ...pins.flatMap((pin) => [ring('fill', pin, size, 12), ring('ground', pin, size, 12)]),
    ...props,
  ];
}

function loadShapes({ loads = {}, vehicle }: CulvertDefinition, geometry: CulvertGeometry): DrawnShape[] {
  const depth = diagramDepth(geometry);
  const shapes = Object.values(loads)
    .slice(0, CULVERT_LIMITS.loads)
    .flatMap((load): DrawnShape[] => {
      const drawn = loadOutline(load, geometry);
      if (!drawn) return [];
      const { feet, tails } = drawn;
      const arrows = feet.map((foot, index) => arrow('force', tails[index]!, foot, depth / 8));
      const [x, y] = tails[(tails.length - 1) >> 2]!;
      const value =
        load.kind === 'pressure'
          ? ({ value: load.pressure, quantity: 'pressure' } as const)
          : ({ value: drawn.size, quantity: 'forcePerLength' } as const);
      return [...arrows, polyline('force', ...tails), note('force', [x, y + depth / 6], value)];
    });
  const top = geometry.height + 1.2 * depth;
  return vehicle?.offset === undefined
    ? shapes
    : [...shapes, arrow('force', [vehicle.offset, top + depth], [vehicle.offset, top], depth / 5)];
}

function dimensionShapes(
  { shape }: CulvertDefinition,
  outline: readonly Point[],
  depth: number,
): DrawnShape[] {
  const { left, right, bottom } = boxOf(outline)!;
  const [half, gap] = [shape.width / 2, Math.max(shape.width, shape.height) / 16];
  const [under, beside] = [bottom - depth - gap, Math.min(left, -half - depth) - 1.5 * gap];
  const across = (stops: readonly number[], y: number): DrawnShape[] =>
    stops.slice(1).flatMap((to, index) => dimension([stops[index]!, y], [to, y], gap / 7, [0, -0.45 * gap]));
  const upright = (stops: readonly number[], x: number, side: number): DrawnShape[] =>
    stops
      .slice(1)
      .flatMap((to, index) => dimension([x, stops[index]!], [x, to], gap / 7, [0.9 * side * gap, 0]));
  const whole = [...across([-half, half], under - 1.2 * gap), ...upright([0, shape.height], beside, -1)];
  if (depth === 0) return whole;

  const [leftWall, rightWall] =
    shape.kind === 'ellipse' ? [shape.thickness, shape.thickness] : wallThicknesses(shape);
  const [base, roof] =
    shape.kind === 'ellipse'
      ? [shape.thickness, shape.thickness]
      : [shape.base, 'roof' in shape ? shape.roof : 0];
  const middle =
    shape.kind === 'twin'
      ? [0, shape.middleWall].map((more) => leftWall - half + leftSpanOf(shape) + more)
      : [];
  const ends =
    'leftProjection' in shape && shape.base > 0
      ? [-half - shape.leftProjection, half + shape.rightProjection]
      : [-half, half];
  return [
    ...whole,
    ...across([ends[0]!, -half, leftWall - half, ...middle, half - rightWall, half, ends[1]!], under),
    ...upright([0, base, shape.height - roof, shape.height], Math.max(right, half + depth) + 1.5 * gap, 1),
  ];
}
