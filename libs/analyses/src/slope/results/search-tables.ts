import { type ColumnOf, numberColumn, rankColumn, type Table, tabulate, textColumn } from '@berm/analysis';
import type { Frame } from '@berm/ground';
import { REJECTIONS, type Rejection } from '../engine/rejection.ts';
import { Arc } from '../engine/slip-surface.ts';
import { isSearch } from '../schema/surface-schema.ts';
import type { Findings } from '../search/find-surfaces.ts';
import type { Trial } from '../search/trial.ts';
import { rejectionCounts } from './rejection-counts.ts';
import { reanalyse } from './solved-surface.ts';
import { factorOf, type SolvedRun } from './verdict.ts';

interface RankedSurface {
  readonly trial: Trial;
  readonly frame: Frame;
  readonly arc: Arc | undefined;
  readonly lambda: number;
  readonly weight: number;
}

/** What a search found besides its minimum. It uses the engines. */
export function searchTables(run: SolvedRun, worst: readonly Trial[]): Table[] {
  const { surface } = run.critical.source.engine.options;
  if (!isSearch(surface)) {
    return run.modes.length > 1 ? [surfaceTable('modes', 'Masses that the surface cuts off', run.modes)] : [];
  }
  const byRadius = run.grid?.byRadius.filter((trial) => trial !== undefined) ?? [];
  return [
    surfaceTable('modes', 'Distinct failure modes', run.modes),
    surfaceTable('worst-surfaces', 'Next-worst surfaces', worst),
    ...(byRadius.length > 1
      ? [surfaceTable('by-radius', 'Worst circle of each radius, line or common point', byRadius)]
      : []),
    ...rejectionTable(run),
  ];
}

export function rejectionTable(run: Findings): Table[] {
  const counts = [...rejectionCounts([run])];
  if (counts.length === 0) return [];
  return [
    tabulate<[Rejection, number]>('rejections', 'Rejected surfaces', counts, [
      textColumn('reason', 'Reason', ([reason]) => `The surface ${REJECTIONS[reason]}`),
      numberColumn('count', 'Surfaces', 'count', 0, ([, count]) => count),
    ]),
  ];
}

function surfaceTable(id: string, title: string, trials: readonly Trial[]): Table {
  const rows = trials.map((trial): RankedSurface => {
    const { solution, slices, section } = reanalyse(trial);
    const arc = trial.surface instanceof Arc ? trial.surface : undefined;
    return { trial, frame: section.compiled.frame, arc, lambda: solution.lambda, weight: slices.totalWeight };
  });
  const length = (
    key: string,
    name: string,
    valueOf: (row: RankedSurface) => number | undefined,
  ): ColumnOf<RankedSurface> => numberColumn(key, name, 'length', 2, valueOf);
  const symbol = trials[0]!.source.engine.options.loadFactor ? 'μ' : 'F';
  return tabulate<RankedSurface>(id, title, rows, [
    rankColumn('rank', 'No.'),
    numberColumn('factor', symbol, 'ratio', 3, ({ trial }) => factorOf(trial.score)),
    textColumn('direction', 'Slides', ({ frame }) => (frame.sign > 0 ? 'Left' : 'Right')),
    length('exitX', 'Exit x', ({ trial, frame }) => frame.worldX(trial.left)),
    length('entryX', 'Entry x', ({ trial, frame }) => frame.worldX(trial.right)),
    length('depth', 'Depth', ({ trial }) => trial.depth),
    length('centerX', 'Centre x', ({ arc, frame }) => arc && frame.worldX(arc.centerX)),
    length('centerY', 'Centre y', ({ arc, frame }) => arc && frame.worldY(arc.centerY)),
    length('radius', 'Radius', ({ arc }) => arc?.radius),
    numberColumn('lambda', 'λ', 'ratio', 3, ({ lambda }) => lambda),
    numberColumn('weight', 'Weight', 'forcePerLength', 1, ({ weight }) => weight),
  ]);
}
