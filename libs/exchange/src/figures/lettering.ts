import type { Point } from '@berm/drawing';
import type { Label } from '@berm/presentation';
import { COLOURS } from './draw-section.ts';
import { INK, MUTED, type Pen, shortened } from './scene.ts';

const CAPTION_LEFT = 46;

const TONES: Readonly<Record<Label['tone'], string>> = {
  ...COLOURS,
  factor: INK,
  soil: INK,
  level: MUTED,
  angle: MUTED,
};

export function drawLabel(pen: Pen, { text, tone, width, at: [x, y] }: Label & { at: Point }): void {
  if (tone === 'factor')
    pen.box('LABELS', [x - width / 2 + 4, y - 9], width - 8, 18, {
      fill: '#ffffff',
      stroke: COLOURS.slip,
      width: 0.8,
    });
  if (tone === 'level')
    pen.area(
      'LABELS',
      [
        [x, y + 15],
        [x - 4, y + 8.5],
        [x + 4, y + 8.5],
      ],
      { stroke: MUTED, width: 0.7 },
    );
  pen.text('LABELS', text, [x, y + 3.6], { anchor: 'middle', colour: TONES[tone], bold: tone === 'factor' });
}

/** Writes a title and its lines under a level, if there are any lines, and gives the height of the figure. */
export function drawCaption(
  pen: Pen,
  under: number,
  width: number,
  title: string,
  lines: readonly string[] | undefined,
): number {
  let height = under;
  for (const [index, line] of (lines ? [title, ...lines] : []).entries())
    pen.text('TITLE', shortened(line, width - 2 * CAPTION_LEFT), [CAPTION_LEFT, (height += 15) - 4], {
      bold: index === 0,
    });
  return Math.ceil(height + 4);
}
