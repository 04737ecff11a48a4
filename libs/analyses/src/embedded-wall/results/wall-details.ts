import {
  type DetailFigure,
  dimension,
  type DrawnShape,
  note,
  placeShapes,
  type Point,
  polygon,
  polyline,
  ring,
} from '@berm/drawing';
import { roundTo } from '@berm/numerics';
import type { ScheduledBar } from '@berm/structures';
import { slabSection } from '../../retaining-wall/results/bar-drawing.ts';
import type { EmbeddedAnalysis } from '../analyse-embedded.ts';
import { rowsOf } from '../checks/rows.ts';
import { halfThickness, wallOutline } from '../embedded-works.ts';
import type { SectionDesign } from '../sections/section-design.ts';
import type { Bill } from './embedded-bill.ts';

/** The plan shows so many piles. */
const PILES_DRAWN = 4;

/** The elevation of the wall with its bars drawn out beside it, and a plan of its piles or a section of its diaphragm. */
export function wallDetails(analysis: EmbeddedAnalysis, { bars }: Bill): DetailFigure[] {
  const figure = (id: string, title: string, shapes: readonly DrawnShape[]): DetailFigure[] =>
    shapes.length === 0
      ? []
      : [
          {
            kind: 'detail',
            id,
            title,
            shapes: placeShapes(shapes, ([x, y]) => [roundTo(x, 4), roundTo(y, 4)]),
          },
        ];
  const [first] = analysis.sections;
  return [
    ...figure(
      'bar-drawing',
      'Bar drawing',
      bars.some(({ points }) => points) ? elevation(analysis, bars) : [],
    ),
    ...figure('plan', 'Plan of the wall', first ? plan(first) : []),
    ...figure('cross-sections', 'Cross-section', diaphragmSection(analysis)),
  ];
}

/** A depth below the toe is taken as the toe's. */
function diaphragmSection({ sections, length, input: { options } }: EmbeddedAnalysis): DrawnShape[] {
  const depth = Math.min(options.output?.sectionAt ?? options.excavation, length);
  const cut = sections.findLast(({ segment }) => segment.top <= depth);
  if (!cut?.slab || cut.segment.section.kind !== 'diaphragm') return [];
  return slabSection(cut.segment.title, cut.slab, depth - cut.segment.top, cut.rules!.cover);
}

/** The marks are those of the schedule. */
function elevation(analysis: EmbeddedAnalysis, bars: readonly ScheduledBar[]): DrawnShape[] {
  const {
    length,
    input: { options },
  } = analysis;
  const [half, gap] = [halfThickness(options.wall, length), length / 8];
  const drawn = bars.flatMap((bar, index) =>
    bar.points ? { ...bar, points: bar.points, mark: index + 1 } : [],
  );
  return [
    polygon('structure', wallOutline(half, length)),
    polyline('ground', [-half - gap, -options.excavation], [-half, -options.excavation]),
    ...rowsOf(analysis).map(({ support: { depth } }) =>
      polyline('tendon', [-half - gap / 2, -depth], [-half, -depth]),
    ),
    ...dimension([-half - 1.2 * gap, 0], [-half - 1.2 * gap, -length], gap / 12, [-gap / 3, 0]),
    ...drawn.flatMap(({ points, mark, diameter, spacing }, index) => {
      const x = half + (index + 1) * gap * 1.3;
      const [top, bottom] = [points[0]![1], points.at(-1)![1]];
      const size = (value: number): { value: number; quantity: 'detail'; bare: true } => ({
        value,
        quantity: 'detail',
        bare: true,
      });
      return [
        polyline('bar', [x, top], [x, bottom]),
        note(
          'bar',
          [x, top + gap / 4],
          `(${mark}) Ø`,
          size(diameter),
          ...(spacing === undefined ? [] : ['/', size(spacing)]),
        ),
        note('dimension', [x + gap / 3, (top + bottom) / 2], {
          value: top - bottom,
          quantity: 'length',
          bare: true,
        }),
      ];
    }),
  ];
}

/** The retained soil is at the top. Bars are those of the heaviest cage. */
function plan({ segment: { section, width }, zones = [], rules }: SectionDesign): DrawnShape[] {
  if (!('spacing' in section)) return [];
  const { spacing } = section;
  const box = (left: number, right: number, bottom: number, top: number): DrawnShape =>
    polygon('structure', [
      [left, bottom],
      [right, bottom],
      [right, top],
      [left, top],
    ]);
  const [cage] = zones
    .flatMap((zone) => zone.cage ?? [])
    .sort((a, b) => b.count * b.diameter ** 2 - a.count * a.diameter ** 2);
  const unit = (at: Point): DrawnShape[] => {
    if (section.kind === 't-section')
      return [box(at[0] - section.ribThickness / 2, at[0] + section.ribThickness / 2, 0, section.ribLength)];
    const isRound =
      'diameter' in section ||
      section.core.kind === 'tube' ||
      (section.kind === 'soldier-piles' && section.width !== undefined);
    const centres = cage
      ? ring('bar', at, width / 2 - rules!.cover - cage.diameter / 2, cage.count).points
      : [];
    return [
      isRound
        ? ring('structure', at, width / 2, 36)
        : box(at[0] - width / 2, at[0] + width / 2, -width / 2, width / 2),
      ...centres.map((centre) => ring('bar', centre, cage!.diameter / 2, 8)),
    ];
  };
  const rows = 'rows' in section ? section.rows : 1;
  const apart = ('compositeAt' in section && section.compositeAt) || 1.2 * width;
  const end = (PILES_DRAWN - 1) * spacing;
  const under = -(section.kind === 't-section' ? section.thickness : width / 2) - spacing / 4;
  return [
    ...(section.kind === 't-section' ? [box(-spacing / 2, end + spacing / 2, -section.thickness, 0)] : []),
    ...(section.kind === 'combi' || section.kind === 'soldier-piles'
      ? [polyline('ground', [0, 0], [end, 0])]
      : []),
    ...Array.from({ length: rows * PILES_DRAWN }, (_, index) => {
      const row = Math.floor(index / PILES_DRAWN);
      return unit([((index % PILES_DRAWN) + (row % 2) / 2) * spacing, row * apart]);
    }).flat(),
    ...dimension([0, under], [spacing, under], spacing / 40, [0, -spacing / 8]),
    note('dimension', [end - spacing / 2, under], 'Excavated side'),
  ];
}
