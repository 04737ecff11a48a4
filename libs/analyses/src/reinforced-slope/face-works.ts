import type { FieldChange, Works } from '@berm/analysis';
import { dimension, type Point, polyline } from '@berm/drawing';
import { Frame } from '@berm/ground';
import { clamp, DEGREE, roundTo, tanDegrees } from '@berm/numerics';
import { inSection } from '../placed-works.ts';
import { type ReinforcedSlopeDefinition, TALLEST } from './schema/reinforced-slope-schema.ts';

/** An endless upper slope is drawn this many heights long. */
const ENDLESS = 2;
/** The layers seldom reach more than this many heights behind the crest. */
const ZONE = 1.5;

/** The origin is at the toe, and x runs into the slope. */
export function slopeFrame({ at, rises }: ReinforcedSlopeDefinition): Frame {
  return new Frame(at[0], at[1], rises === 'right' ? 1 : -1);
}

/** How far a slope runs in rising to a height. */
export function runOf(height: number, angle: number): number {
  return angle === 90 ? 0 : height / tanDegrees(angle);
}

/** The toe, the crest, and the top of any upper slope. */
export function faceLine({ height, angle, upperSlope }: ReinforcedSlopeDefinition): Point[] {
  const crest: Point = [runOf(height, angle), height];
  if (!upperSlope) return [[0, 0], crest];
  const rise =
    upperSlope.height === undefined
      ? ENDLESS * height * tanDegrees(upperSlope.angle)
      : Math.max(0, upperSlope.height - height);
  return [[0, 0], crest, [crest[0] + runOf(rise, upperSlope.angle), height + rise]];
}

/** The face as it is drawn and dragged, with the heel of any typed mechanism. */
export function faceWorks(definition: ReinforcedSlopeDefinition): Works {
  const { at, height, mechanism, hybrid } = definition;
  const frame = slopeFrame(definition);
  const line = faceLine(definition);
  const gap = height / 8;
  const [topX, topY] = line.at(-1)!;
  const onward: Point = [Math.max(topX, line[1]![0] + ZONE * height), topY];
  const moveCrest = (to: Point): FieldChange[] => {
    const [x, y] = frame.local(to);
    const rise = clamp(y, 0.1, TALLEST);
    return [
      { path: ['height'], value: roundTo(rise, 3) },
      { path: ['angle'], value: roundTo(clamp(Math.atan2(rise, x) / DEGREE, 1, 90), 3) },
    ];
  };
  const moveHeel = (to: Point): FieldChange[] => [
    { path: ['mechanism', 'x'], value: roundTo(Math.max(0, frame.localX(to[0])), 3) },
    { path: ['mechanism', 'y'], value: roundTo(frame.localY(to[1]), 3) },
  ];
  return {
    title: 'Face',
    // It runs out along the ground and back, so that a first view takes in the layers.
    outline: [...line, onward, ...line.slice(1).reverse()].map((point) => frame.world(...point)),
    shapes: inSection(frame, [
      polyline('ground', ...line),
      ...(hybrid
        ? [polyline('hidden', [hybrid.offset, 0], [hybrid.offset + runOf(height, hybrid.angle), height])]
        : []),
    ]),
    dimensions: inSection(frame, dimension([-gap, 0], [-gap, height], gap / 8, [-gap / 2, 0])),
    grips: [
      { name: 'at', at, move: (to) => [{ path: ['at'], value: to }] },
      { name: 'crest', at: frame.world(...line[1]!), move: moveCrest },
      ...(mechanism ? [{ name: 'heel', at: frame.world(mechanism.x, mechanism.y), move: moveHeel }] : []),
    ],
    shift: (dx, dy) => [{ path: ['at'], value: [roundTo(at[0] + dx, 6), roundTo(at[1] + dy, 6)] }],
    mirror: (turn) => [
      { path: ['at'], value: [turn(at[0]), at[1]] },
      { path: ['rises'], value: definition.rises === 'right' ? 'left' : 'right' },
    ],
  };
}
