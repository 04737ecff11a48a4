import { type Line, splitCells, startsAsNumber } from '@berm/spreadsheet';
import { quoted } from '@berm/units';
import { IMPORT_LIMITS, type ImportChoices } from '../importing/choices.ts';
import { counted, type Findings, ImportError } from '../importing/findings.ts';
import type { ImportSource } from '../importing/read-source.ts';
import type { Worksheet } from './read-workbook.ts';
import { askDecimalMark, Table } from './table.ts';

const LONGEST_LINE = 10_000;
const SECTION_VERTEX = 'VERTEXSEC';

/** The table of a text file, or of the one sheet of a workbook that is meant. @throws ImportError */
export function chooseTable(
  source: ImportSource & { kind: 'text' | 'workbook' },
  choices: ImportChoices,
  findings: Findings,
): Table {
  if (choices.decimal) findings.settings.decimal = choices.decimal;
  const lines =
    source.kind === 'text' ? textLines(source.text, choices) : sheetLines(source.sheets, choices, findings);
  if (source.assumedEncoding)
    findings.warn(
      'encoding',
      `The file’s encoding is not certain, and is taken to be ${source.assumedEncoding}. Check any accents.`,
    );
  if (!hasNumbers(lines)) throw new ImportError('There are no numbers in the file.');
  return new Table(
    lines.some(({ cells }) => cells[0]?.toUpperCase() === SECTION_VERTEX)
      ? oneSection(lines, choices, findings)
      : lines,
    choices,
    findings,
  );
}

function textLines(text: string, { decimal }: ImportChoices): Line[] {
  const ends = /\r\n?|\n|$/g;
  for (let count = 1, start = 0; start < text.length; count++, start = ends.lastIndex) {
    if (ends.exec(text)!.index - start > LONGEST_LINE)
      throw new ImportError(`Line ${count} is too long for a row. Put each point on its own line.`);
    if (count > IMPORT_LIMITS.rows)
      throw new ImportError(
        `The file has more than ${counted(IMPORT_LIMITS.rows, 'line')}. Thin the survey out.`,
      );
  }
  // A file of points cannot be one column, so `10,5` on every line is two.
  const lines = splitCells(text, decimal) ?? splitCells(text, '.');
  if (!lines) throw askDecimalMark('The commas could separate columns or mark decimals.');
  return lines;
}

function sheetLines(
  sheets: readonly Worksheet[],
  choices: ImportChoices,
  findings: Findings,
): readonly Line[] {
  const filled = sheets.filter(({ lines }) => hasNumbers(lines));
  const chosen = choose(filled, 'sheet', choices, findings);
  return chosen?.lines ?? [];
}

/** Trispace writes a line such as `"Sec #1", "0", "0"` before the `"VERTEXSEC"` rows of each section. */
function oneSection(lines: readonly Line[], choices: ImportChoices, findings: Findings): readonly Line[] {
  const sections: { name: string; lines: Line[] }[] = [];
  let name: string | undefined = 'Section';
  for (const { number, cells } of lines) {
    if (cells[0]?.toUpperCase() !== SECTION_VERTEX) {
      name = cells.find(Boolean);
      continue;
    }
    if (name !== undefined)
      sections.push({
        name: sections.some((other) => other.name === name) ? `${name} (line ${number})` : name,
        lines: [],
      });
    name = undefined;
    sections.at(-1)!.lines.push({ number, cells: cells.slice(1) });
  }
  return choose(sections, 'section', choices, findings)!.lines;
}

function choose(
  parts: readonly Worksheet[],
  what: string,
  { sheet }: ImportChoices,
  findings: Findings,
): Worksheet | undefined {
  if (parts.length < 2 && sheet === undefined) return parts[0];
  const chosen = parts.find(({ name }) => name.toLowerCase() === sheet?.toLowerCase());
  findings.sheets = parts.map(({ name }) => name);
  findings.settings.sheet = chosen?.name;
  if (chosen) return chosen;
  const reason =
    sheet === undefined
      ? `The file has ${counted(parts.length, what)} with numbers.`
      : `There is no ${what} ${quoted(sheet)} with numbers.`;
  throw new ImportError(`${reason} Which is to be imported?`, {
    ask: { choice: 'sheet', options: parts.map(({ name }) => ({ value: name, title: name })) },
  });
}

function hasNumbers(lines: readonly Line[]): boolean {
  return lines.some(({ cells }) => cells.some(startsAsNumber));
}
