import { governing, numberColumn, type Table, tabulate, textColumn } from '@berm/analysis';
import type { ChartFigure, Point } from '@berm/drawing';
import { roundTo } from '@berm/numerics';
import { interactionChart, PER_MEMBER } from '@berm/structures';
import type { WallAnalysis } from '../analyse-wall.ts';
import { type PileLoading, sectionCases } from '../checks/pile-group.ts';
import type { TiebackCapacity, TiebackDesign } from '../checks/tiebacks.ts';

export function supportTables({ tiebacks, piles }: WallAnalysis): Table[] {
  const weakest = ({ capacities }: TiebackDesign): TiebackCapacity =>
    governing(
      capacities.map((each) => ({
        ...each,
        effect: each.loadFactor,
        resistance: Math.min(each.pullOut, each.bond, each.steel),
      })),
    )!;
  const ofTiebacks = tabulate<TiebackDesign>(
    'tiebacks',
    'Tiebacks, with their design resistances',
    tiebacks,
    [
      numberColumn('row', 'Row', 'count', 0, (_, index) => index + 1),
      numberColumn('depth', 'Depth', 'length', 2, ({ tieback }) => tieback.depth),
      numberColumn('force', 'Force', 'force', 1, ({ force }) => force),
      textColumn('origin', 'It is', ({ tieback }) =>
        tieback.force === undefined ? 'The greatest allowed' : 'Typed',
      ),
      numberColumn('loadFactor', 'γF', 'ratio', 2, (row) => weakest(row).loadFactor),
      numberColumn('skinFriction', 'qs', 'pressure', 0, (row) => weakest(row).skinFriction),
      numberColumn('divisor', 'ξ γR', 'ratio', 2, (row) => weakest(row).divisor),
      numberColumn('pullOut', 'Pull-out', 'force', 1, (row) => weakest(row).pullOut),
      numberColumn('bond', 'Bond to the grout', 'force', 1, (row) => weakest(row).bond),
      numberColumn('steel', 'Steel', 'force', 1, (row) => weakest(row).steel),
    ],
  );
  const ofPiles = tabulate<PileLoading>(
    'piles',
    'Forces in one pile, from the front row back',
    piles?.loadings ?? [],
    [
      textColumn('combination', 'Combination', ({ designCase }) => designCase.title),
      ...[0, 1, 2].map((row) =>
        numberColumn<PileLoading>(
          `row-${row + 1}`,
          `N, row ${row + 1}`,
          'force',
          1,
          ({ axial }) => axial[row],
        ),
      ),
      numberColumn('shear', 'Shear', 'force', 1, ({ shear }) => shear),
      numberColumn('headMoment', 'M at the head', 'moment', 1, ({ headMoment }) => headMoment),
      numberColumn('moment', 'Greatest M', 'moment', 1, ({ bending }) => bending),
    ],
  );
  return [ofTiebacks, ofPiles].filter(({ rows }) => rows.length > 0);
}

export function pileCharts({ piles }: WallAnalysis): ChartFigure[] {
  if (!piles) return [];
  const { group, loadings, section } = piles;
  const hardest = loadings.reduce((a, b) => (b.bending > a.bending ? b : a));
  const along = (key: 'moments' | 'shears', title: string, quantity: 'moment' | 'force'): ChartFigure => ({
    kind: 'chart',
    id: `pile-${key}`,
    title: `Piles: ${title}, ${hardest.designCase.combination.design}`,
    x: { title: 'Depth below the head', quantity: 'length' },
    y: { title: key === 'moments' ? 'M' : 'V', quantity },
    series: [
      {
        title: 'One pile',
        style: 'line',
        points: group
          .along(hardest, key)
          .map((value, node): Point => [roundTo(group.beam.toShear.depths[node]!, 3), roundTo(value, 2)]),
      },
    ],
  });
  const interaction =
    section.section &&
    interactionChart(
      { id: 'pile', title: 'Piles' },
      section.section,
      group.rules!,
      loadings.flatMap(sectionCases),
      PER_MEMBER,
    );
  return [
    along('moments', 'moment', 'moment'),
    along('shears', 'shear', 'force'),
    ...(interaction ? [interaction] : []),
  ];
}
