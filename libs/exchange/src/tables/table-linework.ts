import { distance, type Point } from '@berm/drawing';
import { tidyPoint } from '@berm/editing';
import { type Heading, startsAsNumber } from '@berm/spreadsheet';
import { type Findings, ImportError } from '../importing/findings.ts';
import { roleByName, soilNameOf, wordsOf } from '../linework/layer-names.ts';
import type { LineLayer, Linework } from '../linework/linework.ts';
import { type DataRow, dataRows } from './data-rows.ts';
import type { PointColumns } from './point-columns.ts';
import type { Table } from './table.ts';

interface Run {
  name: string | undefined;
  readonly points: Point[];
  readonly lineNumbers: number[];
}

/**
 * The lines of a table of x and level. They are told apart by columns of their own, by a column of names, or by
 * empty lines. The first is the ground, unless a name says that another is.
 */
export function tableLinework(
  table: Table,
  columns: PointColumns & { kind: 'section' },
  findings: Findings,
): Linework {
  const { x, levels, layer } = columns;
  const indices = [x, ...levels].map(({ index }) => index);
  table.willRead(indices);
  table.leaveOutColumnsBut([x, ...levels, layer]);
  const [xSize, ...sizes] = table.lengthUnits([x, ...levels]);
  const rows = dataRows(table, indices.slice(0, 2));

  const runs = levels.flatMap((level, place) => {
    const held =
      levels.length === 1
        ? rows
        : rows.filter(
            ({ line }) =>
              startsAsNumber(line.cells[level.index] ?? '') || /\p{L}/u.test(line.cells[level.index] ?? ''),
          );
    const pointOf = ({ line }: DataRow): Point =>
      tidyPoint([
        table.number(line, x.index, 'length', xSize),
        table.number(line, level.index, 'length', sizes[place]),
      ]);
    const found = layer ? runsByName(held, layer, pointOf) : rejoined(runsByBreak(held, pointOf), findings);
    const isNamedByHeading =
      levels.length > 1 && (place > 0 || table.columns[level.index]?.meaning === undefined);
    return isNamedByHeading
      ? found.map((run) => ({ ...run, name: level.text.replace(/\s*[([].*/, '') }))
      : found;
  });
  if (runs.length === 0) throw new ImportError('The table has no points.');
  runs.forEach(refuseTangle);
  return { layers: layersOf(runs, layer === undefined && levels.length === 1), texts: [] };
}

function runsByBreak(rows: readonly DataRow[], pointOf: (row: DataRow) => Point): Run[] {
  const runs: Run[] = [];
  for (const row of rows) {
    if (row.isAfterBreak || runs.length === 0) runs.push({ name: row.caption, points: [], lineNumbers: [] });
    runs.at(-1)!.points.push(pointOf(row));
    runs.at(-1)!.lineNumbers.push(row.line.number);
  }
  return runs;
}

/** A name holds until the next, as it does under merged cells. */
function runsByName(rows: readonly DataRow[], layer: Heading, pointOf: (row: DataRow) => Point): Run[] {
  const runs = new Map<string, Run>();
  let name = '';
  for (const row of rows) {
    name = row.line.cells[layer.index] || name;
    const key = wordsOf(name.normalize('NFKC'));
    if (!runs.has(key)) runs.set(key, { name: name || undefined, points: [], lineNumbers: [] });
    runs.get(key)!.points.push(pointOf(row));
    runs.get(key)!.lineNumbers.push(row.line.number);
  }
  return [...runs.values()];
}

/** An empty row within one line is no break: the points after it carry on the same way. */
function rejoined(runs: readonly Run[], findings: Findings): Run[] {
  const joined: Run[] = [];
  const joints: number[] = [];
  for (const run of runs) {
    const last = joined.at(-1);
    const isNamed = run.name !== undefined && roleByName(run.name) !== undefined;
    const ends = last ? [last.points[0]!, last.points.at(-1)!, run.points[0]!, run.points.at(-1)!] : [];
    if (!last || isNamed || turnIn(ends) >= 0) {
      joined.push(run);
      continue;
    }
    joints.push(run.lineNumbers[0]!);
    for (const point of run.points) last.points.push(point);
    for (const number of run.lineNumbers) last.lineNumbers.push(number);
  }
  if (joints.length > 0 && joined.length > 1)
    findings.tell(
      'break-ignored',
      `The points carry straight on after the break before line ${joints[0]}, so they are taken as one line.`,
    );
  return joined;
}

/** The place of the first point at which x turns back, or −1. */
function turnIn(points: readonly Point[]): number {
  let way = 0;
  return points.findIndex(([x], index) => {
    const step = index === 0 ? 0 : Math.sign(x - points[index - 1]![0]);
    way ||= step;
    return step === -way && step !== 0;
  });
}

function refuseTangle({ points, lineNumbers }: Run): void {
  if (points.length < 2)
    throw new ImportError(`Line ${lineNumbers[0]} is a point by itself. A line needs two.`);
  const turn = turnIn(points);
  if (turn < 0 || distance(points[0]!, points.at(-1)!) === 0) return;
  const advice =
    'Put the points in order, leave an empty line between strata, or end an outline with its first point.';
  throw new ImportError(`Line ${lineNumbers[turn]}: x turns back, to ${points[turn]![0]}. ${advice}`, {
    at: points[turn],
  });
}

/** Above the first line, a caption is more often the title of the file than the name of the line. */
function layersOf(runs: readonly Run[], hasCaptions: boolean): LineLayer[] {
  const isOutline = ({ points }: Run): boolean => distance(points[0]!, points.at(-1)!) === 0;
  const given = runs.map(({ name }, index) => {
    const isTitle =
      hasCaptions && index === 0 && name !== undefined && !(/^\S+( \S+)?$/.test(name) && roleByName(name));
    return isTitle || (name !== undefined && !roleByName(name) && !soilNameOf(name)) ? undefined : name;
  });
  const roles = given.map((name) => (name === undefined ? undefined : roleByName(name)));
  const ground =
    roles.includes('ground') || isOutline(runs[0]!)
      ? -1
      : roles.findIndex((role) => role !== 'water' && role !== 'slip');
  const taken = new Set<string>();
  return runs.map((run, index) => {
    const wanted = given[index] ?? (index === ground ? 'Ground' : `Stratum ${index + 1}`);
    const name = taken.has(wanted.toUpperCase()) ? `${wanted} ${index + 1}` : wanted;
    taken.add(name.toUpperCase());
    const role = index === ground ? 'ground' : (roles[index] ?? 'stratum');
    return { name, count: 1, role, lines: () => [{ points: run.points }] };
  });
}
