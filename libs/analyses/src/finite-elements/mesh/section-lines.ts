import { type Point, segmentsOf } from '@berm/drawing';
import { STRAIGHT_WITHIN, type Strip, type Tiling } from '@berm/ground';
import type { MeshLine } from './planar-graph.ts';

interface GrowingLine extends MeshLine {
  to: Point;
}

/** The outline of the ground, and then the boundaries between its materials, each as one line for as long as it is straight. */
export function sectionLines({ strips }: Tiling): MeshLine[] {
  const lines: MeshLine[] = [];
  let open: GrowingLine[] = [];
  for (const [index, strip] of strips.entries()) {
    const last = strips[index - 1];
    // Ground that has been cut down to a water table may have come apart.
    const isApart = last !== undefined && strip.left > last.right + STRAIGHT_WITHIN;
    if (isApart) lines.push(...uprightLines(last.right, last, undefined));
    lines.push(...uprightLines(strip.left, isApart ? undefined : last, strip));
    const before = open;
    open = strip.levels.map((level, rank) => {
      const isOutline = rank === 0 || rank === strip.materials.length;
      const piece: GrowingLine = {
        from: [strip.left, level.left],
        to: [strip.right, level.right],
        isOutline,
      };
      const continued = before.find((line) => continues(line, piece));
      if (continued) continued.to = piece.to;
      else lines.push(piece);
      return continued ?? piece;
    });
  }
  lines.push(...uprightLines(strips.at(-1)!.right, strips.at(-1), undefined));
  return [...lines.filter(({ isOutline }) => isOutline), ...lines.filter(({ isOutline }) => !isOutline)];
}

export function linesAlong(points: readonly Point[]): MeshLine[] {
  return segmentsOf(points, false).map(([from, to]) => ({ from, to }));
}

function continues({ from, to, isOutline }: MeshLine, piece: MeshLine): boolean {
  if (isOutline !== piece.isOutline || to[0] !== piece.from[0]) return false;
  const slope = (to[1] - from[1]) / (to[0] - from[0]);
  const stray = to[1] + slope * (piece.to[0] - to[0]) - piece.to[1];
  return Math.max(Math.abs(to[1] - piece.from[1]), Math.abs(stray)) < STRAIGHT_WITHIN;
}

/** Where the material changes across the side between two strips. */
function uprightLines(x: number, before: Strip | undefined, after: Strip | undefined): MeshLine[] {
  const stacks = [
    before?.levels.map(({ right }) => right) ?? [],
    after?.levels.map(({ left }) => left) ?? [],
  ];
  const levels = stacks.flat().sort((a, b) => a - b);
  return levels.slice(1).flatMap((top, index) => {
    const bottom = levels[index]!;
    const [left, right] = [before, after].map(
      (strip, side) => strip?.materials[stacks[side]!.findIndex((level) => level < (top + bottom) / 2) - 1],
    );
    if (left === right || top === bottom) return [];
    return { from: [x, bottom], to: [x, top], isOutline: left === undefined || right === undefined };
  });
}
