import type { Line } from '@berm/spreadsheet';
import { type UnzipFileInfo, unzipSync, zipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import { IMPORT_LIMITS } from '../importing/choices.ts';
import { counted, ImportError } from '../importing/findings.ts';

export interface Worksheet {
  readonly name: string;
  readonly lines: readonly Line[];
}

const FILLED_CELL = /<(?:\w+:)?c\s[^>]{0,200}?\br="([A-Z]{1,3})(\d{1,8})"[^>]{0,200}?(?<!\/)>/g;
const DAMAGED = 'The workbook is damaged. Open it and save it again.';

/** @throws ImportError */
export async function readWorkbook(bytes: Uint8Array): Promise<Worksheet[]> {
  const parts = unpack(bytes);
  if (!parts['xl/workbook.xml'])
    throw new ImportError('This is a ZIP file but no XLSX workbook. Save the table as XLSX or CSV.');
  refuseSparse(parts);
  // Packed again, so that the reader can meet no more than has been measured.
  const sheets = await readXlsxFile(new Blob([zipSync(parts, { level: 0 })])).catch(() => {
    throw new ImportError(DAMAGED);
  });
  return sheets.map(({ sheet, data }) => ({
    name: sheet,
    lines: data
      .map((row, index) => ({ number: index + 1, cells: row.map(cellText) }))
      .filter(({ cells }) => cells.some(Boolean)),
  }));
}

/** A part is unpacked into as much memory as it declares, so one that lies cannot take more. */
function unpack(bytes: Uint8Array): Record<string, Uint8Array> {
  const isRead = (name: string): boolean => /\.(xml|rels)$/.test(name);
  let unpacked = 0;
  const measure = ({ name, originalSize }: UnzipFileInfo): boolean => {
    if (isRead(name)) unpacked += originalSize;
    return false;
  };
  try {
    unzipSync(bytes, { filter: measure });
    if (unpacked <= IMPORT_LIMITS.unpackedBytes)
      return unzipSync(bytes, { filter: ({ name }) => isRead(name) });
  } catch {
    throw new ImportError(DAMAGED);
  }
  const limit = IMPORT_LIMITS.unpackedBytes / 2 ** 20;
  throw new ImportError(
    `Unpacked, the workbook is larger than ${limit} MB. Save just the sheet that you need.`,
  );
}

/** The reader fills the whole rectangle up to a sheet's last cell. */
function refuseSparse(parts: Readonly<Record<string, Uint8Array>>): void {
  let cells = 0;
  for (const [name, content] of Object.entries(parts)) {
    if (!name.includes('worksheets/')) continue;
    let [columns, rows] = [0, 0];
    for (const [, letters = '', row] of new TextDecoder().decode(content).matchAll(FILLED_CELL)) {
      columns = Math.max(
        columns,
        [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0),
      );
      rows = Math.max(rows, Number(row));
    }
    cells += columns * rows;
  }
  if (cells > IMPORT_LIMITS.cells)
    throw new ImportError(
      `The workbook spans more than ${counted(IMPORT_LIMITS.cells, 'cell')}. Save just the table that you need.`,
    );
}

/** A true number gets a fourth decimal where three could be taken for thousands. */
function cellText(cell: unknown): string {
  if (typeof cell === 'number') return String(cell).replace(/\.\d{3}$/, '$&0');
  if (cell instanceof Date) return 'a date';
  return typeof cell === 'string' ? cell.trim() : typeof cell === 'boolean' ? String(cell) : '';
}
