import { printableText, writeSvg } from '@berm/exchange';
import type { Content, CustomTableLayout, TableCell } from 'pdfmake/interfaces.js';
import { type Block, POINTS_PER_PIXEL, RULE, runsOf, SHADE, type Text, TONES } from '../document.ts';
import { CELL_PADDING, fitGrid, type FittedGrid, indentOf } from '../fit-grid.ts';
import { FONT_NAME } from '../fonts.ts';

const HEADINGS = {
  1: { fontSize: 14, above: 18 },
  2: { fontSize: 11, above: 12 },
  3: { fontSize: 9.5, above: 8 },
} as const;
/** A table or paragraph up to this size stays whole, on the page of its heading. */
const SHORT = { rows: 12, signs: 1200 };
const FIRST_ROWS_HEIGHT = 110;

/** Headings go with what follows them, so that none is left at the foot of a page. */
export function pdfBlocks(blocks: readonly Block[], width: number): Content[] {
  const content: Content[] = [];
  let headings: Content[] = [];
  let startsPage = false;
  const add = (make: (above: Content[]) => Content): void => {
    content.push({ stack: [make(headings)], ...(startsPage && { pageBreak: 'before' }) });
    [headings, startsPage] = [[], false];
  };
  const whole =
    (...parts: Content[]) =>
    (above: Content[]): Content => ({ stack: [...above, ...parts], unbreakable: true });

  for (const block of blocks) {
    if (block.kind === 'heading') {
      const { fontSize, above } = HEADINGS[block.level];
      startsPage ||= block.startsPage === true;
      headings.push({
        text: printableText(block.text),
        fontSize,
        bold: true,
        margin: [0, block.startsPage ? 0 : above, 0, 4],
        ...(block.level === 1 && { tocItem: true }),
      });
    } else if (block.kind === 'paragraph') {
      const text: Content = {
        text: pdfText(block.text),
        fontSize: block.isSmall ? 7.5 : 9,
        lineHeight: 1.15,
        margin: [0, 1, 0, 4],
      };
      add(signsIn([block.text]) <= SHORT.signs ? whole(text) : (above) => [...above, text]);
    } else if (block.kind === 'figure') {
      const { scene } = block;
      const picture: Content = {
        svg: writeSvg(scene, FONT_NAME),
        font: FONT_NAME,
        width: scene.width * POINTS_PER_PIXEL,
        height: scene.height * POINTS_PER_PIXEL,
        margin: [0, 4, 0, 0],
      };
      add(
        whole(picture, {
          text: printableText(block.caption),
          fontSize: 8,
          color: TONES.muted,
          margin: [0, 1, 0, 10],
        }),
      );
    } else {
      for (const grid of fitGrid(block, width)) {
        const isShort = grid.rows.length <= SHORT.rows && signsIn(grid.rows.flat()) <= 2 * SHORT.signs;
        add(isShort ? whole(table(grid)) : (above) => longTable(above, grid));
      }
    }
  }
  return [...content, ...headings];
}

export function pdfText(text: Text): Content {
  if (typeof text === 'string') return printableText(text);
  return text.map((run) => ({
    text: printableText(run.text),
    bold: run.bold,
    sub: run.subscript,
    color: run.tone && TONES[run.tone],
  }));
}

/** Room is claimed for any headings and the first rows together, and then given back to the rows. */
function longTable(above: Content[], grid: FittedGrid): Content {
  const room: Content = {
    canvas: [{ type: 'rect', x: 0, y: 0, w: 0, h: FIRST_ROWS_HEIGHT, lineWidth: 0, strokeOpacity: 0 }],
  };
  return [{ stack: [...above, room], unbreakable: true, margin: [0, 0, 0, -FIRST_ROWS_HEIGHT] }, table(grid)];
}

function table(grid: FittedGrid): Content {
  const { caption, columns, rows, widths, fontSize } = grid;
  const alignment = (column: number): 'left' | 'right' => (columns[column]!.isNumeric ? 'right' : 'left');
  const captions: TableCell[][] = caption
    ? [
        [
          {
            text: printableText(caption),
            bold: true,
            fontSize: 8.5,
            colSpan: columns.length,
            margin: [-CELL_PADDING, 4, 0, 1],
          },
          ...columns.slice(1).map(() => ''),
        ],
      ]
    : [];
  const titles = columns.some(({ title }) => title !== '')
    ? [
        columns.map(({ title }, column): TableCell => ({
          text: printableText(title),
          bold: true,
          fillColor: SHADE,
          alignment: alignment(column),
        })),
      ]
    : [];
  const body = rows.map((cells) =>
    cells.map((cell, column): TableCell => ({ text: pdfText(cell), alignment: alignment(column) })),
  );
  const padding = rows.length > SHORT.rows && titles.length > 0 ? 1.2 : 2.2;
  const layout: CustomTableLayout = {
    hLineWidth: (line) => (line < captions.length ? 0 : 0.4),
    hLineColor: () => RULE,
    vLineWidth: () => 0,
    paddingLeft: (column) => CELL_PADDING + indentOf(grid, column),
    paddingRight: () => CELL_PADDING,
    paddingTop: () => padding,
    paddingBottom: () => padding,
  };
  const headerRows = captions.length + titles.length;
  // pdfmake drops a row that may not break and is taller than a page.
  const dontBreakRows = rows.every((cells) => signsIn(cells) < 600);
  return {
    table: {
      headerRows,
      keepWithHeaderRows: headerRows > 0 && dontBreakRows ? Math.min(2, rows.length) : 0,
      dontBreakRows,
      widths: widths.map((width, column) => width - 2 * CELL_PADDING - indentOf(grid, column)),
      body: [...captions, ...titles, ...body],
    },
    layout,
    fontSize,
    margin: [0, 2, 0, 8],
  };
}

/** A line break counts for as much room as it may take. */
function signsIn(texts: readonly Text[]): number {
  return texts
    .flatMap(runsOf)
    .reduce((sum, { text }) => sum + text.length + 50 * (text.split('\n').length - 1), 0);
}
