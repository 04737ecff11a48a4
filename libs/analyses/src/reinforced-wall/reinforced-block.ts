import { error, type Message } from '@berm/analysis';
import { distance, type Point, signedArea } from '@berm/drawing';
import { sortedEntries } from '@berm/fields';
import { tanDegrees } from '@berm/numerics';
import { MOST_LAYERS } from '../reinforcement/layer-limit.ts';
import type { ReinforcedWallDefinition } from './reinforced-wall-schema.ts';

/* The origin is at the top of the face. x runs into the fill, and y upward. */

type Shape = ReinforcedWallDefinition['block'];

const MOST_CORNERS = 400;
const SHORTEST_LAYER = 0.1;

export interface ReinforcedBlock {
  /** Each runs from the top down to the base. */
  readonly face: readonly Point[];
  readonly rear: readonly Point[];
  readonly toe: Point;
  readonly heel: Point;
  readonly height: number;
  /** Anticlockwise. */
  readonly outline: readonly Point[];
}

export interface WallLayer {
  readonly level: number;
  readonly from: number;
  readonly to: number;
  /** The levels between which it holds the face. */
  readonly top: number;
  readonly bottom: number;
  readonly product: string;
}

/** The block, or why there is none. */
export function reinforcedBlock(shape: Shape): ReinforcedBlock | Message {
  const sides = shape.kind === 'generated' ? generatedSides(shape) : typedSides(shape.corners);
  if ('severity' in sides) return sides;
  const [face, rear] = sides;
  const [toe, heel] = [face.at(-1)!, rear.at(-1)!];
  if (
    [...face, ...rear].some(([, y]) => sideAt(rear, y) - sideAt(face, y) < SHORTEST_LAYER) ||
    rear[0]![0] < SHORTEST_LAYER
  )
    return error('block-too-narrow', 'The rear of the block meets its face. Widen it.');
  return { face, rear, toe, heel, height: -toe[1], outline: [...face, ...rear.toReversed()] };
}

function generatedSides({
  height,
  width,
  faceAngle,
  rearAngle,
  tiers,
  setback,
}: Extract<Shape, { kind: 'generated' }>): [Point[], Point[]] {
  const runOver = (rise: number, angle: number): number => (angle === 90 ? 0 : rise / tanDegrees(angle));
  const face: Point[] = [[0, 0]];
  for (let tier = 1; tier <= tiers; tier++) {
    const foot: Point = [face.at(-1)![0] - runOver(height / tiers, faceAngle), (-height * tier) / tiers];
    face.push(foot);
    if (tier < tiers && setback > 0) face.push([foot[0] - setback, foot[1]]);
  }
  const [toeX] = face.at(-1)!;
  const top = rearAngle === undefined ? width : toeX + width + runOver(height, rearAngle);
  return [
    face,
    [
      [top, 0],
      [toeX + width, -height],
    ],
  ];
}

function typedSides(corners: readonly (readonly number[])[]): [Point[], Point[]] | Message {
  const refuse = (text: string): Message => error('bad-block', text);
  if (corners.length > MOST_CORNERS) return refuse(`A block may have ${MOST_CORNERS} corners at most.`);
  const typed = corners
    .map(([behind, depth]): Point => [behind!, 0 - depth!])
    .filter((corner, index, all) => distance(corner, all[(index + 1) % all.length]!) > 1e-6);
  if (typed.length < 4) return refuse('The block needs at least four corners to close.');
  const turned = signedArea(typed) > 0 ? typed : typed.toReversed();
  const start = turned.findIndex(([x, y]) => x === 0 && y === 0);
  if (start < 0) return refuse('One corner of the block must be the top of its face, at 0, 0.');

  const ring = [...turned.slice(start), ...turned.slice(0, start)];
  const base = Math.min(...ring.map(([, y]) => y));
  const face = ring.slice(0, ring.findIndex(([, y]) => y === base) + 1);
  const back = ring.slice(ring.findLastIndex(([, y]) => y === base)).reverse();
  const rear = back.slice(
    Math.max(
      0,
      back.findLastIndex(([, y]) => y === 0),
    ),
  );
  const isFlat = ring.slice(face.length, ring.length - back.length).every(([, y]) => y === base);
  const descends = (side: readonly Point[]): boolean =>
    side.every(([, y], index) => y <= (side[index - 1]?.[1] ?? 0));
  if (base > -0.5 || !isFlat || back[0]![1] !== 0 || !descends(face) || !descends(back))
    return refuse(
      'The block must have a level top and a level base at least 0.5 m apart, and no side that turns back up. Check the order of its corners.',
    );
  if (face.some(([x], index) => x > (face[index - 1]?.[0] ?? 0)))
    return refuse('The face of the block overhangs. Move its lower corners forward.');
  return [face, rear];
}

/** The x of a side at a level. At a step it is that of the part above. */
export function sideAt(side: readonly Point[], level: number): number {
  const lower = Math.max(
    1,
    side.findIndex(([, y], index) => index > 0 && y <= level + 1e-9),
  );
  const [a, b] = [side[lower - 1]!, side[lower]!];
  return a[1] === b[1] ? a[0] : a[0] + ((b[0] - a[0]) * (a[1] - level)) / (a[1] - b[1]);
}

/** The same shape with its rear moved back. */
export function widened(shape: Shape, { rear }: ReinforcedBlock, extra: number): Shape {
  const tidy = (length: number): number => Number(length.toFixed(6));
  if (shape.kind === 'generated') return { ...shape, width: tidy(shape.width + extra) };
  const isAtRear = (x: number, depth: number): boolean =>
    rear.some((corner) => corner[0] === x && corner[1] === -depth);
  const isKept = (x: number, depth: number): boolean => x <= 0 || isAtRear(x, depth);
  const corners = shape.corners.filter(([x, depth]) => isKept(x!, depth!));
  return {
    ...shape,
    corners: corners.map(([x, depth]) => [isAtRear(x!, depth!) ? tidy(x! + extra) : x!, depth!]),
  };
}

/** From the top down. It stops one past the limit on layers. */
export function wallLayers(
  { layers, zones }: ReinforcedWallDefinition,
  { face, rear, height }: ReinforcedBlock,
): WallLayer[] {
  const { spacing, first = spacing / 2, last = height } = layers;
  const count = Math.min(MOST_LAYERS + 1, Math.floor((Math.min(last, height) - first) / spacing + 1e-6) + 1);
  const changes = sortedEntries(zones)
    .map(([, zone]) => zone)
    .sort((a, b) => a.depth - b.depth);
  return Array.from({ length: Math.max(0, count) }, (_, index) => {
    const depth = Math.min(height, first + index * spacing);
    return {
      level: -depth,
      from: sideAt(face, -depth),
      to: sideAt(rear, -depth),
      top: index === 0 ? 0 : spacing / 2 - depth,
      bottom: index === count - 1 ? -height : -depth - spacing / 2,
      product: changes.findLast((zone) => zone.depth <= depth + 1e-6)?.product ?? layers.product,
    };
  });
}
