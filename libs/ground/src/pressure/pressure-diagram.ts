/** A pressure that is linear between two levels. It is the horizontal part, in kPa of vertical height. */
export interface Piece {
  readonly top: number;
  readonly bottom: number;
  readonly atTop: number;
  readonly atBottom: number;
  /** The downward part over the horizontal. */
  readonly tangent: number;
}

/** Its pieces add where they overlap. */
export type Diagram = readonly Piece[];

/** Forces per metre run, each with its first moment about the level 0. */
export interface Thrust {
  horizontal: number;
  horizontalMoment: number;
  vertical: number;
  verticalMoment: number;
}

export function pressureIn({ top, bottom, atTop, atBottom }: Piece, level: number): number {
  return atTop + ((atBottom - atTop) * (top - level)) / (top - bottom);
}

/** The pressure just above a level, or just below it. */
export function ordinateAt(diagram: Diagram, level: number, side: 'above' | 'below'): number {
  const probe = level + (side === 'above' ? 1e-7 : -1e-7);
  let sum = 0;
  for (const piece of diagram)
    if (piece.top > probe && piece.bottom <= probe) sum += pressureIn(piece, level);
  return sum;
}

/** The exact resultant between two levels. */
export function thrustOf(diagram: Diagram, top = Infinity, bottom = -Infinity): Thrust {
  const thrust = { horizontal: 0, horizontalMoment: 0, vertical: 0, verticalMoment: 0 };
  for (const piece of diagram) {
    const upper = Math.min(top, piece.top);
    const lower = Math.max(bottom, piece.bottom);
    if (upper <= lower) continue;
    const a = pressureIn(piece, upper);
    const b = pressureIn(piece, lower);
    const force = ((a + b) * (upper - lower)) / 2;
    const moment = force * lower + ((2 * a + b) * (upper - lower) ** 2) / 6;
    thrust.horizontal += force;
    thrust.horizontalMoment += moment;
    thrust.vertical += force * piece.tangent;
    thrust.verticalMoment += moment * piece.tangent;
  }
  return thrust;
}

export function scaleDiagram(diagram: Diagram, factor: number): Piece[] {
  return diagram.map(({ top, bottom, atTop, atBottom, tangent }) => ({
    top,
    bottom,
    atTop: factor * atTop,
    atBottom: factor * atBottom,
    tangent,
  }));
}

/** A piece with no tension: zero where it was negative, and broken where it crosses zero. */
export function withoutTension(piece: Piece): Piece[] {
  const { top, bottom, atTop, atBottom, tangent } = piece;
  if (atTop >= 0 && atBottom >= 0) return [piece];
  if (atTop <= 0 && atBottom <= 0) return [{ top, bottom, atTop: 0, atBottom: 0, tangent }];
  const zero = top - ((top - bottom) * atTop) / (atTop - atBottom);
  return [
    { top, bottom: zero, atTop: Math.max(0, atTop), atBottom: 0, tangent },
    { top: zero, bottom, atTop: 0, atBottom: Math.max(0, atBottom), tangent },
  ].filter((part) => part.top > part.bottom);
}

/** A linear diagram with a given resultant, which acts a share of the way up: ⅓, ½ and ⅔ are triangles and a rectangle. */
export function spreadThrust(
  top: number,
  bottom: number,
  { horizontal, vertical }: Pick<Thrust, 'horizontal' | 'vertical'>,
  share: number,
): Piece[] {
  if (horizontal === 0 || top <= bottom) return [];
  const mean = horizontal / (top - bottom);
  return [
    {
      top,
      bottom,
      atTop: mean * (6 * share - 2),
      atBottom: mean * (4 - 6 * share),
      tangent: vertical / horizontal,
    },
  ];
}

/**
 * The pressure dP/dz that gives a force P(level), in at least two equal steps. Each step has exactly its force, and
 * takes the gentler gradient of its neighbours, so that a linear pressure comes back exactly and a jump does not ring.
 */
export function differentiate(
  forceAbove: (level: number) => number,
  top: number,
  bottom: number,
  steps: number,
  tangent: number,
): Piece[] {
  const step = (top - bottom) / steps;
  const levelOf = (index: number): number => (index === steps ? bottom : top - index * step);
  const forces = Array.from({ length: steps + 1 }, (_, index) => forceAbove(levelOf(index)));
  const means = forces.slice(1).map((force, index) => (force - forces[index]!) / step);
  const changes = means.slice(1).map((mean, index) => mean - means[index]!);
  return means.map((mean, index) => {
    const before = changes[index - 1] ?? changes[1] ?? changes[0]!;
    const after = changes[index] ?? changes[index - 2] ?? before;
    const change = before * after <= 0 ? 0 : Math.abs(before) < Math.abs(after) ? before : after;
    return {
      top: levelOf(index),
      bottom: levelOf(index + 1),
      atTop: mean - change / 2,
      atBottom: mean + change / 2,
      tangent,
    };
  });
}

/** The levels at which any of some diagrams breaks, from the top down. */
export function breaksOf(diagram: Diagram): number[] {
  const levels = diagram.flatMap(({ top, bottom }) => [top, bottom]).sort((a, b) => b - a);
  return levels.filter((level, index) => index === 0 || levels[index - 1]! - level > 1e-6);
}
