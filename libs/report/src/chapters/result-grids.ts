import type { Check, Message, Result, Table } from '@berm/analysis';
import {
  formatUtilisation,
  messageText,
  namedCell,
  splitSymbol,
  titleWithUnit,
  withCodeNames,
} from '@berm/presentation';
import { formatMeasure, formatNumber } from '@berm/units';
import { type Block, type Grid, paragraph, type Run, type Text } from '../document.ts';
import type { Context } from './context.ts';

const UNSOLVED = { 'no-solution': 'No solution', invalid: 'Invalid', failed: 'Solver error' } as const;
const SEVERITIES = {
  error: ['Error', 'fail'],
  warning: ['Warning', 'warn'],
  info: ['Note', 'muted'],
} as const;
/** A longer table is cut short. The spreadsheet export has it whole. */
const MOST_ROWS = 2500;

/** Pass and fail differ in sign as well as colour, for a page that is printed in grey. */
export function verdictOf(passed: boolean): Run {
  return passed
    ? { text: '✓\u00a0Passes', tone: 'pass', bold: true }
    : { text: '✗\u00a0Fails', tone: 'fail', bold: true };
}

export function outcomeOf({ status, checks }: Result): Run {
  if (status !== 'solved') return { text: UNSOLVED[status], tone: 'fail', bold: true };
  return checks.length === 0
    ? { text: 'Not checked', tone: 'muted' }
    : verdictOf(checks.every(({ passed }) => passed));
}

export function symbolRuns(symbol: string): Run[] {
  const [letter, subscript] = splitSymbol(symbol);
  return [{ text: letter }, ...(subscript ? [{ text: subscript, subscript: true }] : [])];
}

export function messageBlock({ project }: Context, message: Message, about = ''): Block {
  const [word, tone] = SEVERITIES[message.severity];
  return paragraph([
    { text: `${word}${about && `, ${about}`}: `, bold: true, tone },
    { text: messageText(project, message) },
  ]);
}

export function checkTitle({ project }: Context, { title, combination, clause }: Check): Text {
  const detail = [combination && withCodeNames(project, combination), clause].filter(Boolean).join('; ');
  return [
    { text: withCodeNames(project, title) },
    ...(detail ? [{ text: `\n${detail}`, tone: 'muted' as const }] : []),
  ];
}

export function checkNumbers({ request: { system } }: Context, check: Check): Text[] {
  const shown = (value: number): string =>
    formatMeasure(value, check.quantity, system).replace(' ', '\u00a0');
  return [
    shown(check.effect),
    shown(check.resistance),
    formatUtilisation(check).replace(' ', '\u00a0'),
    [verdictOf(check.passed)],
  ];
}

export function resultGrid({ project, request: { system } }: Context, { title, columns, rows }: Table): Grid {
  const shown = rows.slice(0, MOST_ROWS).map((cells) =>
    columns.map(({ quantity = 'ratio', decimals }, index) => {
      const cell = namedCell(project, cells[index] ?? null);
      return typeof cell === 'number' ? formatNumber(cell, quantity, system, decimals) : (cell ?? '');
    }),
  );
  return {
    kind: 'grid',
    caption: rows.length > MOST_ROWS ? `${title}: the first ${MOST_ROWS} rows of ${rows.length}` : title,
    columns: columns.map((column) => ({
      title: titleWithUnit(column, system),
      isNumeric: column.quantity !== undefined,
    })),
    rows: shown,
  };
}
