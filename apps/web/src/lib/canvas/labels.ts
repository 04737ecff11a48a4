import { between } from '@berm/drawing';
import { groundLabels, type Label, label, nameLabels, soilLabels } from '@berm/presentation';
import { DIMENSIONS, NAMES } from './layer-choices.svelte.ts';
import type { Sheet } from './sheet.svelte.ts';

/** The labels of the model, the most important first. */
export function modelLabels(sheet: Sheet): Label[] {
  const hasNames = sheet.layers.isOn(NAMES);
  return [
    ...(hasNames ? nameLabels(sheet) : []),
    ...limitLabels(sheet),
    ...(sheet.layers.isOn(DIMENSIONS) ? groundLabels(sheet) : []),
    ...(hasNames && !sheet.hasRaster ? soilLabels(sheet, sheet.overlays) : []),
  ];
}

function limitLabels({ parts, view }: Sheet): Label[] {
  const grips = parts.flatMap((part) => (part.path[0] === 'analyses' ? part.grips : []));
  return Object.entries({ entry: 'Entry', exit: 'Exit' }).flatMap(([key, text]) => {
    const [from, to] = grips.filter(({ name }) => name.startsWith(`${key}.`));
    if (!from || !to) return [];
    const [x, y] = view.toScreen(between(from.at, to.at));
    return label(text, 'slip', [
      [x, y - 16],
      [x, y + 14],
    ]);
  });
}
