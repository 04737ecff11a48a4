import {
  FONT_SIZE,
  INK,
  type Mark,
  type PathMark,
  printableText,
  type Scene,
  type TextMark,
} from './scene.ts';
import { thinned } from '../linework/thin-lines.ts';

export const FONT_FAMILY = "'DejaVu Sans Condensed', 'DejaVu Sans', Arial, sans-serif";

/** Finer than any printer. */
const UNSEEN_PX = 0.02;

/** A scene as SVG, sized in millimetres so that it prints to scale, with a group for each run of one layer. */
export function writeSvg({ title, width, height, marks }: Scene, fontFamily = FONT_FAMILY): string {
  const millimetres = (pixels: number): string => `${Number(((pixels * 25.4) / 96).toFixed(3))}mm`;
  const root = attributes({
    xmlns: 'http://www.w3.org/2000/svg',
    width: millimetres(width),
    height: millimetres(height),
    viewBox: `0 0 ${width} ${height}`,
    'font-family': fontFamily,
    'font-size': FONT_SIZE,
    'stroke-linejoin': 'round',
  });
  const body = marks.map((mark, index) => {
    const opening =
      marks[index - 1]?.layer === mark.layer ? '' : `<g${attributes({ 'data-layer': mark.layer })}>\n`;
    return `${opening}${element(mark)}\n${marks[index + 1]?.layer === mark.layer ? '' : '</g>\n'}`;
  });
  return `<svg${root}>\n<title>${escaped(title)}</title>\n<rect width="${width}" height="${height}" fill="#ffffff"/>\n${body.join('')}</svg>\n`;
}

function element(mark: Mark): string {
  return 'text' in mark ? textElement(mark) : pathElement(mark);
}

function pathElement({ points, closed, fill = 'none', opacity, stroke, width, dash }: PathMark): string {
  const visible = points.length > 100 ? thinned(points, UNSEEN_PX) : points;
  const d = `M${visible.map(([x, y]) => `${rounded(x)} ${rounded(y)}`).join('L')}${closed ? 'Z' : ''}`;
  return `<path${attributes({ d, fill, 'fill-opacity': opacity, stroke, 'stroke-width': stroke && width, 'stroke-dasharray': dash?.join(' ') })}/>`;
}

function textElement({ text, at, colour = INK, anchor, bold, upright }: TextMark): string {
  const [x, y] = at.map(rounded);
  const transform = upright ? `rotate(-90 ${x} ${y})` : undefined;
  return `<text${attributes({ x, y, fill: colour, 'text-anchor': anchor, 'font-weight': bold ? 'bold' : undefined, transform })}>${escaped(text)}</text>`;
}

function attributes(values: Readonly<Record<string, string | number | undefined>>): string {
  return Object.entries(values)
    .map(([name, value]) => (value === undefined ? '' : ` ${name}="${escaped(String(value))}"`))
    .join('');
}

function escaped(text: string): string {
  return printableText(text).replace(
    /[&<>"]/g,
    (sign) => ({ '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' })[sign]!,
  );
}

function rounded(pixels: number): number {
  return Math.round(pixels * 100) / 100;
}
