import { Random } from '@berm/numerics';
import { type Slope, soil } from '../support/slopes.ts';

/** Three strata under a rough 2:1 slope, with water. Its four lines have about `vertices` points between them. */
export function surveyedSlope(vertices: number): Slope {
  const random = new Random(7);
  const count = vertices / 4;
  const trace = (levelAt: (x: number) => number) =>
    Array.from({ length: count }, (_, i) => {
      const x = -30 + (100 * (i + (i > 0 && i < count - 1 ? random.between(-0.3, 0.3) : 0))) / (count - 1);
      return [x, levelAt(x) + 0.3 * Math.sin(x / 3) + random.between(-0.02, 0.02)];
    });
  const ramp = (x: number) => Math.min(Math.max(x / 30, 0), 1);
  const ground = trace((x) => 15 * ramp(x));
  const upper = trace((x) => -2 + 10 * ramp(x));
  const lower = trace((x) => -6 + 5 * ramp(x));
  const between = (top: number[][], bottom: number[][]) => [...top, ...bottom.toReversed()];
  return {
    materials: { fill: soil(19, 8, 30), clay: soil(18, 10, 22), till: soil(21, 20, 33) },
    section: {
      regions: {
        fill: { material: 'fill', polygon: between(ground, upper) },
        clay: { material: 'clay', polygon: between(upper, lower) },
        till: {
          material: 'till',
          polygon: between(lower, [
            [-30, -20],
            [70, -20],
          ]),
        },
      },
      waterTable: { points: trace((x) => -1 + 7 * ramp(x)) },
    },
  };
}
