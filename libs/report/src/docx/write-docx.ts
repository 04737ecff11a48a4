import { printableText } from '@berm/exchange';
import {
  AlignmentType,
  Document,
  Footer,
  Header,
  ImageRun,
  Packer,
  PageNumber,
  Paragraph,
  TabStopType,
  TextRun,
  Tab,
} from 'docx';
import {
  MARGINS,
  oneLine,
  PAPER_SIZES,
  POINTS_PER_PIXEL,
  type ReportDocument,
  textWidth,
  TONES,
} from '../document.ts';
import { docxBlocks, docxRuns, halfPoints, twips } from './docx-blocks.ts';

/** Every Word has it, with Greek. */
const FONT = 'Arial';

/** The report with real headings, tables and styles, so that it can be edited. */
export async function writeDocx(report: ReportDocument): Promise<Uint8Array> {
  const width = textWidth(report.paper);
  const [pageWidth, pageHeight] = PAPER_SIZES[report.paper];
  const style = (size: number, before: number): object => ({
    run: { font: FONT, size: halfPoints(size), bold: true, color: TONES.plain },
    paragraph: { keepNext: true, spacing: { before: twips(before), after: twips(4) } },
  });
  const margin = {
    left: twips(MARGINS.side),
    right: twips(MARGINS.side),
    top: twips(MARGINS.top),
    bottom: twips(MARGINS.bottom),
    header: twips(30),
    footer: twips(26),
  };
  const document = new Document({
    title: printableText(report.title),
    creator: printableText(report.company ?? 'Berm'),
    lastModifiedBy: 'Berm',
    styles: {
      default: {
        document: {
          run: { font: FONT, size: halfPoints(9), color: TONES.plain },
          paragraph: { spacing: { after: twips(4) } },
        },
        title: style(22, 0),
        heading1: style(14, 18),
        heading2: style(11, 12),
        heading3: style(9.5, 8),
      },
      paragraphStyles: [
        {
          id: 'Caption',
          name: 'caption',
          run: { size: halfPoints(8), color: TONES.muted },
          paragraph: { spacing: { after: twips(10) } },
        },
        {
          id: 'Cell',
          name: 'Table text',
          run: { size: halfPoints(8) },
          paragraph: { spacing: { after: 0 } },
        },
        { id: 'DenseCell', name: 'Small table text', basedOn: 'Cell', run: { size: halfPoints(7) } },
        {
          id: 'Margin',
          name: 'Header and footer',
          run: { size: halfPoints(7), color: TONES.muted },
          paragraph: { spacing: { after: 0 } },
        },
      ],
    },
    sections: [
      {
        properties: { page: { size: { width: twips(pageWidth), height: twips(pageHeight) }, margin } },
        headers: { default: new Header({ children: [header(report, width)] }) },
        footers: { default: new Footer({ children: footer(report, width) }) },
        children: [...cover(report), ...(await docxBlocks([...report.cover, ...report.body], width))],
      },
    ],
  });
  return Packer.toBuffer(document);
}

function cover({ logo, company, title }: ReportDocument): Paragraph[] {
  const transformation = logo && {
    width: logo.width / POINTS_PER_PIXEL,
    height: logo.height / POINTS_PER_PIXEL,
  };
  const picture =
    logo &&
    new ImageRun({ type: 'png', data: logo.png, transformation: transformation!, altText: { name: 'Logo' } });
  return [
    ...(picture ? [new Paragraph({ alignment: AlignmentType.RIGHT, children: [picture] })] : []),
    new Paragraph({
      children: [new TextRun({ text: printableText(company ?? ''), bold: true, size: halfPoints(14) })],
    }),
    new Paragraph({
      spacing: { before: twips(56) },
      children: [new TextRun({ text: 'Calculation report', size: halfPoints(12), color: TONES.muted })],
    }),
    new Paragraph({ heading: 'Title', spacing: { after: twips(18) }, children: docxRuns(title) }),
  ];
}

function acrossPage(width: number, left: string, right: TextRun[]): Paragraph {
  const tabStops = [{ type: TabStopType.RIGHT, position: twips(width) }];
  return new Paragraph({
    style: 'Margin',
    tabStops,
    children: [new TextRun({ children: [left, new Tab()] }), ...right],
  });
}

function header({ company, title, status }: ReportDocument, width: number): Paragraph {
  return acrossPage(width, oneLine([company, title].filter(Boolean).join('  ·  '), 90), docxRuns([status]));
}

function footer({ stamp, hash }: ReportDocument, width: number): Paragraph[] {
  const page = new TextRun({ children: ['Page ', PageNumber.CURRENT, ' of ', PageNumber.TOTAL_PAGES] });
  return [acrossPage(width, stamp, [page]), new Paragraph({ style: 'Margin', text: `Hash ${hash}` })];
}
