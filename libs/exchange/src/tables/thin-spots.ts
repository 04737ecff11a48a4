import { type Box, boxOf } from '@berm/drawing';
import { scatteredField } from '@berm/numerics';
import Delaunator from 'delaunator';
import type { Spot } from './read-spots.ts';

const ROUNDS = 10;
/** A point that lies this near the surface of the others adds nothing. Metres. */
const NO_GAIN = 1e-3;

/**
 * At most `most` of some points, and the farthest that the rest lie above or below their surface. It starts from
 * their outline and an even spread, and adds those that fit worst in rounds, so that breaks of slope are kept.
 */
export function thinSpots(spots: readonly Spot[], most: number): { kept: Spot[]; misfit: number } {
  const box = boxOf(spots.map(([east, north]) => [east, north]))!;
  const { hull } = new Delaunator(
    Float64Array.from(
      { length: 2 * spots.length },
      (_, i) => spots[i >> 1]![i & 1]! - (i & 1 ? box.bottom : box.left),
    ),
  );
  const stride = Math.ceil((4 * hull.length) / most);
  const kept = new Set<Spot>(
    Array.from(hull, (index) => spots[index]!).filter((_, place) => place % stride === 0),
  );
  for (const [first] of squaresOf(spots, box, most / 8)) kept.add(first!);

  // Neighbours are read together, so that each search of the triangles is short.
  const squares = squaresOf(spots, box, 2 * most);
  for (let round = 0; ; round++) {
    const levelAt = scatteredField([...kept]);
    const worst = squares
      .map((square) =>
        square
          .map((spot) => ({
            spot,
            misfit: kept.has(spot) ? 0 : Math.abs(levelAt(spot[0], spot[1]) - spot[2]),
          }))
          .reduce((a, b) => (b.misfit > a.misfit ? b : a)),
      )
      .sort((a, b) => b.misfit - a.misfit);
    const { misfit } = worst[0]!;
    if (round === ROUNDS || misfit < NO_GAIN) return { kept: spots.filter((spot) => kept.has(spot)), misfit };
    // Each round changes triangles round what it adds, so later ones add ever fewer and mend what is left.
    const room = Math.floor((most - kept.size) / 3);
    for (const each of worst.slice(0, room)) if (each.misfit >= NO_GAIN) kept.add(each.spot);
  }
}

/** The points of each cell that has any, row by row, in a grid of about so many cells. */
function squaresOf(spots: readonly Spot[], { left, right, bottom, top }: Box, count: number): Spot[][] {
  const side = Math.floor(Math.sqrt(count));
  const squares = Array.from({ length: side * side }, (): Spot[] => []);
  const place = (value: number, from: number, to: number): number =>
    Math.min(side - 1, Math.floor((side * (value - from)) / (to - from || 1)));
  for (const spot of spots)
    squares[place(spot[1], bottom, top) * side + place(spot[0], left, right)]!.push(spot);
  return squares.filter(({ length }) => length > 0);
}
