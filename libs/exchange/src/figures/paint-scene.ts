import { FONT_SIZE, INK, type Scene } from './scene.ts';
import { FONT_FAMILY } from './write-svg.ts';

/** Three pixels of the picture to each of the scene: 288 to the inch. */
export const PNG_DENSITY = 3;

const PLAIN_FONT = `${FONT_SIZE}px ${FONT_FAMILY}`;
const BOLD_FONT = `bold ${FONT_SIZE}px 'DejaVu Sans Condensed Bold', ${FONT_FAMILY}`;

/** The part of a 2D canvas that is needed. A browser's and a server's both have it. */
export interface Brush {
  fillStyle: unknown;
  strokeStyle: unknown;
  lineWidth: number;
  lineJoin: string;
  globalAlpha: number;
  font: string;
  textAlign: string;
  setTransform(a: number, b: number, c: number, d: number, e: number, f: number): void;
  setLineDash(dash: number[]): void;
  beginPath(): void;
  lineTo(x: number, y: number): void;
  closePath(): void;
  fill(): void;
  stroke(): void;
  fillRect(x: number, y: number, width: number, height: number): void;
  fillText(text: string, x: number, y: number): void;
}

/** Paints a scene on a canvas that is `PNG_DENSITY` times its size. */
export function paintScene(brush: Brush, { width, height, marks }: Scene): void {
  const d = PNG_DENSITY;
  brush.fillStyle = '#ffffff';
  brush.fillRect(0, 0, d * width, d * height);
  brush.lineJoin = 'round';
  for (const mark of marks) {
    if ('text' in mark) {
      const [cos, sin] = mark.upright ? [0, -d] : [d, 0];
      brush.setTransform(cos, sin, -sin, cos, d * mark.at[0], d * mark.at[1]);
      brush.font = mark.bold ? BOLD_FONT : PLAIN_FONT;
      brush.textAlign = mark.anchor === 'middle' ? 'center' : (mark.anchor ?? 'start');
      brush.fillStyle = mark.colour ?? INK;
      brush.fillText(mark.text, 0, 0);
      continue;
    }
    brush.setTransform(d, 0, 0, d, 0, 0);
    brush.beginPath();
    for (const [x, y] of mark.points) brush.lineTo(x, y);
    if (mark.closed) brush.closePath();
    if (mark.fill) {
      brush.fillStyle = mark.fill;
      brush.globalAlpha = mark.opacity ?? 1;
      brush.fill();
      brush.globalAlpha = 1;
    }
    if (!mark.stroke) continue;
    brush.strokeStyle = mark.stroke;
    brush.lineWidth = mark.width ?? 1;
    brush.setLineDash([...(mark.dash ?? [])]);
    brush.stroke();
  }
}
