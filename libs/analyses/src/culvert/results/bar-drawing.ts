import {
  between,
  boxOf,
  type DetailFigure,
  distance,
  type DrawnShape,
  note,
  placeShapes,
  type Point,
  polygon,
  polyline,
  segmentsOf,
} from '@berm/drawing';
import { roundTo } from '@berm/numerics';
import { lengthOf } from '@berm/structures';
import { slabSection } from '../../retaining-wall/results/bar-drawing.ts';
import type { CulvertAnalysis } from '../analyse-culvert.ts';
import type { CulvertBar } from '../members/culvert-bill.ts';

/** Between one cross-section and the next. */
const PITCH = { across: 1.6, inRow: 3 };

/** The culvert with its bars in place and each drawn out round it, and a section across each member. */
export function barFigures(analysis: CulvertAnalysis, bars: readonly CulvertBar[]): DetailFigure[] {
  if (!analysis.concrete) return [];
  const { members } = analysis.concrete;
  const share = analysis.input.options.output?.sectionAt;
  const down = 0.7 + Math.max(...members.map(({ meshed }) => meshed.thickness));
  const sections = members.flatMap((designed, index) => {
    const { meshed, names, rules, design } = designed;
    const extra = [...design.bars.positive.slice(1), ...design.bars.negative.slice(1)][0];
    const usual = extra ? (extra.from + extra.to) / 2 : meshed.axis.length / 2;
    const at = share === undefined ? usual : share * meshed.axis.length;
    const [dx, dy] = [PITCH.across * (index % PITCH.inRow), -down * Math.floor(index / PITCH.inRow)];
    return placeShapes(slabSection(names.title, designed, at, rules.cover), ([x, y]) => [x + dx, y + dy]);
  });
  return [
    ['bar-drawing', 'Bar drawing', explodedBars(analysis, bars)] as const,
    ['cross-sections', 'Cross-sections', sections] as const,
  ].map(([id, title, shapes]) => ({
    kind: 'detail',
    id,
    title,
    shapes: placeShapes(shapes, ([x, y]) => [roundTo(x, 4), roundTo(y, 4)]),
  }));
}

/** Those of the roof go above, those of the base below, and those of the walls beside. The marks are the schedule's. */
function explodedBars({ frame: { skin } }: CulvertAnalysis, bars: readonly CulvertBar[]): DrawnShape[] {
  const body = boxOf(skin.outline)!;
  const gap = 0.1 * Math.max(body.right - body.left, body.top - body.bottom);
  const taken = { ...body };
  const drawnOut = bars.flatMap(({ points, diameter, spacing, member }, index): DrawnShape[] => {
    if (!points) return [];
    const box = boxOf(points)!;
    const isUpright = member.part === 'walls' || member.id.endsWith('chamfer');
    const side = isUpright
      ? member.id.startsWith('left')
        ? 'left'
        : 'right'
      : member.part === 'roof'
        ? 'top'
        : 'bottom';
    const [near, way] = (
      { left: ['right', -1], right: ['left', 1], top: ['bottom', 1], bottom: ['top', -1] } as const
    )[side];
    const shift = taken[side] + way * (isUpright ? 1.6 : 1.2) * gap - box[near];
    taken[side] = box[side] + shift;
    const moved = points.map(([x, y]): Point => (isUpright ? [x + shift, y] : [x, y + shift]));
    const length = (value: number, at: Point): DrawnShape =>
      note('dimension', at, { value: roundTo(value, 4), quantity: 'length', bare: true });
    const legs =
      member.axis.sweep > 0 || points.length > 7
        ? [length(lengthOf(points), nudged(moved[moved.length >> 1]!, isUpright, gap))]
        : segmentsOf(moved, false)
            .filter((leg) => distance(...leg) > gap / 2)
            .map(([a, b]) =>
              length(
                distance(a, b),
                nudged(between(a, b), Math.abs(b[1] - a[1]) > Math.abs(b[0] - a[0]), gap),
              ),
            );
    const tag: Point = isUpright
      ? [(box.left + box.right) / 2 + shift, index % 2 === 0 ? box.bottom - 0.6 * gap : box.top + 0.9 * gap]
      : [box.right + 2 * gap, (box.top + box.bottom) / 2 + shift];
    const size = (value: number): { value: number; quantity: 'detail'; bare: true } => ({
      value,
      quantity: 'detail',
      bare: true,
    });
    return [
      polyline('bar', ...points),
      polyline('bar', ...moved),
      note('bar', tag, `(${index + 1}) Ø`, size(diameter), '/', size(spacing!)),
      ...legs,
    ];
  });
  return [
    polygon('structure', skin.outline),
    ...skin.openings.flatMap((opening) => [polygon('fill', opening), polygon('ground', opening)]),
    ...drawnOut,
  ];
}

function nudged([x, y]: Point, isUpright: boolean, gap: number): Point {
  return isUpright ? [x + 0.7 * gap, y] : [x, y + 0.35 * gap];
}
