import { labelOf } from '$lib/names/labels.ts';
import { display } from '$lib/units/display.svelte.ts';
import {
  between,
  distance,
  encloses,
  type LabelRequest,
  type Point,
  type Segment,
  segmentsOf,
  widestSpan,
} from '@berm/drawing';
import { DIMENSIONS, NAMES } from './layer-choices.svelte.ts';
import type { Sheet } from './sheet.svelte.ts';

const CHARACTER_PX = 6.1;
const LINE_PX = 15;
const LEAST_DIMENSIONED_PX = 36;
const ENOUGH_PLACES = 2;
const MOST_NAMED_SUPPORTS = 12;

export interface Label extends LabelRequest {
  readonly text: string;
  readonly tone: 'factor' | 'load' | 'support' | 'water' | 'slip' | 'soil' | 'level' | 'angle';
}

/** The labels of the result, which come before all others. */
export function resultLabels({ overlays, view }: Sheet): Label[] {
  return overlays.flatMap(({ shapes }) =>
    shapes.flatMap((shape): Label[] => {
      if (shape.shape !== 'marker' || !shape.label) return [];
      const [x, y] = view.toScreen(shape.at);
      const width = shape.label.length * 7.4 + 16;
      const places = [22, -22, 46].map((down): Point => [x, y + down]);
      return [{ text: shape.label, tone: 'factor', width, height: 24, places }];
    }),
  );
}

/** The labels of the model, the most important first. */
export function modelLabels(sheet: Sheet): Label[] {
  const hasNames = sheet.layers.isOn(NAMES);
  return [
    ...(hasNames ? [...loadLabels(sheet), ...supportLabels(sheet), ...lineLabels(sheet)] : []),
    ...limitLabels(sheet),
    ...(sheet.layers.isOn(DIMENSIONS) ? groundLabels(sheet) : []),
    ...(hasNames && !sheet.hasRaster ? soilLabels(sheet) : []),
  ];
}

function label(text: string, tone: Label['tone'], places: readonly Point[]): Label {
  return { text, tone, width: text.length * CHARACTER_PX + 6, height: LINE_PX, places };
}

function loadLabels({ loads }: Sheet): Label[] {
  return loads.map(({ load, value, labelAt: [x, y] }) =>
    label(load.name ? `${load.name} · ${value}` : value, 'load', [
      [x, y],
      [x + 20, y],
      [x - 20, y],
      [x, y - LINE_PX],
      [x, y - 2 * LINE_PX],
    ]),
  );
}

function supportLabels({ section, view, editor, path }: Sheet): Label[] {
  const supports = Object.entries(section?.supports ?? {});
  return (supports.length > MOST_NAMED_SUPPORTS ? [] : supports).map(([id, { head, tip }]) => {
    const named = label(labelOf(editor.file, [...path, 'supports', id]), 'support', []);
    const [x, y] = view.toScreen(tip);
    const beyond = Math.sign(tip[0] - head[0]) * (named.width / 2 + 6);
    return {
      ...named,
      places: [
        [x + beyond, y + (beyond === 0 ? 12 : 0)],
        [x, y + 12],
      ],
    };
  });
}

function lineLabels({ parts, view, editor }: Sheet): Label[] {
  const tones: Record<string, Label['tone']> = {
    piezometricLines: 'water',
    weakLines: 'soil',
    tensionCrack: 'soil',
  };
  return parts.flatMap(({ path, outline }) => {
    const tone = tones[String(path[2])];
    if (!tone) return [];
    const sides = segmentsOf(outline, false).sort((a, b) => distance(...b) - distance(...a));
    const places = sides.slice(0, 3).map((side): Point => {
      const [x, y] = view.toScreen(between(...side, 0.4));
      return [x, y + 10];
    });
    return label(labelOf(editor.file, path), tone, places);
  });
}

function limitLabels({ parts, view, editor }: Sheet): Label[] {
  const grips =
    parts.find(({ path }) => path[0] === 'analyses' && path[1] === editor.analysisId)?.grips ?? [];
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

/** The level of each flat stretch of ground, and the angle of each face. */
function groundLabels({ ground, view, loads }: Sheet): Label[] {
  const least = LEAST_DIMENSIONED_PX / view.scale;
  const sides: Segment[] = [];
  for (let index = 1; index < ground.length; index++) {
    if (distance(ground[index - 1]!, ground[index]!) >= least)
      sides.push([ground[index - 1]!, ground[index]!]);
  }
  return sides.flatMap(([a, b]) => {
    if (a[0] === b[0]) return [];
    const angle = Math.atan2(b[1] - a[1], b[0] - a[0]);
    const isFlat = Math.abs(b[1] - a[1]) < 1e-3;
    const text = isFlat
      ? display.formatNumber(a[1], 'length', 2)
      : display.format(Math.abs(angle) * (180 / Math.PI), 'angle', 1);
    const places = (isFlat ? [0.5, 0.85, 0.15] : [0.5, 0.3, 0.7])
      .map((share): Point => {
        const [x, y] = view.toScreen(between(a, b, share));
        return isFlat ? [x, y - 16] : [x - 24 * Math.sin(angle), y - 14 * Math.cos(angle)];
      })
      .filter(
        ([x, y]) => !loads.some(({ area }) => [-18, 0, 18].some((dx) => encloses(area, [x + dx, y + 6]))),
      );
    return label(text, isFlat ? 'level' : 'angle', places);
  });
}

function soilLabels({ section, view, editor }: Sheet): Label[] {
  return Object.values(section?.regions ?? {}).map(({ polygon, material }) => {
    const named = label(labelOf(editor.file, ['materials', material]), 'soil', []);
    const halfHeight = LINE_PX / 2 / view.scale;
    const fits = ([x, y]: Point): boolean =>
      encloses(polygon, [x, y - halfHeight]) && encloses(polygon, [x, y + halfHeight]);
    const places: Point[] = [];
    for (const height of [0.5, 0.3, 0.7, 0.15]) {
      const span = places.length < ENOUGH_PLACES && widestSpan(polygon, height);
      if (!span) continue;
      const room = distance(...span) * view.scale;
      const shares = [0.82, 0.5, 0.18].filter((share) => room * Math.min(share, 1 - share) > named.width / 2);
      places.push(...shares.map((share) => between(...span, share)).filter(fits));
    }
    return { ...named, places: places.map((place) => view.toScreen(place)) };
  });
}
