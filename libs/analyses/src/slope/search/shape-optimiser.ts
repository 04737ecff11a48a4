import type { Random } from '@berm/numerics';
import type { FreeShape } from './free-shape.ts';

/** Changes a shape by a distance in metres. */
type Move = (shape: FreeShape, distance: number) => void;

export interface ShapeEffort {
  readonly segments: number;
  /** The first size of each move, as a share of the span. */
  readonly step: number;
  readonly mostSweeps: number;
}

const LEAST_STEP = 2e-4;

/**
 * Improves a shape by moving its nodes (after Greco 1996). Each move keeps its own size, which grows when it
 * helps and shrinks when it does not. Moves of several nodes at once carry long shapes downhill, where moves
 * of single nodes would creep.
 */
export function optimiseShape(start: FreeShape, effort: ShapeEffort, random: Random): FreeShape {
  const best = start.clone();
  best.subdivide(effort.segments);
  if (best.score === Infinity) return start;
  const span = best.x.at(-1)! - best.x[0]!;
  const moves = movesFor(best.x.length - 1);
  const steps = moves.map(() => effort.step * span);
  const trial = best.clone();
  const before = best.clone();
  const improves = (move: Move, distance: number): boolean => {
    move(trial.copy(best), distance);
    if (!(trial.attempt() < best.score)) return false;
    best.copy(trial);
    return true;
  };
  /** Goes on the way that the last sweep went. */
  const onward: Move = (shape, share) => {
    shape.exit += share * (shape.exit - before.exit);
    shape.entry += share * (shape.entry - before.entry);
    for (let i = 0; i < shape.x.length; i++) {
      shape.x[i]! += share * (shape.x[i]! - before.x[i]!);
      shape.y[i]! += share * (shape.y[i]! - before.y[i]!);
    }
  };

  for (let sweep = 0, idle = 0; sweep < effort.mostSweeps && idle < 4; sweep++) {
    before.copy(best);
    for (const [i, move] of moves.entries()) {
      const distance = steps[i]! * random.between(0.6, 1.4);
      if (improves(move, distance)) steps[i]! *= 1.6;
      else if (improves(move, -distance)) steps[i]! *= -1.3;
      else steps[i] = Math.sign(distance) * Math.max(Math.abs(steps[i]!) * 0.45, LEAST_STEP * span);
    }
    for (let count = 0; count < 4 && best.score < before.score && improves(onward, 0.7); count++);
    idle = before.score - best.score < 1e-5 * Math.abs(best.score) ? idle + 1 : 0;
  }
  return best.score <= start.score ? best : start;
}

function movesFor(segments: number): Move[] {
  const moves: Move[] = [];
  for (let reach = 1; reach < 2 * segments; reach *= 3) {
    moves.push(slideEnd('exit', Math.min(reach, segments)), slideEnd('entry', Math.min(reach, segments)));
  }
  for (let reach = 1; reach < segments; reach *= 2) {
    for (let node = reach; node < segments; node += reach) {
      moves.push(shift('y', node, reach));
      if (reach !== 2) moves.push(shift('x', node, reach));
    }
  }
  for (let node = 1; node < segments; node++) moves.push(slideAlong(node, -1), slideAlong(node, 1));
  return moves;
}

/** Moves a node, and those within `reach` of it by less and less. */
function shift(axis: 'x' | 'y', node: number, reach: number): Move {
  return (shape, distance) => {
    const { x } = shape;
    const first = node - reach;
    const last = Math.min(node + reach, x.length - 1);
    const [left, middle, right] = [x[first]!, x[node]!, x[last]!];
    for (let i = first + 1; i < last; i++) {
      shape[axis][i]! +=
        distance * (i <= node ? (x[i]! - left) / (middle - left) : (right - x[i]!) / (right - middle));
    }
  };
}

/** Moves a node along one of its segments, which is how a corner travels along a weak layer. */
function slideAlong(node: number, way: 1 | -1): Move {
  return ({ x, y }, distance) => {
    const dx = x[node + way]! - x[node]!;
    const dy = y[node + way]! - y[node]!;
    const share = distance / Math.hypot(dx, dy);
    x[node]! += share * dx;
    y[node]! += share * dy;
  };
}

/** Moves an end along the ground, drawing the nodes within `reach` after it. */
function slideEnd(end: 'exit' | 'entry', reach: number): Move {
  return (shape, distance) => {
    const { x, y } = shape;
    const tip = end === 'exit' ? 0 : x.length - 1;
    const way = end === 'exit' ? 1 : -1;
    const [oldX, oldY, anchorX] = [x[tip]!, y[tip]!, x[tip + way * reach]!];
    shape[end] += distance;
    shape.placeEnds();
    for (let step = 1; step < reach; step++) {
      const i = tip + way * step;
      const share = (anchorX - x[i]!) / (anchorX - oldX);
      x[i]! += share * (x[tip]! - oldX);
      y[i]! += share * (y[tip]! - oldY);
    }
  };
}
