import { Random } from '@berm/numerics';
import { type Slope, soil } from './slopes.ts';

export interface RandomSlope extends Slope {
  ground: number[][];
  base: number;
  seismic: { kh: number };
}

/**
 * A layered slope made from a seed: one to four faces from gentle to vertical, with berms, and by chance a second
 * side, a thin weak layer, water, a load, a crack and an earthquake. Coordinates are whole centimetres.
 */
export function randomSlope(seed: number): RandomSlope {
  const random = new Random(seed);
  const draw = (least: number, most: number) => Math.round(100 * random.between(least, most)) / 100;
  const chance = (probability: number) => random.next() < probability;

  const ground = [
    [-draw(15, 40), 0],
    [0, 0],
  ];
  const step = (dx: number, dy: number) =>
    ground.push([ground.at(-1)[0] + dx, ground.at(-1)[1] + dy].map(toCentimetre));
  for (let faces = 1 + random.index(4); faces > 0; faces--) {
    const height = draw(1.5, 9);
    step(chance(0.12) ? 0 : height * draw(0.5, 3.5), height);
    step(faces > 1 ? draw(2, 12) : draw(12, 35), 0);
  }
  const top = ground.at(-1)[1];
  const crest = ground.at(-2)[0];
  if (chance(0.25)) {
    step(top * draw(0.8, 2.5), -top);
    step(draw(15, 30), 0);
  }
  const base = -draw(4, 20);

  const levels = Array.from({ length: random.index(3) }, () => draw(base + 1, top - 0.5));
  const weakTop = chance(0.35) ? draw(base + 2, top / 2) : undefined;
  if (weakTop !== undefined) levels.push(weakTop, toCentimetre(weakTop - draw(0.2, 0.8)));
  const bounds = [...new Set([top, ...levels, base])].sort((a, b) => b - a);
  const materials: Record<string, object> = {};
  const regions: Record<string, object> = {};
  for (const [i, upper] of bounds.slice(0, -1).entries()) {
    const usual = chance(0.2)
      ? soil(draw(16, 20), draw(25, 70), 0)
      : soil(draw(17, 21), draw(4, 25), draw(18, 36));
    materials[`m${i}`] = upper === weakTop ? soil(18, draw(1, 6), draw(8, 16)) : usual;
    regions[`r${i}`] = { material: `m${i}`, polygon: layer(ground, bounds[i + 1], upper) };
  }

  const [left, right] = [ground[0][0], ground.at(-1)[0]];
  const waterLevel = draw(-2, 1);
  const from = toCentimetre(crest + draw(0.5, 5));
  const section = {
    regions,
    ...(chance(0.5) && {
      waterTable: {
        points: [
          [left, waterLevel],
          [0, waterLevel],
          [crest + 5, draw(1, top / 2 + 1)],
          [right, waterLevel],
        ],
      },
    }),
    ...(chance(0.4) && {
      loads: { q: { kind: 'strip', from, to: from + draw(1.5, 6), pressure: draw(10, 120) } },
    }),
    ...(chance(0.2) && { tensionCrack: { depth: draw(0.4, 1.4), waterFill: chance(0.5) ? 1 : 0 } }),
  };
  return { materials, section, ground, base, seismic: { kh: chance(0.2) ? draw(0.05, 0.2) : 0 } };
}

function toCentimetre(value: number): number {
  return Math.round(100 * value) / 100;
}

/** The part of the ground between two levels. The ground rises and then falls, so that is one polygon. */
function layer(ground: number[][], lower: number, upper: number): number[][] {
  const outline = [[ground[0][0], -1000], ...ground, [ground.at(-1)[0], -1000]];
  return clipped(clipped(outline, lower, 1), upper, -1);
}

/** The part of a polygon on one side of a level: above it for a `side` of 1. */
function clipped(polygon: number[][], level: number, side: number): number[][] {
  return polygon.flatMap(([x, y], i) => {
    const [nextX, nextY] = polygon[(i + 1) % polygon.length];
    const crossing =
      (y - level) * (nextY - level) < 0 ? [[x + ((nextX - x) * (level - y)) / (nextY - y), level]] : [];
    return side * (y - level) >= 0 ? [[x, y], ...crossing] : crossing;
  });
}
