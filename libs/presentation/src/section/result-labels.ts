import {
  type Note,
  type OverlayFigure,
  type Point,
  type Segment,
  segmentsOf,
  type ShapeRole,
  type Viewport,
} from '@berm/drawing';
import { formatMeasure, formatNumber, type UnitSystem } from '@berm/units';
import { type Label, label } from './section-labels.ts';

type Figures = readonly Pick<OverlayFigure, 'shapes'>[];

const NOTE_PX = 11;
/** Among more lines than this, no place is clear of them all. */
const MOST_LINES = 4000;
/** Lettering may lie over these, which are faint or everywhere. */
const FAINT_ROLES: readonly ShapeRole[] = ['mesh', 'grid', 'alternative', 'rejected', 'movement'];

const NOTE_TONES: Readonly<Partial<Record<ShapeRole, Label['tone']>>> = {
  critical: 'slip',
  bar: 'slip',
  'earth-pressure': 'load',
  force: 'load',
  reaction: 'support',
  support: 'support',
  water: 'water',
  'water-pressure': 'water',
};

/** The labels of the result, which come before all others. */
export function resultLabels(figures: Figures, view: Viewport, system: UnitSystem): Label[] {
  const markers = figures.flatMap(({ shapes }) => shapes.filter((shape) => shape.shape === 'marker'));
  const around = (at: Point, acrosses: readonly number[], downs: readonly number[]): Point[] =>
    acrosses.flatMap((across) => downs.map((down): Point => [view.x(at[0]) + across, view.y(at[1]) + down]));
  const factors = markers.flatMap(({ label: text, at }): Label[] => {
    if (!text) return [];
    const width = text.length * 7.4 + 16;
    const sideways = [0, width / 2, -width / 2];
    const places = [...around(at, sideways, [22]), ...around(at, sideways, [46, -22])];
    return [{ text, tone: 'factor', width, height: 24, places }];
  });
  // A note keeps to its own point: over it, or touching it on one side.
  const notes = markers.flatMap(({ note, role, at }): Label[] => {
    if (!note) return [];
    const lettered = label(noteText(note, system), NOTE_TONES[role] ?? 'soil', []);
    const places = around(at, [0, lettered.width / 2, -lettered.width / 2], [0, NOTE_PX, -NOTE_PX]);
    return [{ ...lettered, height: NOTE_PX, places }];
  });
  return [...notes, ...factors];
}

/** The lines of the figures that labels should keep off, in pixels. */
export function resultLines(figures: Figures, view: Viewport): Segment[] {
  const drawn = figures.flatMap(({ shapes }) =>
    shapes.flatMap((shape) => ('points' in shape && !FAINT_ROLES.includes(shape.role) ? shape : [])),
  );
  if (drawn.reduce((count, { points }) => count + points.length, 0) > MOST_LINES) return [];
  return drawn.flatMap(({ shape, points }) =>
    segmentsOf(
      points.map((point) => view.toScreen(point)),
      shape === 'polygon',
    ),
  );
}

function noteText(note: Note, system: UnitSystem): string {
  const texts = note.map((part) =>
    typeof part === 'string'
      ? part
      : (part.bare ? formatNumber : formatMeasure)(part.value, part.quantity, system),
  );
  return texts.join('');
}
