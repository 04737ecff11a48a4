import { printableText } from '@berm/exchange';
import pdfmake from 'pdfmake';
import type { Content, TDocumentDefinitions } from 'pdfmake/interfaces.js';
import { MARGINS, oneLine, PAPER_SIZES, type ReportDocument, RULE, textWidth, TONES } from '../document.ts';
import { FONT_FILES, FONT_NAME } from '../fonts.ts';
import { pdfBlocks, pdfText } from './pdf-blocks.ts';

/** The same report gives the same bytes. */
export async function writePdf(report: ReportDocument): Promise<Uint8Array> {
  const { normal, bold } = FONT_FILES;
  pdfmake.setFonts({ [FONT_NAME]: { normal, bold, italics: normal, bolditalics: bold } });
  pdfmake.setUrlAccessPolicy(() => false);
  pdfmake.setLocalAccessPolicy((path) => path === normal || path === bold);

  const [width, height] = PAPER_SIZES[report.paper];
  const definition: TDocumentDefinitions = {
    pageSize: { width, height },
    pageMargins: [MARGINS.side, MARGINS.top, MARGINS.side, MARGINS.bottom],
    info: {
      title: printableText(report.title),
      author: report.company && printableText(report.company),
      creator: 'Berm',
      creationDate: new Date(report.time),
    },
    language: 'en',
    defaultStyle: {
      font: FONT_NAME,
      fontSize: 9,
      color: TONES.plain,
    },
    header: (page) => header(report, page),
    footer: (page, pages) => footer(report, page, pages),
    content: [...cover(report), ...pdfBlocks(report.body, textWidth(report.paper))],
  };
  return pdfmake.createPdf(definition).getBuffer();
}

function cover(report: ReportDocument): Content[] {
  const { logo, company = '', title, body } = report;
  const picture = logo
    ? [
        {
          image: `data:image/png;base64,${Buffer.from(logo.png).toString('base64')}`,
          width: logo.width,
          height: logo.height,
        },
      ]
    : [];
  const contents: Content = {
    toc: {
      title: { text: 'Contents', bold: true, fontSize: 11, margin: [0, 22, 0, 4] },
      textMargin: [0, 2, 0, 0],
    },
  };
  return [
    {
      columns: [{ text: printableText(company), fontSize: 14, bold: true, width: '*' }, ...picture],
      columnGap: 16,
    },
    { text: 'Calculation report', color: TONES.muted, fontSize: 12, margin: [0, 56, 0, 2] },
    { text: printableText(title), fontSize: 22, bold: true, margin: [0, 0, 0, 18] },
    ...pdfBlocks(report.cover, textWidth(report.paper)),
    ...(body.length > 0 ? [contents] : []),
  ];
}

function header(report: ReportDocument, page: number): Content {
  const name = page === 1 ? '' : oneLine([report.company, report.title].filter(Boolean).join('  ·  '), 90);
  const line: Content = {
    columns: [
      { text: name, color: TONES.muted, width: '*' },
      { text: pdfText([report.status]), alignment: 'right', width: 110 },
    ],
  };
  return { stack: [line, rule(report)], fontSize: 8, margin: [MARGINS.side, 30, MARGINS.side, 0] };
}

function footer(report: ReportDocument, page: number, pages: number): Content {
  const line: Content = {
    columns: [
      { text: printableText(report.stamp), width: '*' },
      { text: `Page ${page} of ${pages}`, width: 70, alignment: 'right' },
    ],
    margin: [0, 4, 0, 1],
  };
  return {
    stack: [rule(report), line, `Hash ${report.hash}`],
    fontSize: 7,
    color: TONES.muted,
    margin: [MARGINS.side, 8, MARGINS.side, 0],
  };
}

function rule({ paper }: ReportDocument): Content {
  return {
    canvas: [{ type: 'line', x1: 0, y1: 3, x2: textWidth(paper), y2: 3, lineWidth: 0.5, lineColor: RULE }],
  };
}
