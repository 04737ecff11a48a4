import { numberColumn, type Table, tabulate, textColumn } from '@berm/analysis';
import {
  type DrawnShape,
  leftToRight,
  levelOf,
  type OverlayFigure,
  type Point,
  polygon,
  polyline,
  ponds,
} from '@berm/drawing';
import { sortedEntries } from '@berm/fields';
import { dateOf, levelRead, piecesWithin, readingsOf, surfaceOf, type Tiling } from '@berm/ground';
import { evenlySpaced } from '@berm/numerics';
import type { SlopeAnalysis } from '../analyse-slope.ts';
import type { SlopeSection } from '../engine/slope-section.ts';
import { whichReading } from '../water/piezometer-water.ts';
import type { TrenchDrainage } from '../water/trench-drainage.ts';
import { drawnPoint, rounded } from './figure-points.ts';
import { joined, type ResultPart } from './result-parts.ts';

const TRENCH_STATIONS = 25;

/** The ground and the water as they were analysed, where that is not as they are drawn. */
export function groundResults(analysis: SlopeAnalysis): Required<ResultPart> {
  const [section] = analysis.sections;
  if (!section) return joined([]);
  const { compiled, groundLine, ground } = section;
  const surface = leftToRight(
    Array.from(groundLine.x, (x, i) => drawnPoint(compiled.frame, x, groundLine.y[i]!)),
  );
  const table = leftToRight(ground.section.waterTable?.points ?? []);
  const overlay = (id: string, title: string, shapes: readonly DrawnShape[]): OverlayFigure => ({
    kind: 'overlay',
    id,
    title,
    section: ground.sectionId,
    shown: true,
    shapes,
  });

  const { earthworks, input } = analysis;
  const { drawdown, piezometers, seepage } = input.options;
  const figures: OverlayFigure[] = earthworks
    ? [
        {
          ...overlay('earthworks', 'Cut and fill', [
            ...earthworkShapes(earthworks, section),
            polyline('ground', ...surface),
          ]),
          backdrop: 'ground',
        },
      ]
    : [];
  const drained = section.drains.map((drain) => ({ drain, stations: stationsOf(drain, surface, table) }));
  const lines = [
    ...(drawdown
      ? [
          {
            ...polyline('construction', ...section.resting!.ground.section.waterTable!.points),
            tip: 'Water before the drawdown',
          },
        ]
      : []),
    ...drained.flatMap(({ stations }) =>
      stations.length > 1
        ? {
            ...polyline(
              'water',
              ...stations.map(({ x, level, fall }): Point => [rounded(x), rounded(level - fall)]),
            ),
            tip: 'Mean level at the floor of the trenches',
          }
        : [],
    ),
  ];
  if (table.length > 0 && (earthworks || piezometers || seepage !== undefined || lines.length > 0)) {
    const title = drawdown
      ? 'Water before and after'
      : drained.length > 0
        ? 'Water, as drained'
        : 'Water, as analysed';
    figures.push({
      ...overlay('water', title, lines),
      backdrop: 'works',
      water: { table, ponds: ponds(table, surface) },
    });
  }
  return joined([{ figures, tables: trenchTable(drained, ground.sectionId) }, piezometerResults(analysis)]);
}

function earthworkShapes(
  { natural, built }: NonNullable<SlopeAnalysis['earthworks']>,
  { works }: SlopeSection,
): DrawnShape[] {
  const bodies = works.map(({ material }) => material);
  const placed = (piece: readonly Point[]): Point[] => piece.map(([x, y]) => drawnPoint(natural.frame, x, y));
  const between = (upper: Tiling, lower: Tiling): ReturnType<typeof piecesWithin> =>
    ponds(surfaceOf(upper), surfaceOf(lower)).flatMap((outline) => piecesWithin(upper, outline));
  return [
    ...between(natural, built).map(({ piece }) => polygon('cut', placed(piece))),
    ...between(built, natural)
      .filter(({ material }) => !bodies.includes(material))
      .map(({ piece, material }) => ({ ...polygon('fill', placed(piece)), material })),
  ];
}

interface Station {
  readonly x: number;
  readonly level: number;
  readonly fall: number;
  readonly wetDepth: number;
}

function stationsOf(drain: TrenchDrainage, surface: readonly Point[], table: readonly Point[]): Station[] {
  if (table.length === 0) return [];
  const { from, to, depth } = drain.work;
  return evenlySpaced(Math.max(from, surface[0]![0]), Math.min(to, surface.at(-1)![0]), TRENCH_STATIONS).map(
    (x) => {
      const waterDepth = levelOf(surface, x) - levelOf(table, x);
      return {
        x,
        level: levelOf(table, x),
        fall: drain.fallAt(depth, waterDepth),
        wetDepth: depth - waterDepth,
      };
    },
  );
}

function trenchTable(
  drained: readonly { drain: TrenchDrainage; stations: Station[] }[],
  sectionId: string,
): Table[] {
  if (drained.length === 0) return [];
  const meanOf = (stations: readonly Station[], valueOf: (station: Station) => number): number =>
    stations.reduce((sum, station) => sum + Math.max(0, valueOf(station)), 0) / stations.length;
  return [
    tabulate('trenches', 'Drainage trenches: means at their floor', drained, [
      textColumn('work', 'Work', ({ drain }) => ({ entity: ['sections', sectionId, 'works', drain.id] })),
      numberColumn('wetDepth', 'Head undrained', 'length', 2, ({ stations }) =>
        meanOf(stations, ({ wetDepth }) => wetDepth),
      ),
      numberColumn('fall', 'Fall of head', 'length', 2, ({ stations }) =>
        meanOf(stations, ({ fall }) => fall),
      ),
      numberColumn(
        'efficiency',
        'Efficiency',
        'ratio',
        3,
        ({ stations }) => meanOf(stations, ({ fall }) => fall) / meanOf(stations, ({ wetDepth }) => wetDepth),
      ),
    ]),
  ];
}

function piezometerResults({ input: { ground, options } }: SlopeAnalysis): ResultPart {
  const which = options.piezometers && whichReading(options.piezometers);
  if (!which) return {};
  const read = sortedEntries(ground.section.piezometers ?? {})
    .map(([id, piezometer]) => ({
      id,
      piezometer,
      readings: readingsOf(piezometer),
      path: ['sections', ground.sectionId, 'piezometers', id],
    }))
    .filter(({ readings }) => readings.length > 0);
  const first = Math.min(...read.map(({ readings }) => readings[0]![0]));
  return {
    tables: [
      tabulate('piezometers', 'Piezometers', read, [
        textColumn('piezometer', 'Piezometer', ({ path }) => ({ entity: path })),
        numberColumn('x', 'x', 'length', 2, ({ piezometer }) => piezometer.at[0]),
        numberColumn('readings', 'Readings', 'count', 0, ({ readings }) => readings.length),
        numberColumn('level', 'Level used', 'length', 2, ({ piezometer }) => levelRead(piezometer, which)),
        numberColumn('highest', 'Highest level', 'length', 2, ({ piezometer }) =>
          levelRead(piezometer, 'highest'),
        ),
      ]),
    ],
    figures: [
      {
        kind: 'chart',
        id: 'piezometers',
        title: 'Readings of the piezometers',
        x: { title: `Days from ${dateOf(first)}`, quantity: 'count' },
        y: { title: 'Water level', quantity: 'length' },
        series: read.map(({ id, readings }) => ({
          title: `"${id}"`,
          style: readings.length > 1 ? 'line' : 'markers',
          points: readings.map(([day, level]) => [day - first, level]),
        })),
        related: read.map(({ path }) => path),
      },
    ],
  };
}
