import { createCanvas } from '@napi-rs/canvas';
import DxfParser from 'dxf-parser';
import ExcelJS from 'exceljs';
import mammoth from 'mammoth';
import { getDocument } from 'pdfjs-dist/legacy/build/pdf.mjs';

/* Each format is read back by a library that had no part in writing it. */

/** The text of each page, by PDF.js, with every run of white space as one space. */
export async function pdfPages(content: Uint8Array) {
  const pdf = await getDocument({ data: new Uint8Array(content) }).promise;
  const pages: string[] = [];
  for (let number = 1; number <= pdf.numPages; number++) {
    const { items } = await (await pdf.getPage(number)).getTextContent();
    pages.push(
      items
        .map(({ str, hasEOL }: any) => (hasEOL ? `${str} ` : str))
        .join('')
        .replace(/\s+/g, ' '),
    );
  }
  await pdf.destroy();
  return pages;
}

export async function docxHtml(content: Uint8Array) {
  const convertImage = mammoth.images.imgElement(async ({ contentType }) => ({ src: contentType }));
  return (await mammoth.convertToHtml({ buffer: Buffer.from(content) }, { convertImage })).value;
}

export async function xlsxBook(content: Uint8Array) {
  return new ExcelJS.Workbook().xlsx.load(content as any);
}

export function dxfDrawing(content: Uint8Array): any {
  return new DxfParser().parseSync(new TextDecoder().decode(content));
}

export function logoPng() {
  const canvas = createCanvas(300, 100);
  const brush = canvas.getContext('2d');
  brush.fillStyle = '#2458d3';
  brush.fillRect(10, 10, 280, 80);
  return canvas.toBuffer('image/png');
}
