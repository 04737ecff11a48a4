import type { FieldChange, Works } from '@berm/analysis';
import { type DrawnShape, placeShapes, type Point } from '@berm/drawing';
import { Frame } from '@berm/ground';
import { clamp, roundTo } from '@berm/numerics';
import { LARGEST_DIMENSION } from './retaining-wall/schema/shape-schema.ts';

/** Where a wall stands in its section, and which way it faces. */
export interface Placement {
  readonly at: Point;
  readonly retains: 'left' | 'right';
}

/** A grip in a wall's own coordinates. */
export type Grip = readonly [name: string, at: Point, move: (to: Point) => FieldChange[]];

/** A wall in its own coordinates, whose x runs into the retained soil. */
interface OwnWorks {
  readonly title: string;
  readonly outline: readonly Point[];
  readonly room?: readonly Point[];
  readonly shapes: readonly DrawnShape[];
  readonly dimensions: readonly DrawnShape[];
  readonly grips: readonly Grip[];
}

export function frameOf({ at, retains }: Placement): Frame {
  return new Frame(at[0], at[1], retains === 'right' ? 1 : -1);
}

/** Puts shapes into the section, to a tenth of a millimetre. */
export function inSection(frame: Frame, shapes: readonly DrawnShape[]): DrawnShape[] {
  return placeShapes(shapes, ([x, y]) => [roundTo(frame.worldX(x), 4), roundTo(frame.worldY(y), 4)]);
}

/** Stands a wall in its section, where it can be moved and mirrored. */
export function placedWorks(placement: Placement, own: OwnWorks): Works {
  const { at, retains } = placement;
  const frame = frameOf(placement);
  return {
    title: own.title,
    outline: own.outline.map((point) => frame.world(...point)),
    room: own.room?.map((point) => frame.world(...point)),
    shapes: inSection(frame, own.shapes),
    dimensions: inSection(frame, own.dimensions),
    grips: [
      { name: 'at', at, move: (to) => [{ path: ['at'], value: to }] },
      ...own.grips.map(([name, place, move]) => ({
        name,
        at: frame.world(...place),
        move: (to: Point) => move(frame.local(to)),
      })),
    ],
    shift: (dx, dy) => [{ path: ['at'], value: [roundTo(at[0] + dx, 6), roundTo(at[1] + dy, 6)] }],
    mirror: (turn) => [
      { path: ['at'], value: [turn(at[0]), at[1]] },
      { path: ['retains'], value: retains === 'right' ? 'left' : 'right' },
    ],
  };
}

/** A dragged dimension, kept within what its field takes. */
export function sized(path: readonly string[], value: number, least = 0): FieldChange {
  return { path, value: roundTo(clamp(value, least, LARGEST_DIMENSION), 4) };
}
