import {
  between,
  distance,
  encloses,
  type LabelRequest,
  type OverlayFigure,
  type Point,
  type Segment,
  segmentsOf,
  type ShapeRole,
  widestSpan,
} from '@berm/drawing';
import { formatMeasure, formatNumber } from '@berm/units';
import { labelOf } from '../labels.ts';
import { boreholeGlyphs } from './borehole-glyphs.ts';
import type { LabelledSection } from './labelled-section.ts';
import { piezometerGlyphs, workGlyphs } from './work-glyphs.ts';

const CHARACTER_PX = 6.1;
const LINE_PX = 15;
const LEAST_DIMENSIONED_PX = 36;
const ENOUGH_PLACES = 2;
const MOST_NAMED_SUPPORTS = 12;
const COVERING_ROLES: readonly ShapeRole[] = [
  'cut',
  'structure',
  'earth-pressure',
  'water-pressure',
  'reaction',
  'force',
];

export interface Label extends LabelRequest {
  readonly text: string;
  readonly tone: 'factor' | 'load' | 'support' | 'water' | 'slip' | 'soil' | 'level' | 'angle';
}

/** The names and values of loads, logs, works, supports and lines. */
export function nameLabels(sheet: LabelledSection): Label[] {
  return [loadLabels, boreholeLabels, workLabels, supportLabels, lineLabels].flatMap((labels) =>
    labels(sheet),
  );
}

export function label(text: string, tone: Label['tone'], places: readonly Point[]): Label {
  return { text, tone, width: text.length * CHARACTER_PX + 6, height: LINE_PX, places };
}

function loadLabels({ loads }: LabelledSection): Label[] {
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

function boreholeLabels(sheet: LabelledSection): Label[] {
  return boreholeGlyphs(sheet, {}).flatMap(({ id, stem: [head], traces }) => [
    label(
      labelOf(sheet.file, [...sheet.path, 'boreholes', id]),
      'soil',
      [11, 26].map((up) => [head[0], head[1] - up]),
    ),
    ...traces.map(({ note, noteAt: [x, y] }) =>
      label(
        note,
        'support',
        [10, 25].map((down) => [x, y + down]),
      ),
    ),
  ]);
}

function workLabels(sheet: LabelledSection): Label[] {
  const named = (key: string, id: string, tone: Label['tone'], [x, y]: Point): Label =>
    label(
      labelOf(sheet.file, [...sheet.path, key, id]),
      tone,
      [11, 26].map((down) => [x, y + down]),
    );
  return [
    ...workGlyphs(sheet, {}).map(({ id, labelAt }) => named('works', id, 'support', labelAt)),
    ...piezometerGlyphs(sheet).map(({ id, tube }) => named('piezometers', id, 'water', tube[1])),
  ];
}

function supportLabels({ section, view, file, path }: LabelledSection): Label[] {
  const supports = Object.entries(section?.supports ?? {});
  return (supports.length > MOST_NAMED_SUPPORTS ? [] : supports).map(([id, { head, tip }]) => {
    const named = label(labelOf(file, [...path, 'supports', id]), 'support', []);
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

function lineLabels({ parts, view, file }: LabelledSection): Label[] {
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
    return label(labelOf(file, path), tone, places);
  });
}

/** The level of each flat stretch of ground, and the angle of each face. */
export function groundLabels({ ground, view, loads, system }: LabelledSection): Label[] {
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
      ? formatNumber(a[1], 'length', system, 2)
      : formatMeasure(Math.abs(angle) * (180 / Math.PI), 'angle', system, 1);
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

/** No soil is named where one of the overlays has dug it out, built in its place or drawn a diagram. The legend names them all. */
export function soilLabels(
  { section, view, file }: LabelledSection,
  overlays: readonly Pick<OverlayFigure, 'shapes'>[] = [],
): Label[] {
  const gone = overlays.flatMap(({ shapes }) =>
    shapes.flatMap((shape) =>
      shape.shape === 'polygon' && COVERING_ROLES.includes(shape.role) ? [shape.points] : [],
    ),
  );
  return Object.values(section?.regions ?? {}).map(({ polygon, material }) => {
    const named = label(labelOf(file, ['materials', material]), 'soil', []);
    const halfHeight = LINE_PX / 2 / view.scale;
    const fits = ([x, y]: Point): boolean =>
      encloses(polygon, [x, y - halfHeight]) &&
      encloses(polygon, [x, y + halfHeight]) &&
      !gone.some((outline) => encloses(outline, [x, y]));
    const places: Point[] = [];
    for (const height of [0.5, 0.3, 0.7, 0.15]) {
      const span = places.length < ENOUGH_PLACES && widestSpan(polygon, height);
      if (!span) continue;
      const room = distance(...span) * view.scale;
      const shares = [0.82, 0.5, 0.18].filter((share) => room * Math.min(share, 1 - share) > named.width / 2);
      places.push(...shares.map((share) => between(...span, share)).filter(fits));
    }
    return { ...named, places: places.map((place) => view.toScreen(place)), isDispensable: true };
  });
}
