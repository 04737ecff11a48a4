import { LIMITS } from '@berm/fields';
import type { Line } from '@berm/spreadsheet';
import { quoted } from '@berm/units';
import { counted, type Findings, ImportError } from '../importing/findings.ts';
import { dataRows } from './data-rows.ts';
import type { Table } from './table.ts';

const BOTH_IN_ONE = /^([^/]+)\/([^/]+)$/;

export function isJointTable(table: Table): boolean {
  return table.columns.some(({ meaning }) => meaning === 'dip' || meaning === 'orientation');
}

/** Rows of dip and dip direction, in degrees. @throws ImportError */
export function readJoints(table: Table, findings: Findings): [number, number][] {
  const [dip, bearing] = [table.column('dip'), table.column('dipDirection', 'strike')];
  const columns =
    dip && bearing ? [dip, bearing] : [table.column('orientation')].filter((column) => column !== undefined);
  if (columns.length === 0)
    throw new ImportError(
      'The table of joints has no dip direction. Head a column "Dip direction" or "Strike".',
    );
  const indices = columns.map(({ index }) => index);
  const sizes = columns.map((column) => table.unitOf(column, 'angle'));
  table.willRead(indices);
  table.leaveOutColumnsBut(columns);
  const isStrike = columns[1]?.meaning === 'strike';
  if (isStrike)
    findings.warn(
      'right-hand-rule',
      'Strikes are read by the right-hand rule: each joint dips 90° clockwise from its strike.',
    );

  const anglesOf = (line: Line): number[] => {
    if (columns.length === 2)
      return indices.map((index, place) => table.number(line, index, 'angle', sizes[place]));
    const index = indices[0]!;
    const parts = BOTH_IN_ONE.exec(line.cells[index] ?? '')?.slice(1);
    if (!parts)
      throw new ImportError(
        `Line ${line.number}: ${quoted(line.cells[index] ?? '')} is not a dip and a dip direction, such as 45/120.`,
      );
    return parts.map((part) =>
      table.number({ ...line, cells: line.cells.with(index, part.trim()) }, index, 'angle', sizes[0]),
    );
  };
  const rows = dataRows(table, indices);
  if (rows.length === 0) throw new ImportError('The table has headings but no joints.');
  if (rows.length > LIMITS.pointsPerList)
    throw new ImportError(
      `The table has more than ${counted(LIMITS.pointsPerList, 'joint')}. Split it by domain.`,
    );
  return rows.map(({ line }) => {
    const [angle, direction] = anglesOf(line) as [number, number];
    if (angle < 0 || angle > 90)
      throw new ImportError(
        `Line ${line.number}: a dip of ${angle}° is not from 0° to 90°. Check which column is which.`,
      );
    if (direction < 0 || direction > 360)
      throw new ImportError(`Line ${line.number}: a bearing of ${direction}° is not from 0° to 360°.`);
    return [angle, isStrike ? Number(((direction + 90) % 360).toFixed(9)) : direction];
  });
}
