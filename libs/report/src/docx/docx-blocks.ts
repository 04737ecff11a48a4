import { printableText, type Scene, writePng, writeSvg } from '@berm/exchange';
import {
  AlignmentType,
  BorderStyle,
  ImageRun,
  Paragraph,
  Table,
  TableCell,
  TableLayoutType,
  TableRow,
  TextRun,
  WidthType,
} from 'docx';
import { type Block, RULE, runsOf, SHADE, type Text, TONES } from '../document.ts';
import { CELL_PADDING, fitGrid, type FittedGrid, indentOf } from '../fit-grid.ts';
import { rasterise } from '../pictures.ts';

const HEADINGS = { 1: 'Heading1', 2: 'Heading2', 3: 'Heading3' } as const;

export function twips(points: number): number {
  return Math.round(20 * points);
}

export function halfPoints(points: number): number {
  return Math.round(2 * points);
}

export async function docxBlocks(blocks: readonly Block[], width: number): Promise<(Paragraph | Table)[]> {
  const children: (Paragraph | Table)[] = [];
  for (const block of blocks) {
    if (block.kind === 'heading')
      children.push(
        new Paragraph({
          heading: HEADINGS[block.level],
          pageBreakBefore: block.startsPage,
          children: docxRuns(block.text),
        }),
      );
    else if (block.kind === 'paragraph')
      children.push(new Paragraph({ children: docxRuns(block.text, block.isSmall ? 7.5 : undefined) }));
    else if (block.kind === 'figure')
      children.push(
        await figure(block.scene),
        new Paragraph({ style: 'Caption', children: docxRuns(block.caption) }),
      );
    else children.push(...fitGrid(block, width).flatMap(table));
  }
  return children;
}

export function docxRuns(text: Text, size?: number): TextRun[] {
  return runsOf(text).flatMap(({ text: words, bold, subscript, tone }) =>
    printableText(words)
      .split('\n')
      .map(
        (line, index) =>
          new TextRun({
            text: line,
            break: Math.min(index, 1),
            bold,
            subScript: subscript,
            color: tone && TONES[tone],
            size: size && halfPoints(size),
          }),
      ),
  );
}

/** Word shows the vector drawing. Older programs fall back on the picture. */
async function figure(scene: Scene): Promise<Paragraph> {
  const picture = new ImageRun({
    type: 'svg',
    data: Buffer.from(writeSvg(scene)),
    fallback: { type: 'png', data: await writePng(scene, rasterise) },
    transformation: { width: scene.width, height: scene.height },
    altText: { name: 'Figure', description: printableText(scene.title) },
  });
  return new Paragraph({ keepNext: true, spacing: { after: 0 }, children: [picture] });
}

function table(grid: FittedGrid): (Paragraph | Table)[] {
  const { caption, columns, rows, widths, fontSize } = grid;
  const style = fontSize < 8 ? 'DenseCell' : 'Cell';
  const row = (cells: readonly Text[], isHeader: boolean): TableRow =>
    new TableRow({
      ...(isHeader && { tableHeader: true }),
      cantSplit: true,
      children: cells.map((cell, column) => {
        const alignment = columns[column]!.isNumeric ? AlignmentType.RIGHT : undefined;
        const children = [
          new Paragraph({
            style,
            alignment,
            indent: indentOf(grid, column) > 0 ? { left: twips(indentOf(grid, column)) } : undefined,
            keepNext: isHeader || undefined,
            children: docxRuns(cell),
          }),
        ];
        return new TableCell({ children, ...(isHeader && { shading: { fill: SHADE } }) });
      }),
    });
  const titles = columns.some(({ title }) => title !== '')
    ? [
        row(
          columns.map(({ title }) => [{ text: title, bold: true }]),
          true,
        ),
      ]
    : [];
  const rule = { style: BorderStyle.SINGLE, size: 4, color: RULE };
  const none = { style: BorderStyle.NONE, size: 0, color: RULE };
  return [
    ...(caption
      ? [new Paragraph({ keepNext: true, children: docxRuns([{ text: caption, bold: true }], 8.5) })]
      : []),
    new Table({
      layout: TableLayoutType.FIXED,
      width: { type: WidthType.DXA, size: widths.reduce((sum, width) => sum + twips(width), 0) },
      columnWidths: widths.map(twips),
      margins: { left: twips(CELL_PADDING), right: twips(CELL_PADDING), top: twips(1.5), bottom: twips(1.5) },
      borders: {
        top: rule,
        bottom: rule,
        insideHorizontal: rule,
        left: none,
        right: none,
        insideVertical: none,
      },
      rows: [...titles, ...rows.map((cells) => row(cells, false))],
    }),
    // Word would join two tables that touch.
    new Paragraph({ style: 'Cell' }),
  ];
}
