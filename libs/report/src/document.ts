import { printableText, type Scene } from '@berm/exchange';
import type { Paper } from '@berm/presentation';

/** In points. */
export const PAPER_SIZES: Readonly<Record<Paper, readonly [width: number, height: number]>> = {
  a4: [595.28, 841.89],
  letter: [612, 792],
};
export const MARGINS = { side: 46, top: 62, bottom: 60 } as const;
export const POINTS_PER_PIXEL = 0.75;

export const TONES = {
  plain: '#24292f',
  muted: '#5b6470',
  pass: '#1b7a43',
  fail: '#b3261e',
  warn: '#8a5300',
} as const;
export const RULE = '#c9ced5';
export const SHADE = '#eef1f4';

export type Tone = keyof typeof TONES;

export interface Run {
  readonly text: string;
  readonly bold?: boolean;
  readonly subscript?: boolean;
  readonly tone?: Tone;
}

export type Text = string | readonly Run[];

export interface GridColumn {
  readonly title: string;
  readonly isNumeric?: boolean;
}

export interface Grid {
  readonly kind: 'grid';
  readonly caption?: string;
  /** With no titles, there is no row of headings. */
  readonly columns: readonly GridColumn[];
  readonly rows: readonly (readonly Text[])[];
  /** Of the page's width, for each column. Without them, the columns are fitted to their content. */
  readonly shares?: readonly number[];
}

export type Block =
  | {
      readonly kind: 'heading';
      readonly level: 1 | 2 | 3;
      readonly text: string;
      readonly startsPage?: boolean;
    }
  | { readonly kind: 'paragraph'; readonly text: Text; readonly isSmall?: boolean }
  | { readonly kind: 'figure'; readonly scene: Scene; readonly caption: string }
  | Grid;

export interface Logo {
  readonly png: Uint8Array;
  /** On the page, in points. */
  readonly width: number;
  readonly height: number;
}

/** A report as words, tables and figures, before it is set as PDF or DOCX. */
export interface ReportDocument {
  readonly paper: Paper;
  readonly time: string;
  readonly title: string;
  readonly company: string | undefined;
  readonly logo: Logo | undefined;
  /** Under the title, on the first page. */
  readonly cover: readonly Block[];
  readonly body: readonly Block[];
  /** These three stand on every page. */
  readonly status: Run;
  readonly stamp: string;
  readonly hash: string;
}

export function textWidth(paper: Paper): number {
  return PAPER_SIZES[paper][0] - 2 * MARGINS.side;
}

export function runsOf(text: Text): readonly Run[] {
  return typeof text === 'string' ? [{ text }] : text;
}

export function heading(level: 1 | 2 | 3, text: string, startsPage = false): Block {
  return { kind: 'heading', level, text, startsPage };
}

export function paragraph(text: Text, isSmall = false): Block {
  return { kind: 'paragraph', text, isSmall };
}

/** A list of names and values. */
export function pairs(rows: readonly (readonly [string, Text])[]): Block[] {
  const named = rows.map(([name, value]): Text[] => [[{ text: name, tone: 'muted' }], value]);
  return rows.length === 0
    ? []
    : [{ kind: 'grid', columns: [{ title: '' }, { title: '' }], rows: named, shares: [0.38, 0.62] }];
}

/** For a header or footer, which has no room to grow. */
export function oneLine(text: string, mostSigns: number): string {
  const signs = [...printableText(text).replace(/[\t\n]/g, ' ')];
  return signs.length > mostSigns ? `${signs.slice(0, mostSigns - 1).join('')}…` : signs.join('');
}
