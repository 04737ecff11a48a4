import { BAND_COLOURS } from './colour-bands.ts';
import type { SpacePoint, Terrain } from './space-figure.ts';
import { minus, plus } from './space.ts';

export const GROUND_COLOUR = '#cfc8b0';

/** Faces run anticlockwise when seen from above. */
export interface TerrainFaces {
  /** Outside the slide. */
  readonly ground: readonly (readonly SpacePoint[])[];
  /** Within it: the top of the mass, and the slip surface under that, coloured by depth. */
  readonly slide: readonly {
    readonly top: readonly SpacePoint[];
    readonly base: readonly SpacePoint[];
    readonly colour: string;
  }[];
  readonly rim: readonly (readonly [SpacePoint, SpacePoint])[];
}

interface Node {
  readonly at: SpacePoint;
  readonly depth: number;
}

/** Splits the cells of a terrain at the rim of its slide. */
export function terrainFaces({ first, step, rowStep, columns, levels, depths }: Terrain): TerrainFaces {
  const nodes = levels.map((level, index): Node | undefined => {
    const [i, row] = [index % columns, Math.floor(index / columns)];
    const [east, north] = [
      first[0] + i * step[0] + row * rowStep[0],
      first[1] + i * step[1] + row * rowStep[1],
    ];
    return level === null ? undefined : { at: [east, north, level], depth: depths[index]! };
  });
  const deepest = depths.reduce((most, depth) => Math.max(most, depth), 0);
  const ground: SpacePoint[][] = [];
  const slide: TerrainFaces['slide'][number][] = [];
  const rim: [SpacePoint, SpacePoint][] = [];

  const add = (corners: readonly Node[]): void => {
    const inside: Node[] = [];
    const outside: SpacePoint[] = [];
    const crossings: SpacePoint[] = [];
    for (const [place, from] of corners.entries()) {
      const to = corners[(place + 1) % corners.length]!;
      if (from.depth > 0) inside.push(from);
      else outside.push(from.at);
      if (from.depth > 0 === to.depth > 0) continue;
      const at = plus(from.at, minus(to.at, from.at), from.depth / (from.depth - to.depth));
      inside.push({ at, depth: 0 });
      outside.push(at);
      crossings.push(at);
    }
    if (outside.length > 0) ground.push(outside);
    if (crossings.length > 0) rim.push([crossings[0]!, crossings[1]!]);
    if (inside.length === 0) return;
    const share = inside.reduce((sum, { depth }) => sum + depth, 0) / inside.length / deepest;
    slide.push({
      top: inside.map(({ at }) => at),
      base: inside.map(({ at, depth }) => plus(at, [0, 0, -depth])),
      colour: BAND_COLOURS[Math.floor((1 - share) * BAND_COLOURS.length * 0.999)] ?? BAND_COLOURS[0],
    });
  };

  for (let index = 0; index + columns + 1 < nodes.length; index++) {
    const [a, b, c, d] = [nodes[index], nodes[index + 1], nodes[index + columns + 1], nodes[index + columns]];
    if (index % columns === columns - 1 || !a || !b || !c || !d) continue;
    // The rim crosses a triangle only once.
    if ([b, c, d].every(({ depth }) => depth > 0 === a.depth > 0)) add([a, b, c, d]);
    else
      for (const triangle of [
        [a, b, c],
        [a, c, d],
      ])
        add(triangle);
  }
  return { ground, slide, rim };
}
