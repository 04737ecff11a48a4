import { between, boxOf, materialColour, type Point, type Segment, segmentsOf } from '@berm/drawing';
import { entityOf } from '@berm/fields';
import { layersOf, levelRead, placeFrom, type Work, workOutline } from '@berm/ground';
import type { LabelledSection } from './labelled-section.ts';

const CONCRETE = '#c9ccd1';
const ROCKFILL = '#a9a396';
const DRAIN = '#7fb2e5';
const MARK_PX = 4.5;

type Viewed = Pick<LabelledSection, 'section' | 'view' | 'ground'>;

/** A stabilising work as it is drawn, in pixels. */
export interface WorkGlyph {
  readonly id: string;
  readonly work: Work;
  readonly outline: readonly Point[];
  /** With one, the outline is closed. */
  readonly fill?: { readonly colour: string; readonly opacity: number };
  readonly width: number;
  readonly dash?: readonly number[];
  /** The layers of a block, or the courses of gabions. */
  readonly inner: readonly (readonly Point[])[];
  readonly labelAt: Point;
}

/** A tube, and a triangle that points at its latest reading, in pixels. */
export interface PiezometerGlyph {
  readonly id: string;
  readonly enabled: boolean;
  readonly tube: Segment;
  readonly mark: readonly Point[];
}

export function workGlyphs(
  { section, view, ground }: Viewed,
  materials: Readonly<Record<string, { readonly color?: string }>>,
): WorkGlyph[] {
  const placed = (points: readonly Point[]): Point[] => points.map((point) => view.toScreen(point));
  return Object.entries(section?.works ?? {}).flatMap(([id, work]) => {
    const outline = placed(workOutline(work, ground));
    const box = boxOf(outline);
    if (!box) return [];
    const labelAt = footOf(outline, (box.left + box.right) / 2) ?? outline.at(-1)!;
    return { id, work, outline, inner: innerLines(work).map(placed), labelAt, ...styleOf(work, materials) };
  });
}

export function piezometerGlyphs({ section, view }: Viewed): PiezometerGlyph[] {
  return Object.entries(section?.piezometers ?? {}).map(([id, piezometer]) => {
    const { at, length = 0, enabled } = piezometer;
    const level = levelRead(piezometer, 'latest');
    const [x, y] = view.toScreen([at[0], level ?? at[1]]);
    const mark: Point[] = [
      [x, y],
      [x - MARK_PX, y - 1.6 * MARK_PX],
      [x + MARK_PX, y - 1.6 * MARK_PX],
    ];
    const foot = Math.min(at[1] - length, level ?? Infinity);
    return {
      id,
      enabled,
      tube: [view.toScreen(at), view.toScreen([at[0], foot])],
      mark: level === undefined ? [] : mark,
    };
  });
}

/** The lowest point of an outline at an x. The screen's y runs down. */
function footOf(outline: readonly Point[], x: number): Point | undefined {
  const levels = segmentsOf(outline, true).flatMap(([a, b]) =>
    (a[0] - x) * (b[0] - x) < 0 ? between(a, b, (x - a[0]) / (b[0] - a[0]))[1] : [],
  );
  return levels.length > 0 ? [x, Math.max(...levels)] : undefined;
}

function styleOf(
  work: Work,
  materials: Parameters<typeof workGlyphs>[1],
): Pick<WorkGlyph, 'fill' | 'width' | 'dash'> {
  switch (work.kind) {
    case 'pile-row':
      return { width: 5 };
    case 'mesh':
      return { width: 3, dash: [2, 2] };
    case 'benches':
      return { width: 1.2, dash: [6, 3] };
    case 'trenches':
      return { width: 0.8, dash: [4, 3], fill: { colour: DRAIN, opacity: 0.25 } };
    case 'reinforced-block': {
      const colour = materialColour(work.backfill, entityOf(materials, work.backfill));
      return { width: 1, fill: { colour, opacity: 0.5 } };
    }
    default:
      return { width: 1, fill: { colour: work.kind === 'wall' ? CONCRETE : ROCKFILL, opacity: 0.9 } };
  }
}

function innerLines(work: Work): Point[][] {
  if (work.kind === 'reinforced-block') return layersOf(work).map((ends) => ends.map(placeFrom(work)));
  if (work.kind !== 'gabions') return [];
  return Array.from({ length: work.courses - 1 }, (_, below) => {
    const level = (below + 1) * work.courseHeight;
    return [(below + 1) * work.setback, work.baseWidth].map((x) => placeFrom(work)([x, level]));
  });
}
