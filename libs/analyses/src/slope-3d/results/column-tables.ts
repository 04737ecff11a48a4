import { type Cell, numberColumn, rankColumn, type Table, tabulate, textColumn } from '@berm/analysis';
import { distance } from '@berm/drawing';
import { atanDegrees } from '@berm/numerics';
import type { ColumnsAnalysis, Run } from '../analyse-columns.ts';
import type { Column, Mass } from '../columns/column.ts';
import { bearingOf } from '../columns/ellipsoid.ts';
import { REJECTIONS, type Rejection } from '../columns/rejection.ts';
import { LAMBDA, LAMBDA_ACROSS, SWING } from '../methods/balance.ts';
import { isRigorous } from '../methods/solve-method.ts';
import { COLUMN_METHODS } from '../schema/slope-3d-schema.ts';
import type { Trial } from '../search/findings.ts';
import type { Site } from '../site/site.ts';
import type { SolvedSlide } from '../slide-solver.ts';
import { centralOffset, type Comparisons, factorOf } from './comparisons.ts';
import { isUndriven, type SolvedRun } from './verdict.ts';

const MOST_TRIALS = 10;

export function azimuthOf({ mass, state }: SolvedSlide): number {
  return bearingOf(mass.shape.turn + state[SWING]!);
}

export function effectiveStress({ normal, baseArea, porePressure }: Column): number {
  return normal / baseArea - porePressure;
}

/** The materials of a base, by their place in the site's list. Maps number them in this order. */
export function baseMaterials({ columns }: Mass): number[] {
  return [...new Set(columns.map(({ material }) => material))].sort((a, b) => a - b);
}

export function methodTable({ methods }: Comparisons): Table {
  type Row = Comparisons['methods'][number];
  const ofSolved =
    (read: (solved: SolvedSlide) => number, isRigorousOnly = false) =>
    ({ whole, method }: Row): number | undefined =>
      typeof whole === 'string' || (isRigorousOnly && !isRigorous(method)) ? undefined : read(whole);
  return tabulate<Row>('methods', 'Methods on this surface', methods, [
    textColumn('method', 'Method', ({ method }) => COLUMN_METHODS[method]),
    numberColumn('factor', 'F', 'ratio', 3, ({ whole }) => factorOf(whole)),
    numberColumn('central', 'F of the central section', 'ratio', 3, ({ central }) => factorOf(central)),
    numberColumn('azimuth', 'Direction', 'angle', 1, ofSolved(azimuthOf)),
    numberColumn(
      'lambda',
      'λx',
      'ratio',
      3,
      ofSolved(({ state }) => state[LAMBDA]!, true),
    ),
    numberColumn(
      'lambdaAcross',
      'λz',
      'ratio',
      3,
      ofSolved(({ state }) => state[LAMBDA_ACROSS]!, true),
    ),
    textColumn('remark', 'Remark', ({ whole }) =>
      typeof whole === 'string' ? `The surface ${REJECTIONS[whole]}` : null,
    ),
  ]);
}

export function materialTable({ solver: { site }, critical: { mass, factor } }: SolvedRun): Table {
  const sum = (read: (column: Column) => number) => (material: number) =>
    mass.columns.reduce((total, column) => total + (column.material === material ? read(column) : 0), 0);
  return tabulate<number>('base-materials', 'Base by material', baseMaterials(mass), [
    rankColumn('number', 'No.'),
    textColumn('material', 'Material', (material) => materialCell(site, material)),
    numberColumn(
      'area',
      'Area',
      'area',
      1,
      sum(({ baseArea }) => baseArea),
    ),
    numberColumn(
      'weight',
      'Weight above',
      'force',
      0,
      sum(({ weight }) => weight),
    ),
    numberColumn(
      'normal',
      'ΣN',
      'force',
      0,
      sum(({ normal }) => normal),
    ),
    numberColumn(
      'water',
      'ΣU',
      'force',
      0,
      sum(({ porePressure, baseArea }) => porePressure * baseArea),
    ),
    numberColumn(
      'strength',
      'Strength',
      'force',
      0,
      sum(({ shear }) => shear * factor),
    ),
    numberColumn(
      'shear',
      'Mobilised',
      'force',
      0,
      sum(({ shear }) => shear),
    ),
  ]);
}

/** The forces on the largest column of each cell in the central row, from the toe. */
export function centralColumnTable({ solver: { site }, critical: { mass } }: SolvedRun): Table {
  const { box, along, across } = mass.grid;
  const row = Math.floor((across * (centralOffset(mass) - box.bottom)) / (box.top - box.bottom) + 1e-9);
  const largest = new Map<number, Column>();
  for (const column of mass.columns) {
    const isLarger = column.planArea > (largest.get(column.cell)?.planArea ?? 0);
    if (Math.floor(column.cell / along) === row && isLarger) largest.set(column.cell, column);
  }
  const [east, north, level] = site.origin;
  return tabulate<Column>(
    'columns',
    'Columns of the central row',
    [...largest.values()],
    [
      rankColumn('number', 'No.'),
      numberColumn('east', 'East', 'length', 2, (column) => east + column.east),
      numberColumn('north', 'North', 'length', 2, (column) => north + column.north),
      numberColumn('base', 'Base', 'length', 2, ({ base }) => level + base),
      numberColumn('height', 'Height', 'length', 2, ({ ground, base }) => ground - base),
      numberColumn('along', 'αx', 'angle', 1, ({ slopeX }) => atanDegrees(slopeX)),
      numberColumn('across', 'αz', 'angle', 1, ({ slopeZ }) => atanDegrees(slopeZ)),
      numberColumn('area', 'A', 'area', 3, ({ baseArea }) => baseArea),
      textColumn('material', 'Material', ({ material }) => materialCell(site, material)),
      numberColumn('cohesion', 'c', 'pressure', 1, ({ cohesion }) => cohesion),
      numberColumn('friction', 'φ', 'angle', 1, ({ friction }) => atanDegrees(friction)),
      numberColumn('porePressure', 'u', 'pressure', 1, ({ porePressure }) => porePressure),
      numberColumn('weight', 'W', 'force', 2, ({ weight }) => weight),
      numberColumn('vertical', 'W with loads', 'force', 2, ({ vertical }) => vertical),
      numberColumn('normal', 'N', 'force', 2, ({ normal }) => normal),
      numberColumn('shear', 'S', 'force', 2, ({ shear }) => shear),
      numberColumn('mAlpha', 'mα', 'ratio', 2, ({ mAlpha }) => mAlpha),
    ],
  );
}

export function searchTables({ solver, trials, rejections }: Run): Table[] {
  if (solver.input.options.surface.kind !== 'search') return [];
  const [east, north] = solver.site.origin;
  const places = tabulate<Trial>('trials', 'Distinct slides, on few columns', trials.slice(0, MOST_TRIALS), [
    rankColumn('rank', 'No.'),
    numberColumn('factor', 'F, roughly', 'ratio', 2, ({ factor }) => factor),
    numberColumn('east', 'Toe: east', 'length', 1, ({ toe }) => east + toe[0]),
    numberColumn('north', 'Toe: north', 'length', 1, ({ toe }) => north + toe[1]),
    numberColumn('bearing', 'Bearing', 'angle', 0, ({ slide }) => bearingOf(slide.shape.turn)),
    numberColumn('length', 'Length', 'length', 1, ({ toe, crest }) => distance(toe, crest)),
    numberColumn('width', 'Width', 'length', 1, ({ width }) => width),
    numberColumn('depth', 'Depth', 'length', 1, ({ depth }) => depth),
    numberColumn('volume', 'Volume', 'volume', 0, ({ volume }) => volume),
  ]);
  const refused = tabulate<[Rejection, number]>(
    'rejections',
    'Surfaces that gave no factor',
    [...rejections].sort((a, b) => b[1] - a[1]),
    [
      textColumn('reason', 'The surface', ([reason]) => REJECTIONS[reason]),
      numberColumn('count', 'Trials', 'count', 0, ([, count]) => count),
    ],
  );
  return [places, refused].filter(({ rows }) => rows.length > 0);
}

export function combinationTables({ runs, input }: ColumnsAnalysis): Table[] {
  if (runs.length === 1 && !input.options.designCode) return [];
  const outcomeOf = (run: Run): string => {
    const { requiredFactor } = run.solver.combination;
    if (!run.critical) return isUndriven(run) ? 'Nothing tends to slide' : 'No solution';
    if (requiredFactor === undefined) return 'Not checked';
    return run.critical.factor >= requiredFactor ? 'Passes' : 'Fails';
  };
  const table = tabulate<Run>('combinations', 'Combinations', runs, [
    textColumn('combination', 'Combination', ({ solver }) => solver.combination.title),
    numberColumn('factor', 'F', 'ratio', 3, ({ critical }) => critical?.factor),
    numberColumn('required', 'Required', 'ratio', 3, ({ solver }) => solver.combination.requiredFactor),
    textColumn('outcome', 'Outcome', outcomeOf),
    numberColumn('volume', 'Volume', 'volume', 0, ({ critical }) => critical?.mass.volume),
    numberColumn('kh', 'kh', 'ratio', 3, ({ solver }) => solver.combination.kh || NaN),
    numberColumn('kv', 'kv', 'ratio', 3, ({ solver }) => solver.combination.kv || NaN),
    textColumn('clause', 'Clause', ({ solver }) => solver.combination.clause ?? null),
  ]);
  return [{ ...table, related: Object.keys(input.loadCases).map((id) => ['loadCases', id]) }];
}

function materialCell({ materialIds }: Site, material: number): Cell {
  return { entity: ['materials', materialIds[material]!] };
}
