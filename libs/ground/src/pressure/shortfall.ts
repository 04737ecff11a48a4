import {
  type Diagram,
  differentiate,
  type Piece,
  pressureIn,
  scaleDiagram,
  thrustOf,
  withoutTension,
} from './pressure-diagram.ts';

const STEPS = 12;
/** A thrust that is short by less than this share is the same thrust, found in another way. */
const ROUNDING = 2e-4;

export interface ThrustFloor {
  readonly top: number;
  readonly bottom: number;
  /** The least level force of soil and water above a level. */
  readonly above: (level: number) => number;
  /** The levels at which that is tried, besides even steps. */
  readonly marks: readonly number[];
  /** Of the pressure that is added. */
  readonly tangent: number;
}

/**
 * What to add to the pressure of soil, so that the force above each level is the greater of its own and the floor.
 * Where the soil's own force catches up, what was added higher is given back, but no pressure falls below nothing.
 * What is lacking at the foot acts no lower than a triangle would: a block of strong fill passes on the push of the
 * weak ground behind it at that ground's own height, though no wedge above the foot cuts through the block.
 */
export function shortfallOf(soil: Diagram, water: Diagram, floor: ThrustFloor): Piece[] {
  const { top, bottom, marks } = floor;
  const step = (top - bottom) / STEPS;
  const both = [...soil, ...water];
  const lackingAt = (level: number): number => {
    const needed = floor.above(level);
    const lacking = needed - thrustOf(both, Infinity, level).horizontal;
    return lacking > ROUNDING * needed + 1e-3 ? lacking : 0;
  };

  const atFoot = lackingAt(bottom);
  const gains = [0];
  const givenBack: Piece[] = [];
  let added = 0;
  for (let index = 1; index <= STEPS; index++) {
    const [upper, lower] = [top - (index - 1) * step, top - index * step];
    const within = marks.filter((mark) => mark > lower + 1e-6 && mark < upper - 1e-6);
    const own = thrustOf(soil, upper, lower).horizontal;
    const asTriangle = atFoot * (index / STEPS) ** 2;
    const change = Math.max(added - own, asTriangle, ...[...within, lower].map(lackingAt)) - added;
    gains.push(gains.at(-1)! + Math.max(0, change));
    if (change < -1e-9) givenBack.push(...scaleDiagram(partOf(soil, upper, lower), change / own));
    added += change;
  }
  if (gains.at(-1) === 0) return [];
  const gainAbove = (level: number): number => gains[Math.round((top - level) / step)]!;
  const gained = differentiate(gainAbove, top, bottom, STEPS, floor.tangent).flatMap(withoutTension);
  return [...gained.filter(({ atTop, atBottom }) => atTop + atBottom > 0), ...givenBack];
}

/** What lies between two levels. */
export function partOf(diagram: Diagram, upper: number, lower: number): Piece[] {
  return diagram.flatMap((piece) => {
    const [top, bottom] = [Math.min(upper, piece.top), Math.max(lower, piece.bottom)];
    return top > bottom
      ? { ...piece, top, bottom, atTop: pressureIn(piece, top), atBottom: pressureIn(piece, bottom) }
      : [];
  });
}
