import { tidy } from '@berm/editing';
import { type Line, startsAsNumber } from '@berm/spreadsheet';
import { quoted } from '@berm/units';
import { type Findings, ImportError } from '../importing/findings.ts';
import type { Column, Table } from './table.ts';

/** In MPa. No cone reads more. */
const HARDEST_CONE = 150;

/** One hole's log, in metres and kPa. */
export interface Log {
  readonly name: string;
  x: number | undefined;
  level: number | undefined;
  readonly strata: { readonly name: string; readonly from: number; readonly to: number }[];
  readonly cone: [depth: number, resistance: number][];
  readonly blows: [depth: number, count: number][];
}

export function isLogTable(table: Table): boolean {
  return (
    table.column('depth', 'to') !== undefined &&
    table.column('soil', 'layer', 'cone', 'blows', 'n') !== undefined &&
    !table.column('y')
  );
}

/** Strata by their depths, cone resistances and blow counts, for one hole or many. @throws ImportError */
export function readLogs(table: Table, fileStem: string, findings: Findings): Log[] {
  const [hole, x, level] = [table.column('hole'), table.column('x'), table.column('groundLevel', 'level')];
  const [from, to, soil] = [
    table.column('from'),
    table.column('to', 'depth')!,
    table.column('soil', 'layer'),
  ];
  const [cone, blows] = [table.column('cone'), table.column('blows', 'n')];
  const depth = table.column('depth') ?? from ?? to;
  const lengths = [...new Set([x, level, from, to, depth])].filter((column) => column !== undefined);
  const sizes = new Map(table.lengthUnits(lengths).map((size, index) => [lengths[index], size]));
  table.willRead([...lengths, cone, blows].flatMap((column) => column?.index ?? []));
  table.leaveOutColumnsBut([...lengths, hole, soil, cone, blows]);
  const coneSize = cone && (table.unitOf(cone, 'pressure') ?? assumeMegapascals(table, cone, findings));

  const logs = new Map<string, Log>();
  let name = fileStem;
  for (const row of table.rowsButTotals()) {
    if (
      ![to, depth].some(({ index }) => startsAsNumber(row.cells[index] ?? '')) &&
      row.cells.filter(Boolean).length === 1
    ) {
      table.leaveOutLine(row);
      continue;
    }
    name = row.cells[hole?.index ?? -1] || name;
    const log = logs.get(name.toLowerCase()) ?? {
      name,
      x: undefined,
      level: undefined,
      strata: [],
      cone: [],
      blows: [],
    };
    logs.set(name.toLowerCase(), log);
    const optional = (column: Column | undefined): number | undefined =>
      table.optionalNumber(row, column, 'length', sizes.get(column));
    const depthIn = (column: Column): number =>
      tidy(Math.abs(table.number(row, column.index, 'length', sizes.get(column))));
    log.x ??= optional(x);
    log.level ??= optional(level);

    const description = row.cells[soil?.index ?? -1]?.replace(/[\s\p{Cc}]+/gu, ' ');
    if (description) addStratum(log, row, description, from && depthIn(from), depthIn(to));
    const resistance = table.optionalNumber(row, cone, 'pressure', coneSize);
    if (resistance !== undefined) log.cone.push([depthIn(depth), resistance]);
    const count = blowCount(table, row, blows, findings);
    if (count !== undefined) log.blows.push([depthIn(depth), count]);
  }
  if (logs.size === 0) throw new ImportError('The table has headings but no depths.');
  return [...logs.values()];
}

/** With one column of depths, a stratum reaches from the one before down to its own row. */
function addStratum({ strata }: Log, row: Line, name: string, top: number | undefined, to: number): void {
  const last = strata.at(-1);
  const from = top ?? last?.to ?? 0;
  if (
    to < from ||
    (last && from < last.to - 1e-6 && !(last.from === from && last.to === to && last.name === name))
  )
    throw new ImportError(
      `Line ${row.number}: ${quoted(name)} ends above its top, or starts above the end of the stratum before.`,
    );
  if (last?.name === name && from <= last.to) strata[strata.length - 1] = { ...last, to };
  else strata.push({ name, from, to });
}

/** A test that was stopped is written as `50/120`, `>50` or `50+`. */
function blowCount(
  table: Table,
  row: Line,
  column: Column | undefined,
  findings: Findings,
): number | undefined {
  const stopped = /^>\s*(\d+)$|^(\d+)\s*(?:\+|\/\s*\d+\s*\w*"?)$/.exec(row.cells[column?.index ?? -1] ?? '');
  if (!stopped) return table.optionalNumber(row, column, 'count');
  findings.tell(
    'refusal',
    `Line ${row.number}: the test was stopped, and ${quoted(stopped[0])} is drawn as ${stopped[1] ?? stopped[2]}.`,
  );
  return Number(stopped[1] ?? stopped[2]);
}

function assumeMegapascals(table: Table, cone: Column, findings: Findings): number {
  const high = table.rows.find(({ cells }) => parseFloat(cells[cone.index] ?? '') > HARDEST_CONE);
  if (high)
    throw new ImportError(
      `Line ${high.number}: that cone resistance cannot be in MPa. Put the unit in the heading, as in "qc (kPa)".`,
    );
  findings.warn('no-unit', `No unit is given for ${quoted(cone.text)}, so MPa is assumed.`);
  return 1000;
}
