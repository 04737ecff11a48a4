import { clipLine, clipPolygon, type Point, type Side, type Viewport } from '@berm/drawing';

export const PIXELS_PER_METRE = 96 / 0.0254;
export const FONT_SIZE = 10;
export const INK = '#24292f';
export const MUTED = '#5b6470';
export const FAINT = '#d9dde2';

/** A figure laid out on paper, in CSS pixels with y down. SVG, PNG and DXF are all written from it. */
export interface Scene {
  readonly title: string;
  readonly width: number;
  readonly height: number;
  readonly marks: readonly Mark[];
  /** For a figure that is to scale, how it maps the section's coordinates. */
  readonly view?: Viewport;
  /** The n of 1:n. */
  readonly scale?: number;
}

export type Mark = PathMark | TextMark;

export interface Style {
  readonly stroke?: string;
  readonly width?: number;
  readonly dash?: readonly number[];
  readonly fill?: string;
  /** Of the fill. */
  readonly opacity?: number;
}

export interface PathMark extends Style {
  readonly layer: string;
  readonly points: readonly Point[];
  readonly closed: boolean;
}

export interface Lettering {
  readonly colour?: string;
  readonly anchor?: 'start' | 'middle' | 'end';
  readonly bold?: boolean;
  /** It reads from the bottom up. */
  readonly upright?: boolean;
}

export interface TextMark extends Lettering {
  readonly layer: string;
  readonly text: string;
  /** On the baseline. */
  readonly at: Point;
}

/** Collects the marks of a scene, from the back to the front. */
export class Pen {
  readonly marks: Mark[] = [];
  /** Lines and areas are cut off outside these. */
  window: readonly Side[] = [];

  line(layer: string, points: readonly Point[], style: Style): void {
    for (const stretch of clipLine(points, ...this.window))
      if (stretch.length > 1) this.marks.push({ layer, points: stretch, closed: false, ...style });
  }

  area(layer: string, points: readonly Point[], style: Style): void {
    const inside = clipPolygon(points, ...this.window);
    if (inside.length > 2) this.marks.push({ layer, points: inside, closed: true, ...style });
  }

  box(layer: string, [x, y]: Point, width: number, height: number, style: Style): void {
    this.area(
      layer,
      [
        [x, y],
        [x + width, y],
        [x + width, y + height],
        [x, y + height],
      ],
      style,
    );
  }

  dot(layer: string, [x, y]: Point, radius: number, fill: string): void {
    const corner = (index: number): Point => [
      x + radius * Math.cos((index * Math.PI) / 6),
      y + radius * Math.sin((index * Math.PI) / 6),
    ];
    this.area(
      layer,
      Array.from({ length: 12 }, (_, index) => corner(index)),
      { fill },
    );
  }

  text(layer: string, text: string, at: Point, lettering: Lettering = {}): void {
    this.marks.push({ layer, text: printableText(text).replace(/\s+/g, ' '), at, ...lettering });
  }
}

/** Near enough to lay a figure out by. */
export function widthOf(text: string): number {
  return 0.56 * FONT_SIZE * text.length;
}

export function shortened(text: string, width: number): string {
  const signs = [...text];
  const most = Math.floor(width / widthOf('n'));
  return signs.length > most ? `${signs.slice(0, Math.max(0, most - 1)).join('')}…` : text;
}

/** Without what XML cannot hold: control characters but tabs and line feeds, and halves of surrogate pairs. */
export function printableText(text: string): string {
  return text.replace(/\r\n?/g, '\n').replace(/[^\P{Cc}\t\n]|\p{Cs}|[\uFFFE\uFFFF]/gu, ' ');
}
