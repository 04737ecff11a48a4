import {
  BAND_COLOURS,
  materialColour,
  type OverlayFigure,
  scaleText,
  scaleTitle,
  valueAlongBands,
  type Viewport,
} from '@berm/drawing';
import { entityOf } from '@berm/fields';
import { labelOf, materialsFromTop, strengthSummary } from '@berm/presentation';
import type { Project } from '@berm/project';
import { formatEntry, unitOf, type UnitSystem } from '@berm/units';
import { MUTED, type Pen, shortened, widthOf } from './scene.ts';

const LEFT = 46;
const ROW = 15;
const BAND = 28;
const MOST_SOILS = 24;

/** Draws the soils, and any colour scale, under a view, and gives the level at which it ends. */
export function drawLegend(
  pen: Pen,
  view: Viewport,
  project: Project,
  sectionId: string,
  overlays: readonly OverlayFigure[],
  system: UnitSystem,
): number {
  const scale = overlays.find((overlay) => overlay.scale)?.scale;
  let [x, y] = [LEFT, view.height];
  for (const id of materialsFromTop(project.sections[sectionId], overlays).slice(0, MOST_SOILS)) {
    const material = entityOf(project.materials, id);
    if (!material) continue;
    const weight = material.weightModel
      ? ''
      : `γ ${formatEntry(material.unitWeight, 'unitWeight', system)} ${unitOf('unitWeight', system).symbol}`;
    const values = material.placeholder
      ? 'placeholder'
      : [weight, strengthSummary(material, system)].filter(Boolean).join(', ');
    const text = `${shortened(labelOf(project, ['materials', id]), 240)}${values && `: ${values}`}`;
    if (x > LEFT && x + 14 + widthOf(text) > view.width) [x, y] = [LEFT, y + ROW];
    pen.box('LEGEND', [x, y], 10, 10, {
      fill: materialColour(id, material),
      opacity: 0.8,
      stroke: MUTED,
      width: 0.5,
    });
    pen.text('LEGEND', text, [x + 14, y + 8.6]);
    x += 22 + widthOf(text);
  }
  y += ROW;
  if (!scale) return y;

  for (const [band, fill] of BAND_COLOURS.entries())
    pen.box('LEGEND', [LEFT + band * BAND, y + 2], BAND, 8, { fill });
  for (const share of [0, 0.25, 0.5, 0.75, 1])
    pen.text(
      'LEGEND',
      scaleText(valueAlongBands(share, scale), scale, system),
      [LEFT + share * BAND * BAND_COLOURS.length, y + 22],
      { anchor: 'middle', colour: MUTED },
    );
  pen.text('LEGEND', scaleTitle(scale, system), [LEFT + BAND * BAND_COLOURS.length + 8, y + 9.6]);
  return y + 2 * ROW;
}
