import { between, distance, nearestOnLine, type Point } from '@berm/drawing';
import { JOIN_DISTANCE, Profile } from '@berm/ground';
import { type Mesh, type OutlineSide, type Side, sideOf } from '../mesh/mesh.ts';
import { liesAlong } from '../mesh/mesh-section.ts';
import { ON_OUTLINE, type SeepageLines } from './seepage-mesh.ts';
import type { SeepageDefinition } from './seepage-schema.ts';

/** What is known at each node. Heads are levels in the mesh's frame. */
export interface Conditions {
  /** NaN where it is free. */
  readonly head: Float64Array;
  /** 1 where water leaves rather than come under pressure. */
  readonly maySeep: Uint8Array;
  /** In m³/s for each metre run. */
  readonly inflow: Float64Array;
  /** The stretches through which water can pass. */
  readonly openings: readonly Opening[];
}

export interface Opening {
  /** The id of a boundary, if it is one that was drawn. */
  readonly boundary?: string;
  readonly title: string;
  readonly sides: Side[];
  /** The rain or inflow that it puts on each of its nodes. */
  readonly fed: Map<number, number>;
}

/** To the side of an upright face on which its water stands. Metres. */
const HAIR = 1e-4;

/**
 * Where no boundary is drawn, ground under the water table has its head, other ground may seep, the ends follow
 * `ends`, and the base is tight. With `holdsTable`, all ground that lies along the water table has its head too.
 */
export function boundaryConditions(
  mesh: Mesh,
  lines: SeepageLines,
  { ends, rainfall = 0 }: SeepageDefinition,
  holdsTable: boolean,
): Conditions {
  const { nodeCount, x, y, frame } = mesh;
  const head = new Float64Array(nodeCount).fill(NaN);
  const maySeep = new Uint8Array(nodeCount);
  const inflow = new Float64Array(nodeCount);
  const table = lines.table && new Profile(lines.table);
  const openings = new Map<string, Opening>();

  const standAgainst = ({ nodes }: Side, levelAt: (node: number) => number): void => {
    for (const node of nodes) {
      if (levelAt(node) > y[node]! - JOIN_DISTANCE) head[node] = levelAt(node);
      else maySeep[node] = 1;
    }
  };
  // Each side is two sides of linear triangles.
  const feed = ({ fed }: Opening, { nodes }: Side, flow: number): void => {
    nodes.forEach((node, rank) => {
      const share = flow * (rank === 1 ? 0.5 : 0.25);
      inflow[node]! += share;
      fed.set(node, (fed.get(node) ?? 0) + share);
    });
  };
  const open = (title: string, side: Side): Opening => {
    const opening: Opening = openings.get(title) ?? { title, sides: [], fed: new Map() };
    opening.sides.push(side);
    openings.set(title, opening);
    return opening;
  };

  // A cut-off that runs along the outline, as a wall does above the floor of a dig, seals it.
  const isLined = ({ from, to }: Side): boolean => lines.cutOffs.some((line) => liesAlong(from, to, line));
  const drawn = lines.boundaries.map((each) => ({
    ...each,
    sides:
      each.boundary.kind === 'drain'
        ? sidesOn(mesh, each.line)
        : mesh.outline.filter((side) => runsBy(side, each.line)),
  }));
  const claimed = new Set(drawn.flatMap(({ sides }) => sides.map(({ nodes }) => nodes[1])));
  for (const side of mesh.outline) {
    if (claimed.has(side.nodes[1]) || side.part === 'base' || (side.part === 'end' && ends === 'sealed'))
      continue;
    if (isLined(side)) continue;
    const middle = between(side.from, side.to);
    const water = table && waterBy(side, table);
    const depth = water ? water.levelAt(middle[0]) - middle[1] : -Infinity;
    // A sloping water table that is drawn along the ground marks a spring, which cannot feed the soil.
    const isUnder = depth > JOIN_DISTANCE || (depth > -JOIN_DISTANCE && (holdsTable || water!.isLevel));
    standAgainst(side, (node) => (isUnder ? water!.levelAt(x[node]!) : -Infinity));
    const end = frame.sign * middle[0] < 0 ? 'Left end' : 'Right end';
    const opening = open(side.part === 'end' ? end : isUnder ? 'Ground under water' : 'Open ground', side);
    if (side.part === 'ground' && !isUnder) feed(opening, side, rainfall * (side.from[0] - side.to[0]));
  }
  for (const { id, boundary, sides } of drawn) {
    const opening: Opening = { boundary: id, title: id, sides, fed: new Map() };
    for (const side of sides) {
      if (boundary.kind === 'head') standAgainst(side, () => frame.localY(boundary.level));
      else if (boundary.kind === 'inflow') feed(opening, side, boundary.rate * distance(side.from, side.to));
      else if (boundary.kind !== 'no-flow') standAgainst(side, () => -Infinity);
    }
    openings.set(`"${id}"`, opening);
  }
  head.forEach((level, node) => Number.isNaN(level) || (maySeep[node] = 0));
  return { head, maySeep, inflow, openings: [...openings.values()] };
}

/** The straight piece of the water table that governs a side, on whichever side of a step it lies. */
function waterBy(
  { from, to, part }: OutlineSide,
  table: Profile,
): { levelAt(x: number): number; isLevel: boolean } {
  const outward = Math.sign(to[1] - from[1]) * (part === 'end' ? -HAIR : HAIR);
  const at = (from[0] + to[0]) / 2 + outward;
  const { y, slope } = table.lineFrom(at, at);
  return { levelAt: (x) => y + slope * (x - at), isLevel: Math.abs(slope) < 1e-6 };
}

/** Whether a side runs beside a line, as against starting from it or lying just beyond its end. */
function runsBy({ from, to }: Side, line: readonly Point[]): boolean {
  const [first, last] = [from, to].map((end) => nearestOnLine(end, line, false, ON_OUTLINE)?.at);
  return first !== undefined && last !== undefined && distance(first, last) > 0.7 * distance(from, to);
}

function sidesOn(mesh: Mesh, line: readonly Point[]): Side[] {
  return [...mesh.twin.keys()]
    .filter((side) => mesh.twin[side]! < side)
    .map((side) => sideOf(mesh, side))
    .filter(({ from, to }) => liesAlong(from, to, line));
}
