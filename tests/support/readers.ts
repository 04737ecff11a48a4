import { createCanvas } from '@napi-rs/canvas';
import DxfParser from 'dxf-parser';
import ExcelJS from 'exceljs';
import mammoth from 'mammoth';
import { extractText, getDocumentProxy } from 'unpdf';

/* Each format is read back by a library that had no part in writing it. */

/** The text of each page, by PDF.js, with every run of white space as one space. */
export async function pdfPages(content: Uint8Array) {
  const { text } = await extractText(await getDocumentProxy(new Uint8Array(content)));
  return text.map((page) => page.replace(/\s+/g, ' '));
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
